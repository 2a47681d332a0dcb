package doorprice.bench;

import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.support.Text;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The whole negotiate command, JVM start included, against the ladder alone in SciPy. */
final class CommandBenchmark {
  private static final String PYTHON =
      System.getProperty("doorprice.bench.python", "/usr/bin/python3");
  private static final int REPEATS = Timing.repeats(5);

  private CommandBenchmark() {}

  static void run(PrintStream out) {
    Launcher zip = Launcher.ofZip();
    Timing.header(
        out,
        "The whole negotiate command: median seconds, and how many times faster than the script",
        "case",
        "from the checkout",
        "from the zip",
        "the ladder in SciPy",
        "peak resident MB: checkout",
        "zip",
        "SciPy");
    for (String folder : Timing.cases()) {
      out.println(
          Files.exists(Path.of(folder, "samples.csv"))
              ? row(folder, zip)
              : "| " + folder + " | not measured: the script needs a samples.csv | | | | | |");
    }
  }

  private static String row(String folder, Launcher zip) {
    Scenario scenario = Scenarios.open(folder, Map.of());
    // A first run may prepare what later ones start from, so it is not timed.
    double cost = dealCost(TimedCommand.NEGOTIATE.run(zip, folder, ""));
    var fromCheckout = new Runs();
    var fromZip = new Runs();
    var script = new Runs();
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      fromCheckout.add(TimedCommand.NEGOTIATE.run(Launcher.CHECKOUT, folder, ""));
      fromZip.add(TimedCommand.NEGOTIATE.run(zip, folder, ""));
      script.add(runScript(folder, scenario));
      Timing.requireSame("the checkout", cost, dealCost(fromCheckout.last()));
      Timing.requireSame("the script", cost, Double.parseDouble(script.last().out()));
    }
    return Text.format(
        "| %s | %.2f (%.1fx) | %.2f (%.1fx) | %.2f | %.0f | %.0f | %.0f |",
        scenario.name(),
        fromCheckout.medianSeconds(),
        script.medianSeconds() / fromCheckout.medianSeconds(),
        fromZip.medianSeconds(),
        script.medianSeconds() / fromZip.medianSeconds(),
        script.medianSeconds(),
        fromCheckout.peakMegabytes(),
        fromZip.peakMegabytes(),
        script.peakMegabytes());
  }

  private static Timing.Run runScript(String folder, Scenario scenario) {
    return Timing.command(
        PYTHON,
        "src/bench/python/ladder.py",
        folder,
        "" + scenario.settings().get(Setting.ENERGY_MMBTU),
        "" + scenario.settings().get(Setting.ASH_LIMIT_PERCENT));
  }

  private static double dealCost(Timing.Run run) {
    return run.json().requiredAt("/deal/cost").asDouble();
  }
}
