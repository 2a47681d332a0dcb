package doorprice.bench;

import doorprice.actors.Simulator;
import doorprice.journal.Summary;
import doorprice.policy.BuiltInPolicies;
import doorprice.policy.PolicySource;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.support.Text;
import doorprice.testing.LimitedMarkets;
import java.io.PrintStream;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiFunction;

/** The built-in policies' regret on synthetic markets of 5 to 46 suppliers, at six price scales. */
final class PolicyBenchmark {

  private PolicyBenchmark() {}

  static void run(PrintStream out) {
    header(out, "policy");
    try (Simulator simulator = Simulator.start()) {
      List<JudgedMarket> markets = JudgedMarket.under(PaymentRule.DOOR_PRICE);
      for (String name : List.of("ladder", "shadow-price", "ascent", "explorer", "equilibrium")) {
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
        out.println(row(rule.describe(), simulator, "explorer", JudgedMarket.under(rule)));
      }
    }
  }

  /** The explorer on the same markets, with one to four more properties that have limits. */
  static void withLimits(PrintStream out) {
    header(out, "with");
    BiFunction<Scenario, Long, Scenario> limited =
        (market, seed) -> LimitedMarkets.withLimits(market, seed, 1 + (int) (seed % 4));
    var changes = new LinkedHashMap<String, BiFunction<Scenario, Long, Scenario>>();
    changes.put("limits", limited);
    changes.put("remedies", LimitedMarkets::withRemedies);
    changes.put(
        "both", (market, seed) -> LimitedMarkets.withRemedies(limited.apply(market, seed), seed));
    try (Simulator simulator = Simulator.start()) {
      changes.forEach(
          (name, change) ->
              out.println(row(name, simulator, "explorer", JudgedMarket.madeBy(change))));
    }
  }

  private static void header(PrintStream out, String subject) {
    Timing.header(
        out,
        "Regret on " + JudgedMarket.COUNT + " synthetic markets that have a feasible blend",
        subject,
        "agreed",
        "mean regret, %",
        "worst regret, %",
        "mean rounds",
        "most rounds");
  }

  private static String row(
      String label, Simulator simulator, String name, List<JudgedMarket> markets) {
    PolicySource policy = BuiltInPolicies.find(name).orElseThrow();
    var regret = new DoubleSummaryStatistics();
    var rounds = new DoubleSummaryStatistics();
    List<Summary> games =
        markets.parallelStream().map(market -> simulator.play(market.scenario(), policy)).toList();
    for (int game = 0; game < games.size(); game++) {
      Summary summary = games.get(game);
      rounds.accept(summary.rounds());
      if (summary.deal() != null) {
        regret.accept(markets.get(game).regretOf(summary));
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
}
