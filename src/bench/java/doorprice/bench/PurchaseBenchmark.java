package doorprice.bench;

import doorprice.actors.Simulator;
import doorprice.game.Rules;
import doorprice.policy.BuiltInPolicies;
import doorprice.purchase.RefineryLp;
import doorprice.purchase.ShortfallSearch;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.Text;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;

/** What choosing the sellers, and measuring short rounds, add to a negotiation's time. */
final class PurchaseBenchmark {
  private static final double TARGET_PERCENT = 10;
  private static final int REPEATS = 9;

  private PurchaseBenchmark() {}

  static void run(PrintStream out) {
    Timing.header(
        out,
        "A warm ladder negotiation with no price search, and two of its parts: ms",
        "case",
        "rounds",
        "negotiation",
        "who sells (target 10 %)",
        "obstacles");
    for (String name : Timing.cases()) {
      measure(out, name, "", "");
    }
    // Most lines are free to move where ash does not tell them apart, or only just does.
    measure(out, "south-carolina-even", "refinery.ash-limit-percent", "5");
    measure(out, "south-carolina-even", "refinery.ash-limit-percent", "1.2");

    measure(out, "south-carolina-even", "quality.ash-varies-by", "feedstock");
    measure(out, "south-carolina-even", "risk.method", "exact");
    // Nearly every round is blocked by ash.
    measure(out, "south-carolina-even", "refinery.ash-limit-percent", "0.5");
  }

  private static void measure(PrintStream out, String name, String key, String value) {
    Scenario scenario =
        Scenarios.open(name, Map.of("equilibrium.work-limit", "0"))
            .with(key.isEmpty() ? Map.of() : Map.of(key, value));
    var rules = new Rules(scenario);
    List<LpBenchmark.Round> rounds = LpBenchmark.ladder(scenario, rules);
    double whole;
    try (Simulator simulator = Simulator.start()) {
      whole =
          Timing.warmSeconds(
              3, () -> simulator.play(scenario, BuiltInPolicies.find("ladder").orElseThrow()));
    }
    double choosing =
        Timing.median(
            REPEATS,
            () -> {
              var choosy = new RefineryLp(rules.newRows(), rules.terms());
              var plain = new RefineryLp(rules.newRows(), rules.terms());
              return rounds.stream()
                  .mapToDouble(
                      round ->
                          Timing.seconds(() -> choosy.buy(round.prices(), round.offers()))
                              - Timing.seconds(
                                  () ->
                                      plain.buyWithin(
                                          0,
                                          Double.POSITIVE_INFINITY,
                                          round.prices(),
                                          round.offers())))
                  .sum();
            });
    double measuring =
        Timing.median(
            REPEATS,
            () ->
                Timing.seconds(
                    () -> {
                      var search = new ShortfallSearch(rules.newRows(), rules.terms());
                      rounds.stream()
                          .filter(round -> !round.ours().feasible())
                          .forEach(round -> search.quicklyOf(round.offers()));
                    }));
    double percent = 100 * choosing / (whole - choosing - measuring);
    out.println(
        Text.format(
            "| %s | %d | %.0f | %.1f: %+.1f %%, %s | %.1f: %+.1f %% |",
            scenario.name() + (key.isEmpty() ? "" : ", " + key + " = " + value),
            rounds.size(),
            1e3 * whole,
            1e3 * choosing,
            percent,
            Timing.verdict(percent <= TARGET_PERCENT),
            1e3 * measuring,
            100 * measuring / (whole - choosing - measuring)));
  }
}
