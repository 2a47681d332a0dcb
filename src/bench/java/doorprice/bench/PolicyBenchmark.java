package doorprice.bench;

import doorprice.actors.Simulator;
import doorprice.blend.Budget;
import doorprice.comparison.ExactSolution;
import doorprice.game.Rules;
import doorprice.journal.Summary;
import doorprice.policy.BuiltInPolicies;
import doorprice.policy.PolicySource;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.support.Text;
import doorprice.testing.Markets;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The built-in policies' regret on synthetic markets of 5 to 46 suppliers, at six price scales. */
final class PolicyBenchmark {
  private static final int MARKETS = Integer.getInteger("doorprice.bench.markets", 120);

  /** The policies were tuned on seeds below 1,000. */
  private static final long FIRST_SEED = Long.getLong("doorprice.bench.seed", 1_000);

  private static final double[] PRICE_SCALES = {0.001, 0.1, 1, 7, 150, 20_000};
  private static final int[] SUPPLIERS = {5, 12, 25, 46, 46};

  private PolicyBenchmark() {}

  static void run(PrintStream out) {
    header(out, "policy");
    try (Simulator simulator = Simulator.start()) {
      List<Judged> markets = markets(PaymentRule.DOOR_PRICE);
      for (String name : List.of("ladder", "shadow-price", "explorer", "equilibrium")) {
        out.println(row(name, simulator, name, markets));
      }
    }
  }

  /** The explorer on the same markets, whose suppliers are up to 150 miles away. */
  static void underRules(PrintStream out) {
    header(out, "rule");
    try (Simulator simulator = Simulator.start()) {
      for (PaymentRule rule :
          List.of(
              new PaymentRule(0.25, "none"),
              new PaymentRule(0.5, "none"),
              new PaymentRule(0.75, "none"),
              new PaymentRule(1, "none"),
              new PaymentRule(0, "50/100"))) {
        out.println(row(rule.describe(), simulator, "explorer", markets(rule)));
      }
    }
  }

  private static void header(PrintStream out, String subject) {
    Timing.header(
        out,
        "Regret on " + MARKETS + " synthetic markets that have a feasible blend",
        subject,
        "agreed",
        "mean regret, %",
        "worst regret, %",
        "mean rounds",
        "most rounds");
  }

  private static String row(String label, Simulator simulator, String name, List<Judged> markets) {
    PolicySource policy = BuiltInPolicies.find(name).orElseThrow();
    var regret = new DoubleSummaryStatistics();
    var rounds = new DoubleSummaryStatistics();
    List<Summary> games =
        markets.parallelStream().map(market -> simulator.play(market.scenario, policy)).toList();
    for (int game = 0; game < games.size(); game++) {
      Summary summary = games.get(game);
      rounds.accept(summary.rounds());
      if (summary.deal() != null) {
        regret.accept(100 * (summary.deal().cost() / markets.get(game).bound - 1));
      }
    }
    return Text.format(
        "| %s | %d | %.3f | %.3f | %.1f | %.0f |",
        label,
        regret.getCount(),
        regret.getAverage(),
        regret.getMax(),
        rounds.getAverage(),
        rounds.getMax());
  }

  /** A market, and the proved bound that its games are measured against. */
  private record Judged(Scenario scenario, double bound) {}

  private static List<Judged> markets(PaymentRule rule) {
    var markets = new ArrayList<Judged>();
    for (long seed = FIRST_SEED; markets.size() < MARKETS; seed++) {
      Scenario scenario =
          Markets.of(
                  seed,
                  SUPPLIERS[(int) (seed % SUPPLIERS.length)],
                  PRICE_SCALES[(int) (seed % PRICE_SCALES.length)])
              .with(rule.overrides());
      Summary.Equilibrium best =
          ExactSolution.solveEquilibrium(
              ExactSolution.Method.CUTS,
              new Rules(scenario),
              scenario.market(),
              Budget.ofWork(20_000),
              proof -> {});
      if (best.cost() != null) {
        markets.add(new Judged(scenario, best.bound()));
      }
    }
    return markets;
  }
}
