package doorprice.bench;

import doorprice.equilibrium.LevelTable;
import doorprice.equilibrium.PriceProblem;
import doorprice.equilibrium.PriceSearch;
import doorprice.game.Rules;
import doorprice.lp.Budget;
import doorprice.market.PurchaseMode;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.Text;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;

/** The price search against the peers on the MILP. A peer stops at the best peer's time so far. */
final class EquilibriumBenchmark {
  private static final double LIMIT_SECONDS = Integer.getInteger("doorprice.bench.limit", 300);
  private static final List<PeerMilp> PEERS =
      List.of(
          new PeerMilp("HIGHS", true),
          new PeerMilp("SCIP", true),
          new PeerMilp("HIGHS", false),
          new PeerMilp("SCIP", false));

  private EquilibriumBenchmark() {}

  static void run(PrintStream out) {
    List<String> rows =
        Timing.cases().stream()
            .map(folder -> race(Scenarios.open(folder, Map.of()), PEERS, 100))
            .toList();
    Timing.header(
        out,
        "The equilibrium: seconds to a gap of 1e-6",
        "case",
        "doorprice",
        "best peer",
        "target 100x");
    rows.forEach(out::println);
  }

  /** A table's row: our time, the best peer's, and whether their ratio reaches the target. */
  static String race(Scenario scenario, List<PeerMilp> peers, double target) {
    var rules = new Rules(scenario);
    double cost = solve(scenario, rules);
    double ours = Timing.warmSeconds(8, () -> solve(scenario, rules));
    PeerMilp.Result best = null;
    for (PeerMilp peer : peers) {
      PeerMilp.Result result =
          peer.solve(
              scenario.market(), rules.newRows(), best == null ? LIMIT_SECONDS : best.seconds());
      System.err.println(
          Text.format(
              "%s, %s: %.1f s, cost %.0f",
              scenario.name(), peer.label(), result.seconds(), result.cost()));
      if (!Double.isNaN(result.cost())) {
        Timing.requireSame(peer.label(), cost, result.cost());
        best = best == null || result.seconds() < best.seconds() ? result : best;
      }
    }
    double theirs = best == null ? LIMIT_SECONDS : best.seconds();
    String over = best == null ? "over " : "";
    return Text.format(
        "| %s | %.3f | %s%.2f (%s) | %s%.0fx, %s |",
        scenario.name(),
        ours,
        over,
        theirs,
        best == null ? "none finished" : best.peer().label(),
        over,
        theirs / ours,
        Timing.verdict(theirs / ours >= target));
  }

  private static double solve(Scenario scenario, Rules rules) {
    var problem =
        new PriceProblem(
            LevelTable.byPriceKey(scenario.market()), rules.newRows(), PurchaseMode.PARTIAL);
    return PriceSearch.solve(problem, PriceSearch.GAP, Budget.ofWork(Double.POSITIVE_INFINITY))
        .best()
        .orElseThrow()
        .cost();
  }
}
