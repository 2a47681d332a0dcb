package doorprice.scenario;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.LabResults;
import doorprice.market.Line;
import doorprice.market.Market;
import doorprice.market.Supplier;
import doorprice.market.SupplyCurve;
import doorprice.risk.Samples;
import doorprice.scenario.QualityTables.Request;
import doorprice.scenario.SupplyTable.Curve;
import doorprice.scenario.table.DecimalMark;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.TextFile;
import doorprice.support.BadInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads all of a scenario's files, and goes on after a fault so as to report every one. */
final class ScenarioReader {
  private final ScenarioSource folder;
  private final InputFaults faults = new InputFaults();
  private final Ids feedstockIds = new Ids("feedstock", Schema.FEEDSTOCKS, faults);
  private final Ids supplierIds = new Ids("supplier", Schema.SUPPLIERS, faults);
  private final Map<Schema, InputTable> opened = new EnumMap<>(Schema.class);
  private PropertyColumns properties = new PropertyColumns(List.of(), false);

  /** What the tables say. The miles that come from a position are still NaN. */
  private record Contents(Market market, ZoneColumn zones, QualityTables quality) {}

  private ScenarioReader(ScenarioSource folder) {
    this.folder = folder;
  }

  static Scenario read(ScenarioSource folder, Map<String, String> overrides) {
    var reader = new ScenarioReader(folder);
    Settings settings = SettingsFile.read(folder, overrides, reader.faults);
    List<String> ofSettings = reader.faults.warnings();
    Request request =
        settings == null
            ? new Request(Feedstock.BASIC_PROPERTIES, false, true, List.of())
            : Request.of(settings);
    Contents contents = reader.tables(request);
    Catalog catalog = contents.market().catalog();
    // Each request is read once, so a study's games neither wait for the files nor see them change.
    var answers = new ConcurrentHashMap<>(Map.of(request, contents.quality()));
    answers.put(request.withoutSamples(), contents.quality().withoutSamples());
    return new Scenario(
        folder.name(),
        Objects.requireNonNull(settings),
        Siting.of(contents.market(), Siting.withoutMiles(catalog.suppliers()), settings),
        contents.zones(),
        asked ->
            answers.computeIfAbsent(
                asked, later -> new ScenarioReader(folder).again(later, catalog, ofSettings)),
        new YieldsTable.Source(folder),
        settings.isSet(Setting.TURN) ? TurnTables.read(folder, catalog) : TurnTables.NONE);
  }

  private QualityTables again(Request request, Catalog before, List<String> ofSettings) {
    Contents contents = tables(request);
    Catalog catalog = contents.market().catalog();
    if (!basicFigures(catalog).equals(basicFigures(before))
        || !catalog.suppliers().equals(before.suppliers())
        || !catalog.lines().equals(before.lines())) {
      throw new BadInputException(
          folder.name() + ": its tables have changed since they were read; open it again");
    }
    return new QualityTables(
        catalog.feedstocks(),
        contents.quality().samples(),
        contents.quality().rivalMiles(),
        notes(ofSettings));
  }

  private static List<Feedstock> basicFigures(Catalog catalog) {
    return catalog.feedstocks().stream().map(one -> one.with(LabResults.NONE, Map.of())).toList();
  }

  private Contents tables(Request request) {
    properties = new PropertyColumns(request.properties(), request.bySupplier());
    InputTable table = open(Schema.FEEDSTOCKS);
    List<Feedstock> feedstocks =
        table == null ? List.of() : FeedstocksTable.read(table, feedstockIds, properties);
    table = open(Schema.SUPPLIERS);
    SuppliersTable.Contents suppliers =
        table == null
            ? SuppliersTable.Contents.NONE
            : SuppliersTable.read(table, supplierIds, request.rivals(), faults);
    List<Curve> curves = curves();
    List<Line> lines = curves.stream().map(Curve::line).toList();
    table = openIfThere(Schema.MEASUREMENTS);
    if (table != null) {
      Ids bySupplier = request.bySupplier() ? supplierIds : null;
      if (request.bySupplier()) {
        Schema.refuseIfRepeated(table, MeasurementsTable.SUPPLIER, faults);
      }
      feedstocks = MeasurementsTable.read(table, feedstocks, feedstockIds, bySupplier, properties);
    }
    List<String> notFound = properties.notFound();
    table = request.samples() || !notFound.isEmpty() ? openIfThere(Schema.SAMPLES) : null;
    Samples samples =
        table == null
            ? null
            : new SamplesTable(table, supplierIds, feedstockIds, lines, properties).read();
    faults.stopIfFaulty();
    for (String property : notFound) {
      double[][] sampled = samples == null ? null : samples.of(property);
      if (table != null && sampled != null) {
        feedstocks = SampledRanges.addTo(feedstocks, property, sampled, lines, table);
      }
    }

    List<Integer> order =
        IntStream.range(0, suppliers.suppliers().size())
            .boxed()
            .sorted(Comparator.comparing(supplierIds::spelling))
            .toList();
    Market market = market(feedstocks, suppliers.suppliers(), order, curves);
    warnOfUnused(market.catalog());
    return new Contents(
        market,
        suppliers.zones().inOrder(order),
        new QualityTables(
            feedstocks,
            request.samples() ? samples : null,
            suppliers.rivalMiles().inOrder(order),
            notes(List.of())));
  }

  private FileNotes notes(List<String> earlierWarnings) {
    var byFile = new TreeMap<String, List<String>>();
    opened.forEach((schema, table) -> byFile.put(schema.fileName(), table.unusedColumns()));
    byFile.values().removeIf(List::isEmpty);
    return new FileNotes(
        Stream.concat(earlierWarnings.stream(), faults.warnings().stream()).toList(),
        Collections.unmodifiableMap(byFile),
        Objects.requireNonNull(opened.get(Schema.FEEDSTOCKS)).label(),
        feedstockIds.lines());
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

  private @Nullable InputTable openIfThere(Schema schema) {
    return folder.has(schema.fileName()) ? open(schema) : null;
  }

  private @Nullable InputTable open(Schema schema) {
    TextFile file = folder.open(schema.fileName(), Limits.TABLE_BYTES, faults);
    InputTable table = file == null ? null : schema.open(file, properties, faults);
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
}
