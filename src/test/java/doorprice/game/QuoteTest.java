package doorprice.game;

import static doorprice.game.TinyRounds.TINY;
import static doorprice.game.TinyRounds.purchasing;
import static doorprice.game.TinyRounds.truthful;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import doorprice.journal.Event;
import doorprice.journal.RoundStatus;
import doorprice.scenario.Scenario;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class QuoteTest {
  private static Quote quote(Map<String, String> settings, double... prices) {
    Scenario scenario = TINY.with(settings).with(Map.of("risk.check-samples", "100"));
    return Quote.of(new Rules(scenario), scenario.market(), prices);
  }

  @Test
  void aFeasibleQuoteHasACostAndARiskCheck() {
    Quote quote = quote(Map.of(), 70, 30);

    assertThat(quote.status()).isEqualTo(RoundStatus.FEASIBLE);
    assertThat(quote.cost()).isCloseTo(60_000, within(1e-6));
    assertThat(quote.offeredTons()).containsExactly(entry("pine", 700.0), entry("residue", 600.0));
    assertThat(quote.risk()).isNotNull();
    assertThat(quote.shortfall()).isNull();
  }

  @Test
  void offersThatLackEnergySayHowMuch() {
    Quote quote = quote(Map.of(), 0, 30);

    assertThat(quote.cost()).isNull();
    assertThat(quote.risk()).isNull();
    assertThat(quote.obstacle()).isEqualTo("energy");
    assertThat(quote.shortfall().lackingMmbtu()).isCloseTo(12_000 - 600 * 12, within(1e-6));
  }

  @Test
  void offersWithTooMuchAshGiveTheLeastLimitThatWouldDo() {
    Quote quote = quote(Map.of(), 50, 30);

    assertThat(quote.obstacle()).isEqualTo("ash");
    assertThat(quote.shortfall().leastAshLimitPercent()).isEqualTo((400 * 0.5 + 600 * 1.5) / 1_000);
  }

  @Test
  void underZonesEachKeyHasItsOwnPriceAndOffers() {
    Quote quote = quote(Map.of("pricing.zones", "120"), 70, 35, 30);

    assertThat(quote.offeredTonsByKey())
        .containsExactly(
            entry("pine@1", 700.0), entry("residue@1", 400.0), entry("residue@2", 600.0));
    assertThat(quote.boughtTonsByKey()).containsEntry("residue@1", 0.0);
    assertThat(quote.cost()).isCloseTo(60_000, within(1e-6));
  }

  @Test
  void thePenaltySearchSavesByViolatingTheHarderSample() {
    Quote quote = quote(Map.of("risk.method", "penalty-search", "risk.allowed-ash", "0.5"), 70, 35);

    assertThat(quote.quality().ashViolations()).isEqualTo(1);
    assertThat(quote.cost()).isLessThan(0.95 * quote(Map.of(), 70, 35).cost());
  }

  @Property(seed = "1", tries = 30)
  void aQuoteIsTheFirstRoundOfANegotiationAtItsPrices(
      @ForAll @IntRange(min = 45, max = 90) int pine,
      @ForAll @IntRange(min = 25, max = 70) int residue) {
    Quote quote = quote(Map.of(), pine, residue);
    Event.Purchase round = purchasing(Map.of()).buy(truthful(1, pine, residue)).event();

    assertThat(quote.purchases()).isEqualTo(round.purchases());
    assertThat(quote.objective()).isEqualTo(round.objective());
    assertThat(quote.shortfall()).isEqualTo(round.shortfall());
  }
}
