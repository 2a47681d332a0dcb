package doorprice.bench;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.actors.GameRequest;
import doorprice.actors.Simulator;
import doorprice.campaign.BuyersPlayers;
import doorprice.campaign.Campaign;
import doorprice.comparison.PlayedRun;
import doorprice.game.Observer;
import doorprice.market.Supplier;
import doorprice.policy.BuiltInPolicies;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Seasons;
import doorprice.scenario.Setting;
import doorprice.strategy.BuiltInStrategies;
import doorprice.support.Io;
import doorprice.support.MadeBy;
import doorprice.support.Text;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * What a turn takes beside a negotiation without rivals, and how near the explorer comes to its
 * best reply.
 */
final class RivalsBenchmark {
  private static final String BUNDLED = "south-carolina-rivals";
  private static final int WARM_UPS = 3;

  /** The explorer was tuned on seed 1. */
  private static final long FIRST_SEED = Long.getLong("doorprice.bench.seed", 1_000);

  private RivalsBenchmark() {}

  static void run(PrintStream out) {
    Timing.header(
        out,
        "A turn against a negotiation without rivals, both recorded, in a warm JVM: median milliseconds. The target is 1.5x",
        "every buyer plays",
        "turns",
        "negotiation",
        "a turn",
        "with the final purchases and lone equilibria");
    try (Simulator simulator = Simulator.start()) {
      for (String policy : List.of("equilibrium", "ladder", "explorer")) {
        out.println(timesOf(policy, simulator));
      }
    }
  }

  private static String timesOf(String policy, Simulator simulator) {
    Scenario scenario = Scenarios.readBundled(BUNDLED).with(everyRivalPlays(policy));
    Scenario alone = scenario.aloneAs(CampaignPlace.REFINERY);
    var negotiations = new DescriptiveStatistics();
    var turns = new DescriptiveStatistics();
    var wholes = new DescriptiveStatistics();
    int count = 0;
    for (int repeat = -WARM_UPS; repeat < Timing.repeats(7); repeat++) {
      long start = System.nanoTime();
      request(alone, policy).start(simulator, Timing.scratch(), Observer.NONE).await();
      var ends = new ArrayList<>(List.of(System.nanoTime()));
      count =
          play(
                      scenario,
                      policy,
                      simulator,
                      Launcher.emptyFolder(),
                      () -> ends.add(System.nanoTime()))
                  .size()
              - scenario.settings().buyers().size();
      if (repeat >= 0) {
        negotiations.addValue((ends.get(0) - start) / 1e6);
        turns.addValue((ends.get(count) - ends.get(0)) / 1e6 / count);
        wholes.addValue((System.nanoTime() - ends.get(0)) / 1e6 / count);
      }
    }
    double base = negotiations.getPercentile(50);
    return Text.format(
        "| %s | %d | %.0f | %.0f (%.2fx) | %.0f (%.2fx) |",
        policy,
        count,
        base,
        turns.getPercentile(50),
        turns.getPercentile(50) / base,
        wholes.getPercentile(50),
        wholes.getPercentile(50) / base);
  }

  static void explorer(PrintStream out) {
    Timing.header(
        out,
        "The explorer against rivals who play their best reply: regret of its turns, percent. The target is a mean under 0.5",
        "markets",
        "rounds",
        "campaigns",
        "turns",
        "mean",
        "worst",
        "first turns",
        "later turns");
    Scenario bundled = Scenarios.readBundled(BUNDLED).with(everyRivalPlays("equilibrium"));
    List<Scenario> real =
        LongStream.range(FIRST_SEED, FIRST_SEED + 20)
            .mapToObj(seed -> bundled.with(Map.of("seed", "" + seed)))
            .toList();
    List<Scenario> synthetic =
        JudgedMarket.under(PaymentRule.DOOR_PRICE).stream()
            .filter(RivalsBenchmark::fitsInFiles)
            .map(RivalsBenchmark::withRival)
            .toList();
    try (Simulator simulator = Simulator.start()) {
      for (String rounds : List.of("30", "6")) {
        out.println(regrets(BUNDLED, real, rounds, simulator));
        out.println(regrets("synthetic", synthetic, rounds, simulator));
      }
    }
  }

  // A rival's miles must be written down, and some markets are scaled beyond what a file may hold.
  private static boolean fitsInFiles(JudgedMarket market) {
    return market.scenario().market().catalog().feedstocks().stream()
        .allMatch(feedstock -> feedstock.haulage(1) - feedstock.haulage(0) < 10);
  }

  /**
   * One of 60 % of the refinery's size, whose miles are those of the suppliers in reverse order.
   */
  private static Scenario withRival(JudgedMarket market) {
    Scenario alone = SeasonsBenchmark.withBackup(market);
    Path folder = Timing.scratch();
    Scenarios.write(alone, folder);
    List<Supplier> suppliers = alone.market().catalog().suppliers();
    Io.attempt(
        "add a rival's miles",
        () -> {
          List<String> rows = new ArrayList<>(Files.readAllLines(folder.resolve("suppliers.csv")));
          for (int row = 0; row < rows.size(); row++) {
            rows.set(
                row,
                rows.get(row)
                    + ","
                    + (row == 0 ? "miles_mill" : suppliers.get(suppliers.size() - row).miles()));
          }
          return Files.write(folder.resolve("suppliers.csv"), rows);
        });
    return Scenarios.read(
        folder,
        Map.of(
            "rivals.mill.policy",
            "equilibrium",
            "competition.turns",
            "12",
            "rivals.mill.energy-mmbtu",
            "" + 0.6 * alone.settings().get(Setting.ENERGY_MMBTU)));
  }

  private static String regrets(
      String name, List<Scenario> markets, String rounds, Simulator simulator) {
    List<PlayedRun> turns =
        markets.parallelStream()
            .flatMap(
                market ->
                    play(
                        market.with(Map.of("seasons.rounds", rounds)),
                        "explorer",
                        simulator,
                        null,
                        () -> {})
                        .stream())
            .filter(
                run ->
                    run.place().takesTurn() && run.place().buyer().equals(CampaignPlace.REFINERY))
            .toList();
    Function<Predicate<Integer>, DoubleSummaryStatistics> of =
        wanted ->
            turns.stream()
                .filter(run -> wanted.test(run.place().turn()))
                .mapToDouble(run -> run.summary().comparison().regretHighPercent())
                .summaryStatistics();
    return Text.format(
        "| %s | %s | %d | %d | %.3f | %.2f | %.3f | %.3f |",
        name,
        rounds,
        markets.size(),
        turns.size(),
        of.apply(turn -> true).getAverage(),
        of.apply(turn -> true).getMax(),
        of.apply(turn -> turn == 1).getAverage(),
        of.apply(turn -> turn > 1).getAverage());
  }

  /** Eight buyers share the imported demand, a quarter of the supply. It takes minutes. */
  static void national(PrintStream out) {
    Timing.header(
        out,
        "Eight buyers on the real US curves, with -Xmx2g",
        "every buyer plays",
        "counties",
        "turns",
        "settled",
        "seconds",
        "peak MB");
    NationalMarket.imported()
        .ifPresent(
            folder -> {
              Scenario scenario = Scenarios.read(Path.of(folder), Map.of());
              String demand = "energy-mmbtu=" + scenario.settings().get(Setting.ENERGY_MMBTU) / 8;
              for (String policy : List.of("equilibrium", "explorer")) {
                var words =
                    new ArrayList<>(
                        List.of(
                            "campaign",
                            folder,
                            "--json",
                            "--out=" + Timing.scratch(),
                            "--policy=" + policy,
                            "--set=refinery.backup-price=12",
                            "--set=refinery." + demand));
                for (int rival = 1; rival < 8; rival++) {
                  // Two rows of sites, from Texas to the Atlantic.
                  for (String setting :
                      List.of(
                          "lat=" + (33 + 7 * (rival % 2)),
                          "lon=" + (-99 + 3 * rival),
                          demand,
                          "policy=" + policy)) {
                    words.add("--set=rivals.plant" + rival + "." + setting);
                  }
                }
                Timing.Run run = Timing.doorprice("-Xmx2g", words.toArray(String[]::new));
                JsonNode result = run.json();
                out.println(
                    Text.format(
                        "| %s | %d | %d | %s | %.0f | %.0f |",
                        policy,
                        scenario.market().catalog().suppliers().size(),
                        result.get("turns").size(),
                        result.at("/seasons/0/settled"),
                        run.seconds(),
                        run.megabytes()));
              }
            });
  }

  private static Map<String, String> everyRivalPlays(String policy) {
    return Map.of("rivals.eastover.policy", policy, "rivals.marlboro.policy", policy);
  }

  private static GameRequest request(Scenario scenario, String policy) {
    return new GameRequest(
        scenario,
        BuiltInPolicies.find(policy).orElseThrow(),
        BuiltInStrategies.of(scenario),
        MadeBy.BUILD,
        null);
  }

  private static List<PlayedRun> play(
      Scenario scenario, String policy, Simulator simulator, Path folder, Runnable afterEach) {
    try (var campaign = new Campaign(new Seasons(scenario), folder)) {
      return campaign.play(
          simulator,
          new BuyersPlayers(request(scenario, policy), Map.of()),
          Observer.NONE,
          done -> afterEach.run());
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
