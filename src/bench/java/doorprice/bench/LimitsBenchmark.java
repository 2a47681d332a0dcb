package doorprice.bench;

import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.synthetic.Generator;
import doorprice.support.Text;
import doorprice.testing.LimitedMarkets;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** {@code solve} with ash alone and with limits on five properties, run by turns. */
final class LimitsBenchmark {
  private static final int REPEATS = Timing.repeats(3);
  private static final int SEEDS = 3;
  private static final double TARGET = 3;

  private LimitsBenchmark() {}

  static void run(PrintStream out) {
    Timing.header(
        out,
        "solve with limits on ash and on four synthetic properties: median seconds",
        "case",
        "seed of the properties",
        "ash alone",
        "five",
        "ratio",
        "at most 3",
        "cost, % more",
        "status");
    var markets = new ArrayList<Scenario>();
    Timing.cases()
        .forEach(
            folder ->
                markets.add(
                    Scenarios.read(Path.of(folder), Map.of("quality.samples-file", "ignore"))));
    for (int suppliers : new int[] {310, 3_100}) {
      markets.add(new Generator(suppliers, 1).scenario("generated " + suppliers));
    }
    for (Scenario market : markets) {
      for (int seed = 1; seed <= SEEDS; seed++) {
        out.println(row(market, seed));
      }
    }
  }

  private static String row(Scenario market, int seed) {
    List<String> folders =
        List.of(
            written(LimitedMarkets.withLimits(market, seed, 0)),
            written(LimitedMarkets.withLimits(market, seed, 4)));
    var alone = new Runs();
    var five = new Runs();
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      alone.add(TimedCommand.SOLVE.run(Launcher.CHECKOUT, folders.get(0), ""));
      five.add(TimedCommand.SOLVE.run(Launcher.CHECKOUT, folders.get(1), ""));
    }
    double ratio = five.medianSeconds() / alone.medianSeconds();
    return Text.format(
        "| %s | %d | %.2f | %.2f | %.1fx | %s | %.2f | %s |",
        market.name(),
        seed,
        alone.medianSeconds(),
        five.medianSeconds(),
        ratio,
        Timing.verdict(ratio <= TARGET),
        100 * (costOf(five) / costOf(alone) - 1),
        five.last().json().required("status").asText());
  }

  private static double costOf(Runs runs) {
    return runs.last().json().requiredAt("/equilibrium/cost").asDouble();
  }

  private static String written(Scenario scenario) {
    Path folder = Timing.scratch();
    Scenarios.write(scenario, folder);
    return folder.toString();
  }
}
