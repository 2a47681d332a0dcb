package doorprice.bench;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.support.Text;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/** Whole commands of this checkout and of the release, run by turns on the same folder. */
final class ReleaseBenchmark {
  private static final String COMMIT = "6ff90f2";
  private static final String BUILT_RELEASE = System.getProperty("doorprice.bench.release");
  private static final int REPEATS = Timing.repeats(3);
  private static final double RUN_ONCE_ABOVE_SECONDS = 60;
  private static final double COST_TOLERANCE = 1e-6;
  private static final String STATE = "scenarios/south-carolina-even";

  private final PrintStream out;
  private final Launcher release;

  private ReleaseBenchmark(PrintStream out, Launcher release) {
    this.out = out;
    this.release = release;
  }

  static void run(PrintStream out) {
    Launcher release =
        BUILT_RELEASE == null
            ? Launcher.ofCommit(COMMIT)
            : Launcher.ofCheckout(Path.of(BUILT_RELEASE));
    Timing.header(
        out,
        "Whole commands against the release " + COMMIT + ": median seconds (runs)",
        "case",
        "command",
        "release",
        "now",
        "ratio",
        "peak resident MB: release",
        "now",
        "cost or mean regret: release",
        "now",
        "equilibria that both prove");
    var table = new ReleaseBenchmark(out, release);
    table.row(STATE, TimedCommand.SOLVE, "");
    table.row(STATE, TimedCommand.NEGOTIATE, "");
    table.row(STATE, TimedCommand.NEGOTIATE, "--policy explorer");
    table.row(STATE, TimedCommand.TOURNAMENT, "--policies ladder,explorer --replications 3");
    NationalMarket.imported()
        .ifPresentOrElse(
            folder -> table.row(folder, TimedCommand.NEGOTIATE, "--policy explorer"),
            () ->
                out.println(
                    "| us-forest | not measured: ../shared does not hold its data | | | | | | | | |"));
  }

  private void row(String folder, TimedCommand command, String options) {

    var before = new Runs();
    var now = new Runs();
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      if (repeat == 0 || before.medianSeconds() <= RUN_ONCE_ABOVE_SECONDS) {
        before.add(command.run(release, folder, options));
      }
      now.add(command.run(Launcher.CHECKOUT, folder, options));
    }
    JsonNode theirs = before.last().json();
    JsonNode ours = now.last().json();
    out.println(
        Text.format(
            "| %s | `%s` | %.2f (%d) | %.2f (%d) | %.1fx | %.0f | %.0f | %s | %s | %s |",
            Path.of(folder).getFileName(),
            (command.word() + " " + options).strip(),
            before.medianSeconds(),
            before.count(),
            now.medianSeconds(),
            now.count(),
            before.medianSeconds() / now.medianSeconds(),
            before.peakMegabytes(),
            now.peakMegabytes(),
            command.result(theirs),
            command.result(ours),
            requireSameProvedCosts(command.provedCosts(ours), command.provedCosts(theirs))));
  }

  /** Says how many costs it could compare: a search that stopped at its limit proves none. */
  private static String requireSameProvedCosts(
      List<OptionalDouble> ours, List<OptionalDouble> theirs) {
    if (ours.size() != theirs.size()) {
      throw new IllegalStateException(
          "the release played " + theirs.size() + " games, not " + ours.size());
    }
    int compared = 0;
    for (int game = 0; game < ours.size(); game++) {
      if (ours.get(game).isPresent() && theirs.get(game).isPresent()) {
        Timing.requireSame(
            "the release's proof",
            ours.get(game).getAsDouble(),
            theirs.get(game).getAsDouble(),
            COST_TOLERANCE);
        compared++;
      }
    }
    return compared + " of " + ours.size();
  }
}
