package doorprice.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import doorprice.game.Rules;
import doorprice.journal.Summary;
import doorprice.lp.Budget;
import doorprice.market.Bracket;
import doorprice.market.Market;
import doorprice.market.SupplyCurve;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.testing.Cases;
import doorprice.testing.Markets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exact risk method proves small markets under every payment rule. */
class ExactMethodProofsTest {
  /** The equilibrium, once it and the central plan are proved and its certificate is checked. */
  private static Summary.Equilibrium provedWithPlan(Scenario scenario) {
    Summary.Equilibrium best = PaymentRulePropertiesTest.proved(scenario);
    Summary.Central central =
        ExactSolution.solveCentral(new Rules(scenario), scenario.market(), Budget.ofWork(1e5));

    assertThat(central.status()).isIn("optimal", "infeasible");
    if (best.cost() != null) {
      assertThat(best.bound()).isBetween(best.cost() * (1 - 1e-6), best.cost());
      assertThat(central.bound()).isLessThanOrEqualTo(best.cost() * (1 + 1e-6));
    }
    return best;
  }

  @ParameterizedTest
  @CsvSource({"exact-stops-early, 66648", "exact-lopsided, 10276"})
  void whereNewtonsDualsFallShortOfAProof(String name, double cost) {
    Scenario scenario = Scenarios.read(Cases.own(name), Map.of("risk.check-samples", "100"));

    assertThat(provedWithPlan(scenario).cost()).isCloseTo(cost, withinPercentage(0.005));
  }

  @Property(seed = "1", tries = 80)
  void inRandomMarkets(@ForAll long seed) {
    var random = new Random(seed);
    Scenario even = Markets.withTippingFees(Markets.small(seed), oneOf(random, 0, 40));
    provedWithPlan(
        lopsided(even, random)
            .with(
                Map.of(
                    "risk.method", "exact",
                    "risk.ash", oneOf(random, "0.01", "0.05", "0.3"),
                    "risk.energy", oneOf(random, "0.0001", "0.05", "0.3"),
                    "quality.heat-varies-by", oneOf(random, "supplier", "supplier", "feedstock"),
                    "pricing.freight-share", oneOf(random, "0", "0.5", "1"),
                    "pricing.zones", oneOf(random, "none", "50", "50/100", "supplier"),
                    "negotiation.purchase", oneOf(random, "partial", "partial", "take-all"))));
  }

  /** The same market, with some lines far larger than the demand and some far smaller. */
  private static Scenario lopsided(Scenario scenario, Random random) {
    var curves = new ArrayList<SupplyCurve>();
    for (SupplyCurve curve : scenario.market().curves()) {
      double factor = oneOf(random, 1e-3, 1.0, 1.0, 1.0, 1e4);
      List<Bracket> brackets =
          curve.brackets().stream()
              .map(one -> new Bracket(one.farmgateCost(), factor * one.tons()))
              .toList();
      curves.add(new SupplyCurve(brackets, curve.haulage()));
    }
    var market = new Market(scenario.market().catalog(), curves);
    return new Scenario(scenario.name(), scenario.settings(), market, null, null, List.of());
  }

  @SafeVarargs
  private static <T> T oneOf(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
