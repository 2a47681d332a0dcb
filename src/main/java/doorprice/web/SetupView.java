package doorprice.web;

import doorprice.journal.Event;
import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.market.Pricing;
import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.replay.RecordedRun;
import doorprice.risk.Remedies;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.scenario.geo.CensusShapes;
import doorprice.support.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What stays the same throughout a run.
 *
 * @param name the run's folder, without its path
 * @param season null unless the run is one of a campaign's
 * @param turn 0 for a final purchase, and null unless rivals react
 * @param seed as text, because a browser's numbers cannot hold every long
 * @param ownSamples whether samples.csv stands in for drawn samples
 * @param timesReplies whether the log says when each reply arrived
 * @param marketTerms the push-back that is on, in words
 * @param fewZones whether each round's digest holds every price
 */
record SetupView(
    String id,
    String name,
    @Nullable Integer season,
    @Nullable Integer turn,
    @Nullable RivalsView rivals,
    String scenario,
    String note,
    String policy,
    boolean informed,
    String seed,
    boolean ownSamples,
    String purchase,
    double energyMmbtu,
    double ashLimitPercent,
    List<LimitView> limits,
    Remedies remedies,
    double roundCost,
    boolean timesReplies,
    boolean pushBack,
    List<String> marketTerms,
    boolean risingPrices,
    StrategyView strategy,
    RuleView rule,
    List<String> zones,
    boolean fewZones,
    List<KeyRow> keys,
    List<String> feedstocks,
    List<FeedstockView> feedstockFacts,
    List<SupplierRow> suppliers,
    @Nullable Site refinery,
    CensusShapes.Shapes shapes) {

  /**
   * A supplier. Its lines follow those of the one before it.
   *
   * @param tons all that it has
   * @param feedstocks the position of each line's feedstock
   * @param zone its position among the zones; -1 if there are none
   * @param keys the position of each line's price key
   */
  record SupplierRow(
      String id,
      String name,
      double miles,
      @Nullable Site site,
      double tons,
      List<Integer> feedstocks,
      int zone,
      List<Integer> keys,
      boolean followsStrategy) {}

  /** A price key, with the positions of its feedstock and of its zone, or -1 for no zone. */
  record KeyRow(String name, int feedstock, int zone) {}

  static SetupView of(ServedRun folder, String name, Scenario scenario) {
    RecordedRun run = folder.open();
    Event.RunStarted start = run.started();
    Catalog catalog = scenario.market().catalog();
    Pricing pricing = catalog.pricing();
    var zones = new HashMap<@Nullable String, Integer>();
    pricing.zones().forEach(zone -> zones.put(zone, zones.size()));
    return new SetupView(
        folder.id(),
        String.valueOf(folder.path().getFileName()),
        folder.season(),
        scenario.settings().place().turn(),
        RivalsView.of(folder, scenario),
        name,
        scenario.settings().get(Setting.NOTE),
        start.policy(),
        start.informed(),
        Long.toString(start.seed()),
        scenario.samples() != null,
        start.purchase(),
        start.energyMmbtu(),
        start.ashLimitPercent(),
        scenario.settings().limits().stream().map(limit -> LimitView.of(limit, scenario)).toList(),
        scenario.settings().remedies(),
        scenario.settings().get(Setting.ROUND_COST),
        run.timesEveryEvent(),
        scenario.settings().suppliersPushBack(),
        marketTerms(scenario.settings()),
        !scenario.settings().pricesMayFall(),
        StrategyView.of(scenario),
        RuleView.of(scenario),
        pricing.zones(),
        PriceDigest.hasFewZones(pricing),
        pricing.keys().stream()
            .map(key -> new KeyRow(key.name(), key.feedstock(), zones.getOrDefault(key.zone(), -1)))
            .toList(),
        catalog.feedstockNames(),
        FeedstockView.of(scenario),
        supplierRows(scenario, zones),
        scenario.refinery(),
        CensusShapes.around(catalog.suppliers()));
  }

  private static List<String> marketTerms(Settings settings) {
    var terms = new ArrayList<String>();
    BiConsumer<Setting<Double>, DoubleFunction<String>> ifOn =
        (setting, words) -> {
          if (settings.get(setting) > 0) {
            terms.add(words.apply(settings.get(setting)));
          }
        };
    ifOn.accept(Setting.REPLY_DELAY_HOURS, hours -> "mean delay " + digits(hours, 0) + " h");
    if (settings.timePasses()) {
      terms.add("deadline " + digits(settings.get(Setting.DEADLINE_HOURS), 0) + " h");
    }
    ifOn.accept(Setting.ABSENT_CHANCE, chance -> digits(chance, 2) + " % absent");
    ifOn.accept(Setting.LEAVE_CHANCE, chance -> digits(chance, 2) + " % leave each round");
    String rounds = Text.count(settings.get(Setting.HOLD_OUT_ROUNDS), "round");
    ifOn.accept(
        Setting.HOLD_OUT_CHANCE, chance -> digits(chance, 2) + " % hold out up to " + rounds);
    ifOn.accept(Setting.MIN_MARGIN, margin -> "least margin " + Text.price(margin));
    ifOn.accept(Setting.ROUND_COST, cost -> Text.price(cost) + " a round");
    return terms;
  }

  private static String digits(double value, int powerOfTen) {
    return BigDecimal.valueOf(value)
        .movePointRight(powerOfTen)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static List<SupplierRow> supplierRows(
      Scenario scenario, Map<@Nullable String, Integer> zones) {
    Market market = scenario.market();
    Catalog catalog = market.catalog();
    var supplierRows = new ArrayList<SupplierRow>();
    for (Supplier supplier : catalog.suppliers()) {
      var feedstocks = new ArrayList<Integer>();
      var keys = new ArrayList<Integer>();
      double tons = 0;
      int index = supplierRows.size();
      for (int line = catalog.firstLineOf(index); line < catalog.firstLineOf(index + 1); line++) {
        feedstocks.add(catalog.lines().get(line).feedstock());
        keys.add(catalog.pricing().keyOf(line));
        tons += market.curves().get(line).maxTons();
      }
      supplierRows.add(
          new SupplierRow(
              supplier.id(),
              supplier.name(),
              supplier.miles(),
              supplier.site(),
              tons,
              feedstocks,
              zones.getOrDefault(catalog.pricing().zoneOf(index), -1),
              keys,
              scenario.followers().hasStrategy(supplier.id())));
    }
    return supplierRows;
  }
}
