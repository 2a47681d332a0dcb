package doorprice.bench;

import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;

/**
 * Runs the named parts of the benchmark, or all, and prints their tables in Markdown. Those that
 * docs/performance.md does not name are for developers, and each one's class says what it measures.
 * A comparison with another solver fails if the two costs differ.
 *
 * <p>Maven's {@code -Doptions=} takes these properties:
 *
 * <ul>
 *   <li>{@code -Ddoorprice.bench.cases=A,B}: your own scenario folders, for the developers' parts
 *       and the Python ones
 *   <li>{@code -Ddoorprice.bench.repeats=N}: the number of runs
 *   <li>{@code -Ddoorprice.bench.seed=9000}: 120 other synthetic markets
 * </ul>
 */
public final class Benchmarks {
  private Benchmarks() {}

  /** Takes the parts' names, separated by commas. */
  public static void main(String[] args) {
    var parts = new LinkedHashMap<String, Consumer<PrintStream>>();
    parts.put("waits", WaitBenchmark::run);
    parts.put("lp", LpBenchmark::run);
    parts.put("purchase", PurchaseBenchmark::run);
    parts.put("equilibrium", EquilibriumBenchmark::run);
    parts.put("command", CommandBenchmark::run);
    parts.put("release", ReleaseBenchmark::run);
    parts.put("risk", RiskBenchmark::run);
    parts.put("penalty", RiskBenchmark::againstPenaltySearch);
    parts.put("samples", ScaleBenchmark::samples);
    parts.put("suppliers", ScaleBenchmark::suppliers);
    parts.put("frames", FrameBenchmark::run);
    parts.put("export", ExportBenchmark::run);
    parts.put("steps", PythonBenchmark::steps);
    parts.put("session-memory", PythonBenchmark::memory);
    parts.put("cores", CoresBenchmark::run);
    parts.put("policies", PolicyBenchmark::run);
    parts.put("strategies", StrategyBenchmark::run);
    parts.put("rules", PaymentRuleBenchmark::run);
    parts.put("rule-policies", PolicyBenchmark::underRules);
    parts.put("limits", LimitsBenchmark::run);
    parts.put("brief", BriefBenchmark::run);
    parts.put("seasons", SeasonsBenchmark::run);
    parts.put("seasons-slowest", SeasonsBenchmark::slowest);
    parts.put("seasons-explorer", SeasonsBenchmark::explorer);
    parts.put("rivals", RivalsBenchmark::run);
    parts.put("rivals-explorer", RivalsBenchmark::explorer);
    parts.put("rivals-national", RivalsBenchmark::national);
    parts.put("no-limits", ReleaseBenchmark::againstAshOnly);
    parts.put("limit-policies", PolicyBenchmark::withLimits);
    List<String> asked =
        args[0].equals("all") ? List.copyOf(parts.keySet()) : List.of(args[0].split(",", -1));
    if (!parts.keySet().containsAll(asked)) {
      System.err.println("error: the parts are all, " + String.join(", ", parts.keySet()));
      System.exit(2);
    }
    // The first launch after a build prepares its class archive, which no figure should include.
    Timing.doorprice("", "--version");
    for (String part : asked) {
      parts.get(part).accept(System.out);
      System.out.println();
    }
  }
}
