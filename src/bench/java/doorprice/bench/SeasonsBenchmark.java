package doorprice.bench;

import doorprice.actors.GameRequest;
import doorprice.actors.Simulator;
import doorprice.campaign.Campaign;
import doorprice.comparison.PlayedRun;
import doorprice.comparison.SeasonCost;
import doorprice.comparison.Yardsticks;
import doorprice.game.Observer;
import doorprice.policy.BuiltInPolicies;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Seasons;
import doorprice.scenario.Setting;
import doorprice.strategy.BuiltInStrategies;
import doorprice.support.MadeBy;
import doorprice.support.Text;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What a campaign takes beside one negotiation, and how near the explorer comes to foresight. */
final class SeasonsBenchmark {
  private static final String BACKUP = "--set refinery.backup-price=12";
  private static final int SEASONS = 20;
  private static final int LIVES = 20;

  /** The explorer was tuned on seeds below 1,000. */
  private static final long FIRST_SEED = Long.getLong("doorprice.bench.seed", 1_000);

  /**
   * Percent above foresight in one campaign. The best fixed prices are those of all its seasons.
   */
  private record Life(
      double first, double lastTen, double fixedInLastTen, double all, double fixedInAll) {}

  private SeasonsBenchmark() {}

  private static void header(PrintStream out) {
    Timing.header(
        out,
        "campaign against negotiate: median seconds. On south-carolina-forest the targets are 10x, then 12x and 2x",
        "case",
        "negotiate",
        "20 seasons",
        "200 seasons",
        "MB, 20",
        "MB, 200",
        "fixed prices");
  }

  static void run(PrintStream out) {
    header(out);
    out.println(row("south-carolina-forest", "", Timing.repeats(5)));
    out.println(
        row(
            "south-carolina-forest",
            "--policy explorer --set seasons.rounds=3",
            Timing.repeats(5)));
  }

  /** Its 200 seasons take minutes. */
  static void slowest(PrintStream out) {
    header(out);
    out.println(row("south-carolina", "", 1));
  }

  private static String row(String scenario, String options, int repeats) {
    var one = new Runs();
    var twenty = new Runs();
    var more = new Runs();
    String given = (BACKUP + " " + options).strip();
    for (int repeat = 0; repeat < repeats; repeat++) {
      one.add(TimedCommand.NEGOTIATE.run(Launcher.CHECKOUT, scenario, given));
      twenty.add(campaign(scenario, given, SEASONS));
      more.add(campaign(scenario, given, 10 * SEASONS));
    }
    return Text.format(
        "| %s | %.2f | %.2f (%.1fx) | %.1f (%.1fx) | %.0f | %.0f (%.2fx) | %s, %s |",
        options.isEmpty() ? scenario : "with the explorer, 3 rounds",
        one.medianSeconds(),
        twenty.medianSeconds(),
        twenty.medianSeconds() / one.medianSeconds(),
        more.medianSeconds(),
        more.medianSeconds() / twenty.medianSeconds(),
        twenty.last().megabytes(),
        more.last().megabytes(),
        more.last().megabytes() / twenty.last().megabytes(),
        twenty.last().json().requiredAt("/fixed/status").asText(),
        more.last().json().requiredAt("/fixed/status").asText());
  }

  private static Timing.Run campaign(String scenario, String options, int seasons) {
    var words =
        new ArrayList<>(
            List.of(
                "campaign",
                scenario,
                "--json",
                "--out",
                Timing.scratch().toString(),
                "--set",
                "seasons.count=" + seasons));
    words.addAll(List.of(options.split(" ", -1)));
    return Launcher.CHECKOUT.run(words);
  }

  static void explorer(PrintStream out) {
    Timing.header(
        out,
        "The explorer with 3 rounds in each of 20 seasons: mean percent above foresight. The target is 0.2 in the last ten",
        "markets",
        "campaigns",
        "season 1",
        "last ten",
        "worst last ten",
        "fixed, last ten",
        "beats fixed",
        "all",
        "fixed, all");
    try (Simulator simulator = Simulator.start()) {
      for (String folder :
          List.of(
              "../shared/real/sc-forest",
              "../shared/cases/state",
              "scenarios/south-carolina-forest")) {
        if (Files.isDirectory(Path.of(folder))) {
          Scenario scenario =
              Scenarios.read(Path.of(folder), Map.of("refinery.backup-price", "12"));
          out.println(
              explorerRow(
                  scenario.name(),
                  simulator,
                  LongStream.range(FIRST_SEED, FIRST_SEED + LIVES)
                      .mapToObj(seed -> scenario.with(Map.of("seed", Long.toString(seed))))));
        }
      }
      out.println(
          explorerRow(
              "synthetic",
              simulator,
              JudgedMarket.under(PaymentRule.DOOR_PRICE).stream()
                  .map(SeasonsBenchmark::withBackup)));
    }
  }

  /** At twice the equilibrium's cost of energy, as $12 nearly is on the real curves. */
  static Scenario withBackup(JudgedMarket market) {
    double price = 2 * market.bound() / market.scenario().settings().get(Setting.ENERGY_MMBTU);
    return market.scenario().with(Map.of("refinery.backup-price", Double.toString(price)));
  }

  private static String explorerRow(String name, Simulator simulator, Stream<Scenario> markets) {
    List<Life> lives =
        markets.toList().parallelStream().map(market -> live(simulator, market)).toList();
    ToDoubleFunction<ToDoubleFunction<Life>> mean =
        figure -> lives.stream().mapToDouble(figure).average().orElseThrow();
    return Text.format(
        "| %s | %d | %.1f | %.3f | %.3f | %.3f | %d | %.2f | %.2f |",
        name,
        lives.size(),
        mean.applyAsDouble(Life::first),
        mean.applyAsDouble(Life::lastTen),
        lives.stream().mapToDouble(Life::lastTen).max().orElseThrow(),
        mean.applyAsDouble(Life::fixedInLastTen),
        lives.stream().filter(life -> life.lastTen < life.fixedInLastTen).count(),
        mean.applyAsDouble(Life::all),
        mean.applyAsDouble(Life::fixedInAll));
  }

  private static Life live(Simulator simulator, Scenario market) {
    var seasons =
        new Seasons(market.with(Map.of("seasons.count", "" + SEASONS, "seasons.rounds", "3")));
    var request =
        new GameRequest(
            market,
            BuiltInPolicies.find("explorer").orElseThrow(),
            BuiltInStrategies.of(market),
            MadeBy.BUILD,
            null);
    try (var campaign = new Campaign(seasons, null)) {
      List<PlayedRun> played = campaign.play(simulator, request::on, Observer.NONE, done -> {});
      List<SeasonCost> best = played.stream().map(PlayedRun::foresight).toList();
      List<SeasonCost> paid = played.stream().map(PlayedRun::negotiated).toList();
      List<SeasonCost> fixed = Yardsticks.of(seasons).fixed().seasons();
      return new Life(
          percentAbove(paid, best, 0, 1),
          percentAbove(paid, best, SEASONS - 10, SEASONS),
          percentAbove(fixed, best, SEASONS - 10, SEASONS),
          percentAbove(paid, best, 0, SEASONS),
          percentAbove(fixed, best, 0, SEASONS));
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static double percentAbove(
      List<SeasonCost> costs, List<SeasonCost> base, int from, int to) {
    ToDoubleFunction<List<SeasonCost>> total =
        all -> all.subList(from, to).stream().mapToDouble(SeasonCost::cost).sum();
    return 100 * (total.applyAsDouble(costs) / total.applyAsDouble(base) - 1);
  }
}
