package doorprice.scenario;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Line;
import doorprice.market.Market;
import doorprice.market.Supplier;
import doorprice.market.SupplyCurve;
import doorprice.risk.Samples;
import doorprice.scenario.SupplyTable.Curve;
import doorprice.scenario.table.DecimalMark;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.TextFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads all of a scenario's files, and goes on after a fault so as to report every one. */
final class ScenarioReader {
  private final ScenarioSource folder;
  private final InputFaults faults = new InputFaults();
  private final Ids feedstockIds = new Ids("feedstock", Schema.FEEDSTOCKS, faults);
  private final Ids supplierIds = new Ids("supplier", Schema.SUPPLIERS, faults);
  private final Map<Schema, InputTable> opened = new EnumMap<>(Schema.class);

  ScenarioReader(ScenarioSource folder) {
    this.folder = folder;
  }

  Scenario read(Map<String, String> overrides) {
    Settings settings = SettingsFile.read(folder, overrides, faults);
    InputTable table = open(Schema.FEEDSTOCKS);
    List<Feedstock> feedstocks =
        table == null ? List.of() : FeedstocksTable.read(table, feedstockIds);
    table = open(Schema.SUPPLIERS);
    SuppliersTable.Contents suppliers =
        table == null ? SuppliersTable.Contents.NONE : SuppliersTable.read(table, supplierIds);
    List<Curve> curves = curves();
    feedstocks = withLabResults(feedstocks);
    boolean ignored =
        settings != null && settings.get(Setting.SAMPLES_FILE) == Setting.SamplesFile.IGNORE;
    Optional<Samples> samples =
        ignored ? Optional.empty() : samples(curves.stream().map(Curve::line).toList());
    faults.stopIfFaulty();

    List<Integer> order =
        IntStream.range(0, suppliers.suppliers().size())
            .boxed()
            .sorted(Comparator.comparing(supplierIds::spelling))
            .toList();
    Market market = market(feedstocks, suppliers.suppliers(), order, curves);
    Catalog catalog = market.catalog();
    warnOfUnused(catalog);

    ScenarioSource source = folder; // So that the scenario does not keep this reader in memory.
    return new Scenario(
        folder.name(),
        Objects.requireNonNull(settings),
        Siting.of(market, Siting.withoutMiles(catalog.suppliers()), settings),
        suppliers.zones().inOrder(order),
        ignored ? () -> new ScenarioReader(source).lateSamples(catalog) : () -> samples,
        new FileNotes(List.copyOf(faults.warnings()), unusedColumns()));
  }

  private Map<String, List<String>> unusedColumns() {
    var byFile = new TreeMap<String, List<String>>();
    opened.forEach((schema, table) -> byFile.put(schema.fileName(), table.unusedColumns()));
    byFile.values().removeIf(List::isEmpty);
    return Collections.unmodifiableMap(byFile);
  }

  // Often a supply.csv that was cut short, or a row of totals.
  private void warnOfUnused(Catalog catalog) {
    var suppliers = new LinkedHashSet<>(catalog.suppliers().stream().map(Supplier::id).toList());
    var feedstocks = new LinkedHashSet<>(catalog.feedstockNames());
    for (int line = 0; line < catalog.lines().size(); line++) {
      suppliers.remove(catalog.supplierOf(line).id());
      feedstocks.remove(catalog.feedstockOf(line).name());
    }
    for (Set<String> unused : List.of(suppliers, feedstocks)) {
      if (!unused.isEmpty()) {
        String others = unused.size() == 1 ? "" : " and " + (unused.size() - 1) + " more";
        String first = InputFaults.quote(unused.iterator().next());
        faults.warn(Schema.SUPPLY.fileName(), 0, "there are no tons for " + first + others);
      }
    }
  }

  private @Nullable InputTable open(Schema schema) {
    TextFile file = folder.open(schema.fileName(), Limits.TABLE_BYTES, faults);
    InputTable table = file == null ? null : schema.open(file, faults);
    if (table != null) {
      table.assume(markOfFilesLike(table));
      opened.put(schema, table);
    }
    return table;
  }

  // Files with the same separator were most likely saved by the same program.
  private @Nullable DecimalMark markOfFilesLike(InputTable table) {
    List<DecimalMark> marks =
        opened.values().stream()
            .filter(earlier -> earlier.header().separator() == table.header().separator())
            .map(InputTable::decimalMark)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    return marks.size() == 1 ? marks.get(0) : null;
  }

  /** Sorted as a catalog's lines are. */
  private List<Curve> curves() {
    InputTable table = open(Schema.SUPPLY);
    if (table == null) {
      return List.of();
    }
    var curves = new ArrayList<>(SupplyTable.read(table, supplierIds, feedstockIds));
    boolean idsKnown = supplierIds.size() > 0 && feedstockIds.size() > 0;
    if (curves.isEmpty() && idsKnown) {
      table.faultAsEmpty("there is nothing to buy; add a row with some tons");
    }
    supplierIds.keepSpellings();
    curves.sort(
        Comparator.<Curve, String>comparing(curve -> supplierIds.spelling(curve.line().supplier()))
            .thenComparingInt(curve -> curve.line().feedstock()));
    return curves;
  }

  private List<Feedstock> withLabResults(List<Feedstock> feedstocks) {
    InputTable table = folder.has(MeasurementsTable.FILE_NAME) ? open(Schema.MEASUREMENTS) : null;
    return table == null ? feedstocks : MeasurementsTable.read(table, feedstocks, feedstockIds);
  }

  private Optional<Samples> samples(List<Line> lines) {
    InputTable table = folder.has(Schema.SAMPLES.fileName()) ? open(Schema.SAMPLES) : null;
    if (table == null) {
      return Optional.empty();
    }

    return Optional.ofNullable(new SamplesTable(table, supplierIds, feedstockIds, lines).read());
  }

  private Market market(
      List<Feedstock> feedstocks, List<Supplier> asRead, List<Integer> order, List<Curve> curves) {
    int[] places = new int[order.size()];
    var suppliers = new ArrayList<Supplier>();
    for (int index : order) {
      places[index] = suppliers.size();
      Supplier read = asRead.get(index);
      String id = supplierIds.spelling(index);
      String name = read.name().isEmpty() ? id : read.name();
      suppliers.add(new Supplier(id, name, read.miles(), read.site()));
    }
    var lines = new ArrayList<Line>();
    var supply = new ArrayList<SupplyCurve>();
    for (Curve curve : curves) {
      var line = new Line(places[curve.line().supplier()], curve.line().feedstock());
      double miles = suppliers.get(line.supplier()).miles();
      lines.add(line);
      supply.add(
          new SupplyCurve(curve.brackets(), feedstocks.get(line.feedstock()).haulage(miles)));
    }
    return new Market(new Catalog(feedstocks, suppliers, lines), supply);
  }

  /** A samples.csv that was ignored, read if a later override turns it on. */
  private Optional<Samples> lateSamples(Catalog catalog) {
    supplierIds.declareAll(catalog.suppliers().stream().map(Supplier::id).toList());
    feedstockIds.declareAll(catalog.feedstockNames());
    Optional<Samples> samples = samples(catalog.lines());
    faults.stopIfFaulty();
    return samples;
  }
}
