package doorprice.policy;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.actors.Simulator;
import doorprice.journal.Summary;
import doorprice.market.PurchaseMode;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.Text;
import doorprice.testing.Cases;
import doorprice.testing.Markets;
import doorprice.testing.SeenEvents;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;

class AscentTest {
  private static final Simulator SIMULATOR = Simulator.start();
  private static final PolicySource ASCENT = BuiltInPolicies.find("ascent").orElseThrow();

  @AfterContainer
  static void stop() {
    SIMULATOR.close();
  }

  private static List<Map<String, Double>> postedPrices(Scenario scenario) {
    var observer = new SeenEvents();
    SIMULATOR.play(scenario, ASCENT, null, observer).await();
    return observer.prices();
  }

  @Property(seed = "1", tries = 12)
  void noPriceEverFalls(
      @ForAll long seed, @ForAll PurchaseMode mode, @ForAll boolean zones, @ForAll boolean absent) {
    Scenario scenario =
        Markets.small(seed)
            .with((zones ? new PaymentRule(0.5, "75") : PaymentRule.DOOR_PRICE).overrides())
            .with(
                Map.of(
                    "negotiation.purchase",
                    Text.word(mode),
                    "market.absent-chance",
                    absent ? "0.1" : "0"));

    List<Map<String, Double>> posted = postedPrices(scenario);

    assertThat(posted).hasSizeBetween(2, 2_000);
    for (String key : posted.get(0).keySet()) {
      assertThat(posted.stream().map(prices -> prices.get(key)).toList()).as(key).isSorted();
    }
  }

  @Example
  void itComesCloseToTheBestPricesAtAnyScale() {
    for (double scale : new double[] {0.001, 20_000}) {
      Summary run = SIMULATOR.play(Markets.of(2, 12, scale), ASCENT);

      assertThat(run.informed()).isFalse();
      assertThat(run.regretPercent()).isLessThan(2);
      assertThat(run.rounds()).isLessThan(400);
    }
  }

  @Example
  void itPaysNothingWhereTippingFeesCoverTheHaulage() {
    Scenario scenario = Markets.withTippingFees(Markets.of(2, 5, 1), 1_000);

    assertThat(SIMULATOR.play(scenario, ASCENT).regretPercent()).isLessThan(1e-3);
  }

  @Example
  void aGameRepeats() {
    Scenario scenario = Scenarios.read(Cases.own("two-suppliers"), Map.of());

    assertThat(postedPrices(scenario)).isEqualTo(postedPrices(scenario));
  }
}
