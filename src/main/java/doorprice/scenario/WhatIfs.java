package doorprice.scenario;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.market.Bracket;
import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Line;
import doorprice.market.Market;
import doorprice.market.SupplyCurve;
import doorprice.risk.Samples;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The market and the samples that the tables would give if they were edited as the settings under
 * {@code supply} and {@code feedstocks} say. The refinery stays where it is.
 */
record WhatIfs(Market market, @Nullable Samples samples) {
  static WhatIfs of(Settings settings, Market stated, @Nullable Samples samples) {
    double extraCost = settings.get(Setting.SUPPLY_EXTRA_COST);
    if (settings.cells().isEmpty() && settings.get(Setting.SUPPLY_FACTOR) == 1 && extraCost == 0) {
      return new WhatIfs(stated, samples);
    }
    Catalog catalog = stated.catalog();
    settings.cells().forEach(cell -> requireKnown(cell, catalog, settings));
    List<Feedstock> feedstocks =
        catalog.feedstocks().stream().map(one -> edited(one, settings)).toList();
    double[] factors = feedstocks.stream().mapToDouble(one -> factorOf(one, settings)).toArray();
    var kept = new ArrayList<Integer>();
    var curves = new ArrayList<SupplyCurve>();
    for (int line = 0; line < catalog.lines().size(); line++) {
      int feedstock = catalog.lines().get(line).feedstock();
      SupplyCurve before = stated.curves().get(line);
      double miles = catalog.supplierOf(line).miles();
      double haulage = feedstocks.get(feedstock).haulage(miles);
      SupplyCurve curve =
          scaled(
              before,
              factors[feedstock],
              extraCost,
              // A market that was made in code may have haulage of its own.
              haulage == catalog.feedstockOf(line).haulage(miles) ? before.haulage() : haulage);
      if (curve.maxTons() > 0) {
        kept.add(line);
        curves.add(curve);
      }
    }
    List<Line> lines = kept.stream().map(catalog.lines()::get).toList();
    return new WhatIfs(
        new Market(new Catalog(feedstocks, catalog.suppliers(), lines), curves),
        samples == null ? null : ofLines(samples, kept));
  }

  static SupplyCurve scaled(SupplyCurve curve, double factor, double extraCost, double haulage) {
    return new SupplyCurve(
        curve.brackets().stream()
            .map(one -> new Bracket(one.farmgateCost() + extraCost, one.tons() * factor))
            .toList(),
        haulage);
  }

  private static double factorOf(Feedstock feedstock, Settings settings) {
    Setting<Double> own = new CellSetting(feedstock.name(), CellSetting.FACTOR).setting();
    return settings.get(Setting.SUPPLY_FACTOR) * settings.find(own).orElse(1.0);
  }

  static Samples ofLines(Samples samples, List<Integer> lines) {
    Map<String, double[][]> byProperty = samples.byProperty();
    byProperty.replaceAll(
        (property, all) -> lines.stream().map(line -> all[line]).toArray(double[][]::new));
    return Samples.of(samples.count(), byProperty);
  }

  /** Refuses a setting that names a feedstock which is not among these. */
  static void requireFeedstock(
      String name, List<String> names, Settings settings, Setting<?> setting) {
    if (!names.contains(name)) {
      settings.refuse(
          setting,
          (quote(name) + " is not in feedstocks.csv; did you mean ")
              + (quote(Text.nearest(name, names).orElseThrow()) + "?"));
    }
  }

  private static void requireKnown(CellSetting cell, Catalog catalog, Settings settings) {
    requireFeedstock(cell.feedstock(), catalog.feedstockNames(), settings, cell.setting());
    var columns = new ArrayList<>(FeedstockRow.REQUIRED);
    columns.add(CellSetting.FACTOR);
    settings.otherProperties().forEach(other -> columns.addAll(FeedstockRow.columnsOf(other)));
    if (!columns.contains(cell.column())) {
      settings.refuse(
          cell.setting(),
          (quote(cell.column()) + " is not a column that is read; choose one of ")
              + (String.join(", ", columns) + ". Another property is read once it has a limit"));
    }
  }

  private static Feedstock edited(Feedstock feedstock, Settings settings) {
    List<CellSetting> own = cellsOf(feedstock, settings);
    if (own.isEmpty()) {
      return feedstock;
    }
    var cells = new HashMap<>(FeedstockRow.of(feedstock).cells());
    // A constant takes the place of a range.
    own.forEach(cell -> FeedstockRow.columnsOf(cell.column()).forEach(cells::remove));
    own.forEach(cell -> cells.put(cell.column(), settings.get(cell.setting())));
    return new FeedstockRow(cells)
        .feedstock(
            feedstock.name(),
            settings.otherProperties(),
            problem -> settings.refuse(blamed(own, problem).setting(), problem))
        .with(feedstock.labResults());
  }

  private static CellSetting blamed(List<CellSetting> cells, String problem) {
    return cells.stream()
        .filter(cell -> problem.contains(cell.column()))
        .findFirst()
        .orElse(cells.get(0));
  }

  private static List<CellSetting> cellsOf(Feedstock feedstock, Settings settings) {
    return settings.cells().stream()
        .filter(cell -> cell.feedstock().equals(feedstock.name()))
        .toList();
  }

  /** Of cells that look like a slip, or whose property comes from another table. */
  List<String> warnings(Settings settings) {
    var warnings = new ArrayList<String>();
    for (Feedstock feedstock : market.catalog().feedstocks()) {
      for (CellSetting cell : cellsOf(feedstock, settings)) {
        String key = cell.setting().key();
        String property = FeedstockRow.propertyOf(cell.column());
        if (!feedstock.labResults().values(property).isEmpty()) {
          warnings.add(key + " has no effect: the lab results in measurements.csv are used");
        } else if (samples != null
            && samples.of(property) != null
            && !ExactMethod.isChosen(settings)) {
          warnings.add(
              key
                  + " has no effect on the purchase, which is chosen on samples.csv;"
                  + " set quality.samples-file = ignore to draw samples instead");
        }
        UnitWarnings.of(feedstock).stream()
            .filter(slip -> slip.contains(cell.column()))
            .forEach(slip -> warnings.add(key + ": " + slip));
      }
    }
    return warnings;
  }
}
