package doorprice.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.actors.Simulator;
import doorprice.cli.Cli;
import doorprice.game.Rules;
import doorprice.journal.Summary;
import doorprice.lp.Budget;
import doorprice.market.Market;
import doorprice.market.SupplyCurve;
import doorprice.policy.BuiltInPolicies;
import doorprice.risk.RiskMethod;
import doorprice.scenario.Scenario;
import doorprice.support.Text;
import doorprice.testing.Cases;
import doorprice.testing.Markets;
import doorprice.testing.PlainLp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Farmgate costs below 0 can make the central cost negative, though no price or bill is. */
class TippingFeeTest {
  private static Budget unlimited() {
    return Budget.ofWork(Double.POSITIVE_INFINITY);
  }

  @Test
  void theWorkedCaseCostsWhatItShould(@TempDir Path temp) {
    JsonNode run = Cli.run("negotiate", Cases.own("tipping-fee"), "--out", temp, "--json").json();

    assertThat(run.at("/equilibrium/cost").asDouble()).isCloseTo(47_500, within(1e-6));
    assertThat(Cli.run("logs", temp, "check").exit()).isZero();
  }

  @Test
  void anImportKeepsAFeeAndAnOddOneIsQueried(@TempDir Path temp) throws IOException {
    Path file =
        Files.writeString(
            temp.resolve("in.csv"),
            "fips,resource,price,production (dt)\n45001,msw,-15,700\n45003,msw,-999,5\n");

    assertThat(Cli.run("import", file, "--out", temp.resolve("out")).err())
        .contains("kept as tipping fees");
    assertThat(temp.resolve("out/supply.csv")).content().contains("45001,msw,-15,700");
    assertThat(Cli.run("check", temp.resolve("out")).err())
        .contains("-999 is read as a tipping fee");
  }

  @Property(seed = "1", tries = 60)
  void theCentralPlanIsTheBestChoiceOfBrackets(
      @ForAll long seed, @ForAll @IntRange(min = 30, max = 150) int fee) {
    Scenario scenario = Markets.withTippingFees(Markets.small(seed), fee);
    Market market = scenario.market();
    Assume.that(market.curves().size() <= 5);
    var rules = new Rules(scenario);

    Summary.Central central = ExactSolution.solveCentral(rules, market, unlimited());

    double least =
        leastOverBrackets(
            market,
            new PlainLp(rules.newRows()),
            new double[market.curves().size()],
            new double[market.curves().size()],
            0);
    assertThat(central.status()).isEqualTo(Double.isFinite(least) ? "optimal" : "infeasible");
    if (Double.isFinite(least)) {
      assertThat(central.cost()).isCloseTo(least, withinPercentage(1e-2));
      assertThat(central.linearBound()).isLessThanOrEqualTo(least + 1e-6 * Math.abs(least));
    }
  }

  // Fewer tons than a bracket holds cost no more than its price, so the least over all brackets is
  // exact.
  private static double leastOverBrackets(
      Market market, PlainLp lp, double[] costs, double[] tons, int line) {
    if (line == tons.length) {
      return lp.least(costs, tons);
    }
    SupplyCurve curve = market.curves().get(line);
    double least = Double.POSITIVE_INFINITY;
    for (int bracket = 1; bracket <= curve.brackets().size(); bracket++) {
      costs[line] = curve.breakEven(bracket) + market.catalog().feedstockOf(line).handlingCost();
      tons[line] = curve.brackets().get(bracket - 1).tons();
      least = Math.min(least, leastOverBrackets(market, lp, costs, tons, line + 1));
    }
    return least;
  }

  @Property(seed = "2", tries = 60)
  void thePapersMethodsAgreeWithThePriceSearch(
      @ForAll long seed, @ForAll @IntRange(min = 30, max = 150) int fee) {
    Scenario scenario =
        Markets.withTippingFees(Markets.small(seed), fee)
            .with(Map.of("negotiation.purchase", "take-all"));
    var rules = new Rules(scenario);
    Double cost = EquilibriumSearch.run(rules, scenario.market(), unlimited(), found -> {}).cost();
    Assume.that(cost != null);

    Summary.Equilibrium kkt =
        PaperMethods.solve(ExactSolution.Method.KKT, rules, scenario.market(), unlimited());

    assertThat(kkt.cost())
        .isBetween(kkt.note().contains("split a tie") ? 0 : cost * (1 - 1e-6), cost * (1 + 1e-6));
    assertThat(
            PaperMethods.solve(
                    ExactSolution.Method.RELAXATION, rules, scenario.market(), Budget.ofWork(30))
                .bound())
        .isLessThanOrEqualTo(cost * (1 + 1e-6));
  }

  @Property(seed = "3", tries = 8)
  void everyPolicyPlaysAndNoGapHasANegativeBase(
      @ForAll long seed,
      @ForAll RiskMethod method,
      @ForAll @IntRange(min = 40, max = 150) int fee) {
    Scenario scenario =
        Markets.withTippingFees(Markets.small(seed), fee)
            .with(
                Map.of(
                    "risk.method",
                    Text.word(method),
                    "risk.check-samples",
                    "100",
                    "negotiation.max-rounds",
                    // That search plays 35 negotiations for each game.
                    method == RiskMethod.PENALTY_SEARCH ? "12" : "40"));
    try (Simulator simulator = Simulator.startForMatches()) {
      for (String policy : BuiltInPolicies.names()) {
        Summary run = simulator.play(scenario, BuiltInPolicies.find(policy).orElseThrow());

        if (run.deal() != null && run.central().cost() != null) {
          boolean positive = run.central().cost() > 0;
          assertThat(run.comparison().gapPercent() != null).isEqualTo(positive);
          assertThat(run.central().note().contains("positive base")).isEqualTo(!positive);
        }
      }
    }
  }
}
