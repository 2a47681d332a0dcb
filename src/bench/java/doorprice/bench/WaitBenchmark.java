package doorprice.bench;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.support.Text;
import java.io.PrintStream;
import java.util.List;
import java.util.StringJoiner;

/** How long a user waits on the bundled scenarios, from the usual commands to the slowest known. */
final class WaitBenchmark {
  private static final List<String> SCENARIOS = List.of("south-carolina", "south-carolina-even");
  private static final String RINGS = "--set pricing.zones=40/80";
  private static final String BY_SUPPLIER = "--set pricing.zones=supplier";
  private static final String TAKE_ALL = " --set negotiation.purchase=take-all";
  private static final int REPEATS = Timing.repeats(3);
  private static final double RUN_ONCE_ABOVE_SECONDS = 5;

  private WaitBenchmark() {}

  static void run(PrintStream out) {
    Timing.header(
        out,
        "Whole commands: median seconds, and peak resident MB",
        "command",
        SCENARIOS.get(0),
        SCENARIOS.get(1));
    out.println(row(TimedCommand.SOLVE, ""));
    out.println(row(TimedCommand.NEGOTIATE, ""));
    out.println(row(TimedCommand.NEGOTIATE, "--policy explorer"));
    out.println(row(TimedCommand.NEGOTIATE, "--policy ascent"));
    out.println(row(TimedCommand.TOURNAMENT, "--policies ladder,explorer --replications 3"));
    out.println(
        row(
            TimedCommand.NEGOTIATE,
            "--set risk.method=exact --set risk.ash=0.05 --set risk.energy=0.05"));
    out.println(row(TimedCommand.NEGOTIATE, "--set risk.samples=20000"));
    out.println(row(TimedCommand.SOLVE, "--set pricing.freight-share=1"));
    for (String rule : List.of(RINGS, BY_SUPPLIER, RINGS + TAKE_ALL, BY_SUPPLIER + TAKE_ALL)) {
      out.println(row(TimedCommand.SOLVE, rule));
    }
  }

  private static String row(TimedCommand command, String options) {
    var row =
        new StringJoiner(" | ", "| ", " |")
            .add("`" + (command.word() + " " + options).strip() + "`");
    for (String scenario : SCENARIOS) {
      var runs = new Runs();
      do {
        runs.add(command.run(Launcher.CHECKOUT, scenario, options));
      } while (runs.count() < REPEATS && runs.medianSeconds() < RUN_ONCE_ABOVE_SECONDS);
      row.add(
          Text.format(
              "%.1f s, %.0f MB%s",
              runs.medianSeconds(),
              runs.peakMegabytes(),
              gapLeft(runs.last().json().path("equilibrium"))));
    }
    return row.toString();
  }

  private static String gapLeft(JsonNode best) {
    if (best.isMissingNode() || best.get("status").asText().equals("optimal")) {
      return "";
    }
    return Text.format(
        ", unproved: gap %.2f %%",
        100 * (1 - best.get("bound").asDouble() / best.get("cost").asDouble()));
  }
}
