package doorprice.report.terminal;

import doorprice.market.Bracket;
import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.LabResults;
import doorprice.market.Market;
import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.market.SupplyCurve;
import doorprice.report.Column;
import doorprice.report.PurchaseWords;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.report.Unit;
import doorprice.risk.Limit;
import doorprice.risk.RiskMethod;
import doorprice.risk.Samples;
import doorprice.scenario.ExactMethod;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Rival;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What check understood of a scenario. */
public record ScenarioReport(
    String scenario,
    int suppliers,
    int feedstocks,
    int lines,
    List<String> priceKeys,
    long brackets,
    Map<String, Double> tons,
    double availableMmbtu,
    @Nullable Site refinery,
    int samples,
    boolean samplesFromFile,
    Map<String, Map<String, Integer>> labResults,
    List<Limit> limits,
    Map<String, Object> settings,
    Map<String, List<String>> unusedColumns,
    List<String> warnings) {

  public static ScenarioReport of(Scenario scenario, List<String> warnings) {
    Market market = scenario.market();
    Catalog catalog = market.catalog();
    Samples samples = scenario.samples();
    return new ScenarioReport(
        scenario.name(),
        catalog.suppliers().size(),
        catalog.feedstocks().size(),
        catalog.lines().size(),
        catalog.pricing().keyNames(),
        market.curves().stream().mapToLong(curve -> curve.brackets().size()).sum(),
        catalog.named(catalog.sumByFeedstock(market.maxTons())),
        scenario.availableMmbtu(),
        scenario.refinery(),
        samples == null ? scenario.settings().get(Setting.SAMPLES) : samples.count(),
        samples != null,
        labCounts(catalog, scenario.settings().properties()),
        scenario.settings().limits(),
        scenario.settings().resolved(),
        scenario.unusedColumns(),
        warnings);
  }

  /** By feedstock, its rows in measurements.csv and how many of them give each property. */
  private static Map<String, Map<String, Integer>> labCounts(
      Catalog catalog, List<String> properties) {
    var byFeedstock = new LinkedHashMap<String, Map<String, Integer>>();
    for (Feedstock feedstock : catalog.feedstocks()) {
      LabResults results = feedstock.labResults();
      if (!results.isEmpty()) {
        var counts = new LinkedHashMap<>(Map.of("rows", results.rows().size()));
        properties.forEach(
            property -> counts.putIfAbsent(property, results.values(property).count()));
        byFeedstock.put(feedstock.name(), counts);
      }
    }
    return byFeedstock;
  }

  public void print(Terminal terminal, Scenario source) {
    Settings given = source.settings();
    terminal.line(
        Text.format(
            "%s is valid. Suppliers: %,d; feedstocks: %,d; lines: %,d; brackets: %,d.",
            scenario, suppliers, feedstocks, lines, brackets));
    if (!given.get(Setting.NOTE).isEmpty()) {
      terminal.line(given.get(Setting.NOTE));
    }
    terminal.line("");
    terminal.table(feedstockTable(source.market(), given));
    terminal.line("");
    double demand = given.get(Setting.ENERGY_MMBTU);
    terminal.line(
        Text.format(
            "Demand    %s MMBtu a year%s, with at most %s %% ash",
            Text.whole(demand),
            availableMmbtu > 0
                ? Text.format(" (%.1f %% of the supply)", 100 * demand / availableMmbtu)
                : "",
            given.get(Setting.ASH_LIMIT_PERCENT)));
    limits.stream().skip(1).forEach(limit -> terminal.line("Limit     " + describe(limit)));
    PurchaseWords.remedyPrices(given.remedies())
        .forEach(price -> terminal.line("Remedy    " + price));
    terminal.line("Payment   " + payment(source));
    terminal.line("Refinery  " + place(source));
    terminal.line("Quality   " + quality(given));
    otherSources(source).forEach(line -> terminal.line("          " + line));
    terminal.line(
        ("Policy    " + given.get(Setting.POLICY))
            + ("; purchase " + Text.word(given.get(Setting.PURCHASE)))
            + (given.pricesMayFall() ? "" : "; prices may only rise"));
    if (given.hasStrategy()) {
      terminal.line("Strategy  " + source.followers().describe());
    }
    given
        .rivals()
        .forEach(
            rival -> terminal.line("Rival     " + rival.name() + ": " + describe(rival, given)));
    unusedColumns.forEach(
        (file, names) ->
            terminal.paragraph(
                "Columns of " + file + " that were not used: " + String.join(", ", names)));
  }

  private static String describe(Limit limit) {
    return Text.format(
        "%s, with risk %s; it varies by %s",
        PurchaseWords.limit(limit), limit.risk(), Text.word(limit.variesBy()));
  }

  private static String describe(Rival rival, Settings given) {
    if (!rival.reacts()) {
      return "a standing bid for " + String.join(", ", rival.prices().keySet());
    }
    Settings own = given.ofBuyer(rival.name());
    return Text.format(
        "%s MMBtu a year, with at most %s %% ash; policy %s; %s",
        Text.whole(own.get(Setting.ENERGY_MMBTU)),
        own.get(Setting.ASH_LIMIT_PERCENT),
        rival.policyName(),
        PaymentRule.of(own).describe());
  }

  private String payment(Scenario source) {
    PaymentRule rule = source.paymentRule();
    boolean unused = source.hasZoneColumn() && !rule.usesZoneColumn();
    return rule.describe()
        + "; "
        + Text.count(priceKeys.size(), "price")
        + (unused ? ". The zone column is not used: set pricing.zones = column" : "");
  }

  private String quality(Settings given) {
    RiskMethod method = given.get(Setting.RISK_METHOD);
    if (method == RiskMethod.EXACT) {
      return "the ranges of feedstocks.csv; risk method exact";
    }
    String source =
        samplesFromFile ? "from samples.csv" : "drawn with seed " + given.get(Setting.SEED);
    return Text.format("%,d samples, %s; risk method %s", samples, source, Text.word(method));
  }

  /** Where values come from, apart from what {@link #quality} says. */
  private static List<String> otherSources(Scenario source) {
    Settings given = source.settings();
    Samples fromFile = ExactMethod.isChosen(given) ? null : source.samples();
    var lines = new ArrayList<String>();
    for (String property : given.properties()) {
      if (fromFile != null && fromFile.of(property) == null) {
        lines.add(
            property
                + " is not in samples.csv, so it is drawn with seed "
                + given.get(Setting.SEED));
      }
    }
    for (Feedstock feedstock : source.market().catalog().feedstocks()) {
      if (!feedstock.labResults().isEmpty()) {
        lines.add(feedstock.name() + " is drawn from " + counted(feedstock.labResults(), given));
      }
    }
    return lines;
  }

  private static String counted(LabResults results, Settings given) {
    var parts = new StringJoiner(", ", Text.count(results.rows().size(), "lab result") + " (", ")");
    for (String property : given.properties()) {
      int count = results.values(property).count();
      parts.add(
          count == 0
              ? property + " from feedstocks.csv"
              : Text.format("%,d for %s", count, property));
    }
    return parts.toString();
  }

  private Table<Feedstock> feedstockTable(Market market, Settings given) {
    Catalog catalog = market.catalog();
    Map<Feedstock, List<SupplyCurve>> curves =
        IntStream.range(0, lines)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    catalog::feedstockOf,
                    Collectors.mapping(market.curves()::get, Collectors.toList())));
    Function<Feedstock, Stream<Double>> costs =
        one ->
            curves.getOrDefault(one, List.of()).stream()
                .flatMap(curve -> curve.brackets().stream().map(Bracket::farmgateCost));
    return Table.of(catalog.feedstocks())
        .column("feedstock", Feedstock::name)
        .column("suppliers", Unit.WHOLE, one -> curves.getOrDefault(one, List.of()).size())
        .column("tons", Unit.TONS, one -> tons.get(one.name()))
        .column(
            "farmgate from", Unit.PRICE, one -> costs.apply(one).min(Double::compare).orElse(null))
        .column("to", Unit.PRICE, one -> costs.apply(one).max(Double::compare).orElse(null))
        .column("ash %", Unit.DECIMAL, Feedstock::meanAshPercent)
        .column("MMBtu/t", Unit.DECIMAL, Feedstock::meanHeatMmbtu)
        .columns(given.otherProperties().stream().map(ScenarioReport::means).toList());
  }

  private static Column<Feedstock> means(String property) {
    return Column.text(
        property,
        "",
        one -> Double.isNaN(one.mean(property)) ? "" : Limit.format(property, one.mean(property)));
  }

  private static String place(Scenario scenario) {
    DoubleSummaryStatistics miles =
        scenario.market().catalog().suppliers().stream()
            .mapToDouble(Supplier::miles)
            .summaryStatistics();
    String reach =
        Text.format("%,.0f to %,.0f miles from its suppliers", miles.getMin(), miles.getMax())
            + (scenario.roadFactor() > 1 ? "; road factor " + scenario.roadFactor() : "");
    Site site = scenario.refinery();
    if (site == null) {
      return reach;
    }
    String how = scenario.settings().isSet(Setting.REFINERY_LAT) ? "as set" : "the best site";
    return Text.format("at %.4f, %.4f (%s), %s", site.lat(), site.lon(), how, reach);
  }
}
