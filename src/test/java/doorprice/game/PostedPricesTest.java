package doorprice.game;

import static doorprice.game.TinyRounds.CATALOG;
import static doorprice.game.TinyRounds.TINY;
import static doorprice.game.TinyRounds.prices;
import static doorprice.game.TinyRounds.purchasing;
import static doorprice.game.TinyRounds.truthful;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import doorprice.market.Catalog;
import doorprice.policy.Move;
import doorprice.support.RunFailedException;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class PostedPricesTest {
  // Its keys are pine@1, residue@1 and residue@2.
  private static final Catalog ZONED = TINY.with(Map.of("pricing.zones", "120")).market().catalog();

  @Test
  void aFeedstockThatIsLeftOutGetsZero() {
    PostedPrices prices = PostedPrices.of(CATALOG, Map.of("residue", 45.0));

    assertThat(prices.byKey()).containsExactly(0, 45);
    assertThat(prices.asPosted()).containsExactly(entry("pine", 0.0), entry("residue", 45.0));
  }

  @Test
  void aPolicyThatNamesNoZoneReadsBackFeedstocks() {
    PostedPrices prices = PostedPrices.of(ZONED, Map.of("pine", 70.0, "residue", 45.0));

    assertThat(prices.byKey()).containsExactly(70, 45, 45);
    assertThat(prices.asPosted()).containsOnlyKeys("pine", "residue");
  }

  @Test
  void aZonesOwnPriceOverridesItsFeedstocks() {
    PostedPrices prices = PostedPrices.of(ZONED, Map.of("residue", 45.0, "residue@2", 30.0));

    assertThat(prices.asPosted())
        .containsExactly(entry("pine@1", 0.0), entry("residue@1", 45.0), entry("residue@2", 30.0));
  }

  @Test
  void aPriceInAZoneThatLacksTheFeedstockIsAcceptedAndUnused() {
    assertThat(PostedPrices.of(ZONED, Map.of("pine@2", 70.0)).byKey()).containsExactly(0, 0, 0);
  }

  @Test
  void anUnknownNameIsRefusedWithAHint() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PostedPrices.of(CATALOG, Map.of("pien", 1.0)))
        .withMessage("a price for 'pien', which is not a feedstock; did you mean 'pine'?");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PostedPrices.of(CATALOG, Map.of("pine@1", 1.0)))
        .withMessageEndingWith("there are no zones; set pricing.zones");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PostedPrices.of(ZONED, Map.of("pine@3", 1.0)))
        .withMessageContaining("not a feedstock or a price key");
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(doubles = {-1e-12, 1.1e15, Double.NaN, Double.POSITIVE_INFINITY})
  void aPriceOutOfRangeIsRefused(Double price) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PostedPrices.of(CATALOG, Collections.singletonMap("pine", price)))
        .withMessageEndingWith(price + " for pine; a price is a number from 0 to 1e15");
  }

  @Test
  void bothEndsOfTheRangeAreAcceptedAndZeroHasNoSign() {
    assertThat(prices(-0.0, 1e15).asPosted())
        .containsExactly(entry("pine", 0.0), entry("residue", 1e15));
  }

  @Test
  void underRisingPricesAFallIsRefusedUnlessItIsRounding() {
    Purchasing purchases = purchasing(Map.of("negotiation.prices", "rising"));
    purchases.buy(truthful(1, 70, 0));

    assertThat(PostedPrices.next(purchases.view(), Map.of("pine", 70 - 1e-10)).byKey())
        .containsExactly(70 - 1e-10, 0);
    assertThatThrownBy(() -> PostedPrices.of(Move.post(Map.of("pine", 69.0)), purchases.view()))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("policy posted, in round 2, a lower price for pine, 69.0 after 70.0");
  }

  @Test
  void byDefaultPricesMayFallButAMoveMustBeMade() {
    Purchasing purchases = purchasing(Map.of());
    purchases.buy(truthful(1, 70, 45));

    assertThat(PostedPrices.next(purchases.view(), Map.of()).byKey()).containsExactly(0, 0);
    assertThatThrownBy(() -> PostedPrices.of(null, purchases.view()))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("returned null in round 2");
  }
}
