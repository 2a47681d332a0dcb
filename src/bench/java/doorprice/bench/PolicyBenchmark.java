package doorprice.bench;

import doorprice.actors.Simulator;
import doorprice.blend.Budget;
import doorprice.comparison.ExactSolution;
import doorprice.game.Rules;
import doorprice.journal.Summary;
import doorprice.policy.BuiltInPolicies;
import doorprice.policy.PolicySource;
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
    Timing.header(
        out,
        "Policies on " + MARKETS + " synthetic markets that have a feasible blend",
        "policy",
        "agreed",
        "mean regret, %",
        "worst regret, %",
        "mean rounds",
        "most rounds");
    try (Simulator simulator = Simulator.start()) {
      List<Judged> markets = markets();
      for (String name : List.of("ladder", "shadow-price", "explorer", "equilibrium")) {
        PolicySource policy = BuiltInPolicies.find(name).orElseThrow();
        var regret = new DoubleSummaryStatistics();
        var rounds = new DoubleSummaryStatistics();
        List<Summary> games =
            markets.parallelStream()
                .map(market -> simulator.play(market.scenario, policy))
                .toList();
        for (int game = 0; game < games.size(); game++) {
          Summary summary = games.get(game);
          rounds.accept(summary.rounds());
          if (summary.deal() != null) {
            regret.accept(100 * (summary.deal().cost() / markets.get(game).bound - 1));
          }
        }
        out.println(
            Text.format(
                "| %s | %d | %.3f | %.3f | %.1f | %.0f |",
                name,
                regret.getCount(),
                regret.getAverage(),
                regret.getMax(),
                rounds.getAverage(),
                rounds.getMax()));
      }
    }
  }

  /** A market, and the proved bound that its games are measured against. */
  private record Judged(Scenario scenario, double bound) {}

  private static List<Judged> markets() {
    var markets = new ArrayList<Judged>();
    for (long seed = FIRST_SEED; markets.size() < MARKETS; seed++) {
      Scenario scenario =
          Markets.of(
              seed,
              SUPPLIERS[(int) (seed % SUPPLIERS.length)],
              PRICE_SCALES[(int) (seed % PRICE_SCALES.length)]);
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
