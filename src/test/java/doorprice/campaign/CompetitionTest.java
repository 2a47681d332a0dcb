package doorprice.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import doorprice.actors.GameRequest;
import doorprice.actors.Simulator;
import doorprice.comparison.BuyerSeason;
import doorprice.comparison.PlayedRun;
import doorprice.game.Observer;
import doorprice.journal.Summary;
import doorprice.market.Catalog;
import doorprice.market.Pricing;
import doorprice.policy.BuiltInPolicies;
import doorprice.replay.LineIndex;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Seasons;
import doorprice.scenario.Setting;
import doorprice.strategy.BuiltInStrategies;
import doorprice.support.MadeBy;
import doorprice.testing.Markets;
import doorprice.testing.TempFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CompetitionTest {
  private static final int MOST_TURNS = 7;

  private final Map<String, double[]> miles = new TreeMap<>();

  /** A small market with one or two rivals who react, and often a standing bid. */
  private Scenario market(long seed, Path folder) throws IOException {
    var random = new Random(seed);
    Scenario alone = Markets.small(seed);
    Scenarios.write(alone.with(Map.of("risk.samples", "6", "risk.check-samples", "100")), folder);
    Catalog catalog = alone.market().catalog();
    List<String> rows = new ArrayList<>(Files.readAllLines(folder.resolve("suppliers.csv")));
    miles.clear();
    for (String rival : List.of("ash", "birch", "steady")) {
      // A rival at the refinery's own distances makes netbacks tie.
      boolean nextDoor = random.nextInt(3) == 0;
      miles.put(
          rival,
          catalog.suppliers().stream()
              .mapToDouble(one -> nextDoor ? one.miles() : random.nextInt(150))
              .toArray());
      for (int row = 0; row < rows.size(); row++) {
        rows.set(
            row, rows.get(row) + "," + (row == 0 ? "miles_" + rival : miles.get(rival)[row - 1]));
      }
    }
    Files.write(folder.resolve("suppliers.csv"), rows);
    double demand = alone.settings().get(Setting.ENERGY_MMBTU);
    var settings = new HashMap<String, String>();
    settings.put("refinery.backup-price", "" + (10 + random.nextInt(20)));
    settings.put("competition.step", List.of("0", "0.25", "1", "5").get(random.nextInt(4)));
    settings.put("competition.turns", "" + MOST_TURNS);
    settings.put("seasons.count", "2");
    settings.put("seasons.rounds", "8");
    for (String rival : List.of("ash", "birch").subList(0, 1 + random.nextInt(2))) {
      settings.put("rivals." + rival + ".energy-mmbtu", "" + demand * (0.2 + random.nextDouble()));
      settings.put(
          "rivals." + rival + ".pricing.freight-share",
          List.of("0", "0", "0.5", "1").get(random.nextInt(4)));
      settings.put(
          "rivals." + rival + ".policy",
          List.of("equilibrium", "equilibrium", "ladder", "explorer").get(random.nextInt(4)));
    }
    if (random.nextBoolean()) {
      double breakEven = alone.market().curves().get(0).breakEven(1);
      settings.put(
          "rivals.steady.prices." + catalog.feedstockOf(0).name(),
          "" + (Math.max(0, breakEven) + 10 * random.nextDouble()));
    }
    return Scenarios.read(folder, settings);
  }

  private static void assertCosts(double found, OptionalDouble due) {
    due.ifPresent(cost -> assertThat(found).isCloseTo(cost, within(2e-6 * (1 + Math.abs(cost)))));
  }

  @Property(seed = "33", tries = 40)
  void aCampaignFollowsTheRulesAndItsBestRepliesEqualBruteForce(@ForAll long seed)
      throws Exception {
    try (var temp = TempFolder.create();
        Simulator simulator = Simulator.start()) {
      Scenario scenario = market(seed, temp.path());
      var seasons = new Seasons(scenario);
      var request =
          new GameRequest(
              scenario,
              BuiltInPolicies.find("equilibrium").orElseThrow(),
              BuiltInStrategies.of(scenario),
              MadeBy.BUILD,
              null);
      try (var campaign = new Campaign(seasons, null)) {
        List<PlayedRun> played =
            campaign.play(
                simulator, new BuyersPlayers(request, Map.of()), Observer.NONE, done -> {});
        for (int season : List.of(1, 2)) {
          follow(
              seasons.season(season),
              played.stream().filter(run -> run.season() == season).toList());
        }
      }
    }
  }

  private void follow(Scenario season, List<PlayedRun> played) {
    var referee = new Referee(season, miles);
    Pricing pricing = season.market().catalog().pricing();
    var lines = new LineIndex(season.market().catalog());
    List<String> buyers = season.settings().buyers();
    var floors = new HashMap<String, double[]>();
    var last = new HashMap<String, Summary.Deal>();
    Predicate<String> sitsOut =
        buyer ->
            last.containsKey(buyer)
                && Arrays.stream(referee.held(buyer)).sum() >= 0.999 * last.get(buyer).tons();
    int seat = season.settings().season() - 1;
    int turns = 0;
    for (; turns < MOST_TURNS && !buyers.stream().allMatch(sitsOut); seat++) {
      String buyer = buyers.get(seat % buyers.size());
      if (sitsOut.test(buyer)) {
        continue;
      }
      PlayedRun turn = played.get(turns++);
      assertThat(turn.place())
          .isEqualTo(new CampaignPlace(season.settings().season(), buyer, turns));
      double[] floor = floors.computeIfAbsent(buyer, first -> new double[pricing.keys().size()]);
      double[] prices = pricing.inKeyOrder(turn.bought().prices());
      double[] tons = lines.tonsByLine(turn.bought().purchases());
      assertCosts(
          turn.bought().cost(),
          OptionalDouble.of(referee.bills(buyer, true).applyAsDouble(prices)));
      assertCosts(turn.summary().equilibrium().cost(), referee.bestReply(buyer, floor, true));
      for (int key = 0; key < floor.length; key++) {
        assertThat(prices[key]).isGreaterThanOrEqualTo(floor[key]);
        floor[key] = pricing.sumByKey(tons)[key] > 1e-6 ? prices[key] : floor[key];
      }
      referee.hold(buyer, prices, tons);
      last.put(buyer, turn.bought());
    }

    List<BuyerSeason> ends = BuyerSeason.of(played);
    assertThat(played).hasSize(turns + buyers.size());
    assertThat(ends).extracting(BuyerSeason::buyer).isEqualTo(buyers);
    double[] noFloors = new double[pricing.keys().size()];
    for (BuyerSeason end : ends) {
      assertThat(end.end().settled()).isEqualTo(buyers.stream().allMatch(sitsOut));
      assertCosts(
          end.cost(),
          OptionalDouble.of(
              referee.finalCost(end.buyer(), pricing.inKeyOrder(last.get(end.buyer()).prices()))));
      assertCosts(end.bestReply(), referee.bestReply(end.buyer(), noFloors, true));
      assertCosts(end.end().alone(), referee.bestReply(end.buyer(), noFloors, false));
    }
    assertNoLineOversells(season, referee, ends);
  }

  private static void assertNoLineOversells(
      Scenario season, Referee referee, List<BuyerSeason> ends) {
    Pricing pricing = season.market().catalog().pricing();
    var lines = new LineIndex(season.market().catalog());
    for (int line = 0; line < season.market().curves().size(); line++) {
      var sales = new ArrayList<Referee.Claim>();
      for (BuyerSeason end : ends) {
        Summary.Deal deal = end.purchase().bought();
        sales.add(
            referee.sale(
                end.buyer(),
                line,
                pricing.inKeyOrder(deal.prices()),
                lines.tonsByLine(deal.purchases())[line]));
      }
      sales.removeIf(sale -> sale.tons() < 1e-6);
      for (Referee.Claim sale : sales) {
        double atThisPriceOrMore =
            sales.stream()
                .filter(other -> other.netback() >= sale.netback())
                .mapToDouble(Referee.Claim::tons)
                .sum();
        assertThat(atThisPriceOrMore)
            .isLessThanOrEqualTo(referee.best(line, sale.netback()) * (1 + 1e-8));
      }
    }
  }
}
