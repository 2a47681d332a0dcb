package doorprice.game;

import static doorprice.game.TinyRounds.purchasing;
import static doorprice.game.TinyRounds.truthful;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import doorprice.journal.Event;
import doorprice.policy.Round;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PurchasingTest {
  @Test
  void theLadderOnTinyGoesAsTheManualWorksIt() {
    Purchasing purchases = purchasing(Map.of());
    List<Event.Purchase> events =
        Stream.of(
                truthful(1, 50, 30),
                truthful(2, 60, 35),
                truthful(3, 70, 45),
                truthful(4, 80, 67.5))
            .map(offers -> purchases.buy(offers).event())
            .toList();
    PlayedRound deal = purchases.end("done", 0, List.of()).deal().orElseThrow();

    assertThat(events).extracting(Event.Purchase::best).containsExactly(false, false, true, false);
    assertThat(events)
        .extracting(Event.Purchase::obstacle)
        .containsExactly("ash", "ash", null, null);
    assertThat(events.get(3).cost()).isCloseTo(83_750, within(1e-6));
    assertThat(deal.round()).isEqualTo(3);
    assertThat(deal.blend().cost()).isCloseTo(67_500, within(1e-6));
    assertThat(deal.blend().tons())
        .containsExactly(new double[] {2_000 / 7.0, 1_500 / 7.0, 200, 300}, within(1e-6));
  }

  @Test
  void withNoFeasibleRoundThereIsNoDealButTheLeastShortIsKept() {
    Purchasing purchases = purchasing(Map.of());
    Stream.of(truthful(1, 0, 30), truthful(2, 50, 30), truthful(3, 0, 35)).forEach(purchases::buy);
    NegotiationResult result = purchases.end("done", 0, List.of());

    assertThat(result.rounds()).isEqualTo(3);
    assertThat(result.deal()).isEmpty();
    assertThat(purchases.view().best()).isEmpty();
    assertThat(result.leastShort().round()).isEqualTo(2);
  }

  @Test
  void anEqualRoundDoesNotRenewThePatience() {
    Purchasing purchases = purchasing(Map.of("negotiation.patience", "2"));
    Stream.of(truthful(1, 70, 45), truthful(2, 70, 45)).forEach(purchases::buy);
    assertThat(purchases.limitReached()).isEmpty();

    purchases.buy(truthful(3, 70, 45));
    assertThat(purchases.limitReached()).contains("no better round in the last 2");
  }

  @Test
  void underTakeAllEveryOfferIsBoughtEvenIfThatBreaksTheAshLimit() {
    Purchasing purchases = purchasing(Map.of("negotiation.purchase", "take-all"));
    Purchasing.Bought bought = purchases.buy(truthful(1, 70, 45));

    assertThat(bought.tons()).containsExactly(400, 300, 400, 600);
    assertThat(bought.event().cost()).isEqualTo(700 * 80 + 1_000 * 55);
    assertThat(bought.event().obstacle()).isEqualTo("ash");
  }

  @Property(seed = "1", tries = 25)
  void theDealIsTheFirstOfTheCheapestFeasibleRounds(@ForAll long seed) {
    var random = new Random(seed);
    Purchasing purchases = purchasing(Map.of());
    int deal = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int round = 1; round <= 6; round++) {
      RoundOffers offers = truthful(round, 10 * random.nextInt(6, 9), 15 * random.nextInt(1, 4));
      double[] prices = offers.prices().byKey();
      // Half of the 1,000 tons must be pine, and residue is always the cheaper.
      double cost = 500 * (prices[0] + 10) + 500 * (prices[1] + 10);
      if (prices[0] >= 70 && prices[1] >= 30 && cost < least) {
        least = cost;
        deal = round;
      }
      purchases.buy(offers);

      assertThat(purchases.view().best().map(Round::number).orElse(0)).isEqualTo(deal);
    }
    assertThat(purchases.end("done", 0, List.of()).deal().map(PlayedRound::round).orElse(0))
        .isEqualTo(deal);
  }
}
