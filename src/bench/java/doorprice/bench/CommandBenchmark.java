package doorprice.bench;

import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.support.Text;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The whole negotiate command, JVM start included, against the ladder alone in SciPy. */
final class CommandBenchmark {
  private static final String PYTHON =
      System.getProperty("doorprice.bench.python", "/usr/bin/python3");

  private CommandBenchmark() {}

  static void run(PrintStream out) {
    Timing.header(
        out,
        "The whole command in a 256 MB heap: seconds",
        "case",
        "negotiate",
        "the ladder in SciPy",
        "ratio",
        "peak resident MB");
    for (String folder : Timing.cases()) {
      if (!Files.exists(Path.of(folder, "samples.csv"))) {
        out.println("| " + folder + " | not measured: the script needs a samples.csv | | | |");
        continue;
      }
      Scenario scenario = Scenarios.open(folder, Map.of());
      List<String> script =
          List.of(
              PYTHON,
              "src/bench/python/ladder.py",
              folder,
              "" + scenario.settings().get(Setting.ENERGY_MMBTU),
              "" + scenario.settings().get(Setting.ASH_LIMIT_PERCENT));
      Timing.Run first = negotiate(folder);
      double ours = Timing.median(5, () -> negotiate(folder).seconds());
      double theirs =
          Timing.median(
              3,
              () -> {
                Timing.Run run = Timing.command("", script);
                Timing.requireSame(
                    "the script",
                    first.json().at("/deal/cost").asDouble(),
                    Double.parseDouble(run.out()));
                return run.seconds();
              });
      out.println(
          Text.format(
              "| %s | %.2f | %.2f | %.1fx | %.0f |",
              scenario.name(), ours, theirs, theirs / ours, first.megabytes()));
    }
  }

  private static Timing.Run negotiate(String folder) {
    return Timing.doorprice(
        "-Xmx256m", "negotiate", folder, "--json", "--out", Timing.scratch().toString());
  }
}
