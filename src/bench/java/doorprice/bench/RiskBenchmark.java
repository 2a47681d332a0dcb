package doorprice.bench;

import doorprice.actors.Simulator;
import doorprice.comparison.ExactSolution;
import doorprice.game.Rules;
import doorprice.journal.Summary;
import doorprice.lp.Budget;
import doorprice.policy.BuiltInPolicies;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.Text;
import doorprice.testing.TrueRisk;
import java.io.PrintStream;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** The exact risk method against all-samples on time, and against the penalty search on cost. */
final class RiskBenchmark {
  private static final int TRIALS = 400_000;

  private RiskBenchmark() {}

  static void run(PrintStream out) {
    Timing.header(
        out,
        "A whole game with the ladder, in a warm JVM: seconds",
        "case",
        "all-samples",
        "exact, risk 0.3",
        "exact, risk 0.05",
        "target 5x");
    try (Simulator simulator = Simulator.start()) {
      for (String folder : Timing.cases()) {
        Scenario scenario = Scenarios.open(folder, Map.of());
        ToDoubleFunction<Scenario> time =
            own ->
                Timing.warmSeconds(
                    3, () -> simulator.play(own, BuiltInPolicies.find("ladder").orElseThrow()));
        double plain = time.applyAsDouble(scenario);
        double loose = time.applyAsDouble(exact(scenario, 0.3, 0.3));
        double tight = time.applyAsDouble(exact(scenario, 0.05, 0.05));
        double ratio = Math.max(loose, tight) / plain;
        out.println(
            Text.format(
                "| %s | %.2f | %.2f | %.2f | %.1fx, %s |",
                scenario.name(), plain, loose, tight, ratio, Timing.verdict(ratio <= 5)));
      }
    }
  }

  static void againstPenaltySearch(PrintStream out) {
    Timing.header(
        out,
        "The central plan at equal true risk",
        "case",
        "penalty search: seconds",
        "its cost",
        "its true risks",
        "exact: its cost",
        "its true risks",
        "exact is dearer by");
    out.println(
        atEqualRisk(
            Scenarios.open(Timing.cases().get(0), Map.of("quality.samples-file", "ignore"))));
  }

  private static String atEqualRisk(Scenario scenario) {
    long start = System.nanoTime();
    Summary.Central searched =
        plan(scenario.with(Map.of("risk.method", "penalty-search", "risk.samples", "20000")));
    double seconds = (System.nanoTime() - start) / 1e9;
    TrueRisk theirs = TrueRisk.of(scenario, searched.purchases(), TRIALS);
    // The method aims a little below what is asked, so ask again by what it missed.
    TrueRisk first =
        TrueRisk.of(
            scenario, plan(exact(scenario, theirs.ash(), theirs.energy())).purchases(), TRIALS);
    Summary.Central exact =
        plan(exact(scenario, 2 * theirs.ash() - first.ash(), 2 * theirs.energy() - first.energy()));
    TrueRisk ours = TrueRisk.of(scenario, exact.purchases(), TRIALS);
    return Text.format(
        "| %s | %.1f | %,.0f | %.4f, %.4f | %,.0f | %.4f, %.4f | %+.3f %% |",
        scenario.name(),
        seconds,
        searched.cost(),
        theirs.ash(),
        theirs.energy(),
        exact.cost(),
        ours.ash(),
        ours.energy(),
        100 * (exact.cost() / searched.cost() - 1));
  }

  private static Scenario exact(Scenario scenario, double ash, double energy) {
    DoubleFunction<String> allowed =
        risk -> Text.format("%.6f", Math.max(0.001, Math.min(0.5, risk)));
    return scenario.with(
        Map.of(
            "risk.method",
            "exact",
            "risk.ash",
            allowed.apply(ash),
            "risk.energy",
            allowed.apply(energy)));
  }

  private static Summary.Central plan(Scenario scenario) {
    return ExactSolution.solveCentral(
        new Rules(scenario), scenario.market(), Budget.ofWork(20_000));
  }
}
