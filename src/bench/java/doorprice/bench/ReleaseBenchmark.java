package doorprice.bench;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.support.Text;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/** Whole commands of this checkout and of a release, run by turns on the same folder. */
final class ReleaseBenchmark {
  private static final String FIRST = "6ff90f2";
  private static final String SECOND = "349e730";

  /** The last commit whose only limit was ash. */
  private static final String ASH_ONLY = "f412b40";

  /** A folder with a built checkout of each release, named after its commit. */
  private static final String BUILT_RELEASES = System.getProperty("doorprice.bench.releases");

  private static final int REPEATS = Timing.repeats(3);
  private static final double RUN_ONCE_ABOVE_SECONDS = 40;
  private static final double COST_TOLERANCE = 1e-6;
  private static final String STATE = "scenarios/south-carolina-even";

  private final PrintStream out;
  private final String commit;
  private final Launcher release;

  private ReleaseBenchmark(PrintStream out, String commit) {
    this.out = out;
    this.commit = commit;
    release =
        BUILT_RELEASES == null
            ? Launcher.ofCommit(commit)
            : Launcher.ofCheckout(Path.of(BUILT_RELEASES, commit));
  }

  private static void header(PrintStream out) {
    Timing.header(
        out,
        "Whole commands against a release: median seconds (runs)",
        "case",
        "command",
        "against",
        "release",
        "now",
        "ratio",
        "peak resident MB: release",
        "now",
        "cost or mean regret: release",
        "now",
        "equilibria that both prove");
  }

  /** What the list of limits costs scenarios that have no other limit, and no remedy. */
  static void againstAshOnly(PrintStream out) {
    header(out);
    var table = new ReleaseBenchmark(out, ASH_ONLY);
    for (String folder : List.of("scenarios/south-carolina", STATE)) {
      table.row(folder, TimedCommand.SOLVE, "");
      table.row(folder, TimedCommand.NEGOTIATE, "");
      table.row(folder, TimedCommand.NEGOTIATE, "--policy explorer");
    }
    table.row(STATE, TimedCommand.SOLVE, "--set risk.method=exact");
    table.row(largeMarket(), TimedCommand.SOLVE, "");
  }

  private static String largeMarket() {
    String large = Timing.scratch().resolveSibling("generated-3100").toString();
    Timing.doorprice("", "generate", "--suppliers", "3100", "--out", large);
    return large;
  }

  static void run(PrintStream out) {
    header(out);
    var first = new ReleaseBenchmark(out, FIRST);
    for (String seed : List.of("--seed 1", "--seed 41")) {
      first.row(STATE, TimedCommand.SOLVE, seed);
      first.row(STATE, TimedCommand.NEGOTIATE, seed);
    }
    var table = new ReleaseBenchmark(out, SECOND);
    table.row(
        "south-carolina", TimedCommand.TOURNAMENT, "--policies ladder,explorer --replications 20");
    table.row(STATE, TimedCommand.NEGOTIATE, "--set risk.samples=20000");
    table.row(largeMarket(), TimedCommand.NEGOTIATE, "--policy explorer");
    NationalMarket.imported()
        .ifPresentOrElse(
            folder -> table.row(folder, TimedCommand.NEGOTIATE, "--policy explorer"),
            () ->
                out.println(
                    "| us-forest | not measured: ../shared does not hold its data | | | | | | | | | |"));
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
            "| %s | `%s` | %s | %.2f (%d) | %.2f (%d) | %.1fx | %.0f | %.0f | %s | %s | %s |",
            Path.of(folder).getFileName(),
            (command.word() + " " + options).strip(),
            commit,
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
    return Text.format(
        "%d of %d; now proved: %d",
        compared, ours.size(), ours.stream().filter(OptionalDouble::isPresent).count());
  }
}
