package doorprice.ledger;

import static doorprice.testing.TestRuns.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.actors.Simulator;
import doorprice.game.BlendFigures;
import doorprice.game.Observer;
import doorprice.journal.Event;
import doorprice.journal.Summary;
import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Market;
import doorprice.policy.BlindPolicy;
import doorprice.policy.Move;
import doorprice.policy.PolicySource;
import doorprice.replay.LineIndex;
import doorprice.risk.Samples;
import doorprice.scenario.Scenario;
import doorprice.strategy.BuiltInStrategies;
import doorprice.support.Seeds;
import doorprice.testing.Markets;
import doorprice.testing.TempFolder;
import doorprice.testing.TestRuns;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import net.jqwik.api.statistics.Statistics;

class LedgerPropertiesTest {
  private static final Map<String, String> PUSH_BACK =
      Map.of(
          "market.absent-chance", "0.1",
          "market.hold-out-chance", "0.2",
          "market.min-margin", "1",
          "market.reply-delay-hours", "8");

  private Simulator simulator;

  @BeforeProperty
  void start() {
    simulator = Simulator.startForRoundsOnly();
  }

  @AfterProperty
  void stop() {
    simulator.close();
  }

  @Provide
  Arbitrary<Map<String, String>> rulesAndStrategies() {
    return Combinators.combine(
            Arbitraries.of("0", "0.4", "1"),
            Arbitraries.of("none", "50/100", "column", "supplier"),
            Arbitraries.of(BuiltInStrategies.names()))
        .as(
            (share, zones, strategy) ->
                Map.of(
                    "pricing.freight-share", share,
                    "pricing.zones", zones,
                    "suppliers.strategy", strategy));
  }

  @Property(seed = "1", generation = GenerationMode.EXHAUSTIVE)
  void everyRoundsLinesAddUpToItsCostAndProfit(
      @ForAll("rulesAndStrategies") Map<String, String> settings) throws IOException {
    Scenario scenario = drawnScenario(settings);
    try (var temp = TempFolder.create()) {
      Path run = temp.path();
      var events = new ArrayList<Event>();
      Summary summary = play(scenario, run, events);
      List<JsonNode> rows = TestRuns.rows(run, "ledger --rounds 1-");
      assertThat(rows).hasSize(summary.rounds() * scenario.market().curves().size());
      rows.forEach(row -> assertLineAddsUp(scenario, row));
      assertRoundsAddUp(scenario, events, rows);
      if (summary.deal() != null) {
        List<JsonNode> deal = TestRuns.rows(run, "ledger");
        assertClose(sum(deal, "revenue") + sum(deal, "handling"), summary.deal().cost());
        assertClose(sum(deal, "profit"), summary.deal().supplierProfit());
      }
      Statistics.collect(summary.deal() != null);
      Statistics.coverage(deals -> deals.check(true).percentage(percent -> percent > 60));
    }
  }

  @Property(seed = "30", tries = 16, shrinking = ShrinkingMode.OFF)
  void theBillIsTheCostWithRemediesAndDockage(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    Scenario scenario =
        withAshBySupplier(Markets.of(seed, 4, 1), random)
            .with(
                Map.of(
                    "refinery.backup-price", List.of("", "0.01", "9", "14").get(random.nextInt(4)),
                    "refinery.cleaning-price", List.of("2", "30").get(random.nextInt(2)),
                    "pricing.freight-share", List.of("0", "0.4").get(random.nextInt(2)),
                    "pricing.ash-dockage", "15",
                    "pricing.ash-dockage-above", "0.8"));
    try (var temp = TempFolder.create()) {
      var events = new ArrayList<Event>();
      Summary.Deal deal = play(scenario, temp.path(), events).deal();
      List<JsonNode> rows = TestRuns.rows(temp.path(), "ledger --rounds 1-");

      assertRoundsAddUp(scenario, events, rows);
      rows.stream()
          .filter(row -> !row.get("supplier").isNull())
          .forEach(row -> assertLineAddsUp(scenario, row));
      if (deal != null) {
        for (String label : List.of("supplier", "feedstock")) {
          List<JsonNode> groups = TestRuns.rows(temp.path(), "ledger --by " + label);
          assertClose(sum(groups, "bill"), deal.cost());
          assertClose(sum(groups, "cleaned_percent_tons"), deal.cleanedPercentTons());
        }
        Statistics.collect(
            deal.tons() == 0 ? "no tons" : deal.cleanedPercentTons() > 0 ? "cleaned" : "other");
      }
      Statistics.coverage(
          deals ->
              List.of("no tons", "cleaned")
                  .forEach(kind -> deals.check(kind).count(count -> count > 0)));
    }
  }

  private static Scenario withAshBySupplier(Scenario drawn, Random random) {
    int lines = drawn.market().curves().size();
    double[][] ash = new double[lines][];
    double[][] heat = new double[lines][];
    Arrays.setAll(ash, line -> random.doubles(3, 0.5, 2).toArray());
    Arrays.setAll(heat, line -> random.doubles(3, 14, 17).toArray());
    return new Scenario(
        "given", drawn.settings(), drawn.market(), null, new Samples(3, ash, heat), List.of());
  }

  /**
   * Each combination gets a market of its own, and some also take-all, push-back or tipping fees.
   */
  private static Scenario drawnScenario(Map<String, String> given) {
    long seed = Seeds.derive(1, "ledger", new TreeMap<>(given).toString());
    var random = new Random(seed);
    Scenario drawn = Markets.withTippingFees(Markets.of(seed, 4, 1), 30 * random.nextInt(2));
    Market zoned = drawn.market().under(0, List.of("n", "s"), List.of("n", "s", "s", "n"));
    var settings = new HashMap<>(given);
    settings.put("negotiation.purchase", random.nextInt(4) == 0 ? "take-all" : "partial");
    settings.put("risk.check-samples", "100");
    settings.putAll(random.nextInt(3) == 0 ? PUSH_BACK : Map.of());
    return new Scenario("drawn", drawn.settings(), zoned, null, null, List.of()).with(settings);
  }

  private Summary play(Scenario scenario, Path run, List<Event> events) {
    // Each price key has a price of its own, so that a line which got another's would show.
    BlindPolicy rising =
        game ->
            game.round() > 5
                ? Move.stop("done")
                : game.postByKey(key -> 25.5 * game.round() + Math.floorMod(key.hashCode(), 17));
    var observer =
        new Observer() {
          @Override
          public void recorded(List<Event> more) {
            events.addAll(more);
          }
        };
    return simulator
        .play(scenario, new PolicySource("rising", () -> rising), run, observer)
        .await();
  }

  private static void assertLineAddsUp(Scenario scenario, JsonNode row) {
    Catalog catalog = scenario.market().catalog();
    int line =
        new LineIndex(catalog).of(row.get("supplier").asText(), row.get("feedstock").asText());
    Feedstock feedstock = catalog.feedstockOf(line);
    double tons = row.get("sold_tons").asDouble();
    double miles = row.get("miles").asDouble();
    List<JsonNode> one = List.of(row);

    assertClose(
        sum(one, "revenue"), sum(one, "farmgate_cost") + sum(one, "haulage") + sum(one, "profit"));
    assertClose(sum(one, "profit"), sum(one, "distance_profit") + sum(one, "bracket_profit"));
    assertClose(
        sum(one, "haulage"), tons * (feedstock.haulFixed() + feedstock.haulPerMile() * miles));
    assertClose(
        sum(one, "handling"), tons * (feedstock.processingCost() + feedstock.storageCost()));
    assertClose(
        sum(one, "revenue"),
        tons * sum(one, "price") + sum(one, "freight") - row.path("dock").asDouble());
    assertClose(row.path("dock").asDouble(), tons * catalog.pricing().dock(line));
    assertThat(sum(one, "distance_profit")).isGreaterThan(-1e-3);
  }

  /** Against the figures of the game itself, which does not use the replay. */
  private static void assertRoundsAddUp(
      Scenario scenario, List<Event> events, List<JsonNode> rows) {
    Market market = scenario.market();
    double[] prices = {};
    for (Event event : events) {
      if (event instanceof Event.PricesPosted posted) {
        prices =
            market.catalog().pricing().keyNames().stream()
                .mapToDouble(posted.prices()::get)
                .toArray();
      } else if (event instanceof Event.Purchase purchase) {
        List<JsonNode> round =
            rows.stream().filter(row -> row.get("round").asInt() == purchase.round()).toList();
        double[] tons = new LineIndex(market.catalog()).tonsByLine(purchase.purchases());
        assertClose(sum(round, "bill"), purchase.cost());
        assertClose(
            sum(round, "revenue")
                + sum(round, "handling")
                + round.stream()
                    .mapToDouble(
                        row ->
                            row.path("backup_cost").asDouble()
                                + row.path("cleaning_cost").asDouble())
                    .sum(),
            purchase.cost());
        assertClose(sum(round, "profit"), BlendFigures.supplierProfit(market, prices, tons));
        assertClose(sum(round, "sold_tons"), purchase.tons());
        assertClose(
            sum(round, "offered_tons"),
            purchase.offeredTons().values().stream().mapToDouble(Double::doubleValue).sum());
      }
    }
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-6 + 1e-9 * Math.abs(expected)));
  }
}
