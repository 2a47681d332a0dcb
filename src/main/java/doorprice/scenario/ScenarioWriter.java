package doorprice.scenario;

import static doorprice.scenario.table.InputTableWriter.cell;
import static doorprice.scenario.table.InputTableWriter.digits;
import static doorprice.scenario.table.InputTableWriter.row;

import doorprice.market.Bracket;
import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Market;
import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.risk.Samples;
import doorprice.scenario.QualityTables.Request;
import doorprice.scenario.table.InputTableWriter;
import doorprice.support.Io;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Writes a scenario's files into a folder. Write the settings last: without them a folder that was
 * cut short cannot pass for a scenario.
 */
final class ScenarioWriter {
  /** The column of feedstocks.csv that says where a row's figures come from. */
  static final String BASIS_COLUMN = "basis";

  private final Path folder;

  ScenarioWriter(Path folder) {
    this.folder = folder;
  }

  static void write(Scenario scenario, List<Settings> others, Path folder) {
    Io.attempt("create " + folder, () -> Files.createDirectories(folder));
    var writer = new ScenarioWriter(folder);
    Request request =
        Stream.concat(Stream.of(scenario.settings()), others.stream())
            .flatMap(one -> one.ofEachBuyer().stream())
            .map(Request::of)
            .reduce(Request.of(scenario.settings()), Request::and);
    QualityTables quality = scenario.tables(request);
    Catalog own = scenario.stated().catalog();
    var catalog = new Catalog(quality.feedstocks(), own.suppliers(), own.lines());
    writer.tables(
        new Market(catalog, scenario.stated().curves()),
        scenario.placedByPosition(),
        scenario.zoneColumn(),
        quality.rivalMiles(),
        Map.of());
    Samples samples = quality.samples();
    if (samples != null) {
      writer.samples(catalog, samples);
    }
    if (others.stream().anyMatch(Settings::hasSeasons)) {
      scenario
          .yields()
          .ifPresent(
              table -> YieldsTable.write(folder, catalog, table.harvests().size(), table::harvest));
    }
    Settings settings = scenario.settings();
    if (settings.isSet(Setting.TURN)) {
      scenario.turnTables().write(folder, catalog);
    }
    // Spelling out a default that has no effect would cause a warning when the file is read.
    var leftOut = new HashSet<>(UnusedSettings.of(scenario).keySet());
    leftOut.removeIf(settings::isSet);
    // These switch features on, and a scenario that uses none need not mention them.
    for (Setting<?> setting : Setting.WRITTEN_ONLY_IF_CHANGED) {
      if (settings.get(setting).equals(setting.fallback())) {
        leftOut.add(setting);
      }
    }
    SettingsFile.write(folder, settings, leftOut::contains);
  }

  /**
   * Writes the three required tables, and any lab results.
   *
   * @param byPosition the suppliers whose miles are left to be computed
   * @param zones by supplier; empty for no such column
   * @param bases by feedstock, where its figures come from; empty for no such column
   */
  void tables(
      Market market,
      Set<String> byPosition,
      List<String> zones,
      RivalMiles rivalMiles,
      Map<String, String> bases) {
    feedstocks(market.catalog().feedstocks(), bases);
    suppliers(market.catalog().suppliers(), byPosition, zones, rivalMiles);
    supply(market);
    MeasurementsTable.write(folder, market.catalog().feedstocks());
  }

  private void feedstocks(List<Feedstock> feedstocks, Map<String, String> bases) {
    var header = new ArrayList<>(Schema.FEEDSTOCKS.columns());
    var others = new TreeSet<String>();
    feedstocks.forEach(one -> others.addAll(one.otherProperties().keySet()));
    others.forEach(name -> FeedstockRow.ENDINGS.forEach(ending -> header.add(name + ending)));
    if (!bases.isEmpty()) {
      header.add(BASIS_COLUMN);
    }
    InputTableWriter.write(
        folder.resolve(Schema.FEEDSTOCKS.fileName()),
        header,
        out -> {
          for (Feedstock feedstock : feedstocks) {
            var cells = new HashMap<>(Map.of("feedstock", cell(feedstock.name())));
            FeedstockRow.of(feedstock)
                .cells()
                .forEach((name, value) -> cells.put(name, digits(value)));
            cells.put(BASIS_COLUMN, cell(bases.getOrDefault(feedstock.name(), "")));
            row(
                out,
                header.stream().map(name -> cells.getOrDefault(name, "")).toArray(String[]::new));
          }
        });
  }

  private void suppliers(
      List<Supplier> suppliers, Set<String> byPosition, List<String> zones, RivalMiles rivalMiles) {
    boolean withMiles = byPosition.size() < suppliers.size();
    boolean withSites = suppliers.stream().anyMatch(supplier -> supplier.site() != null);
    var header = new ArrayList<>(Schema.SUPPLIERS.columns());
    header.removeAll(withMiles ? List.of() : List.of("miles"));
    header.removeAll(withSites ? List.of() : List.of("lat", "lon"));
    header.addAll(zones.isEmpty() ? List.of() : List.of(ZoneColumn.NAME));
    rivalMiles.byRival().keySet().forEach(rival -> header.add(RivalMiles.columnOf(rival)));
    InputTableWriter.write(
        folder.resolve(Schema.SUPPLIERS.fileName()),
        header,
        out -> {
          for (int place = 0; place < suppliers.size(); place++) {
            Supplier supplier = suppliers.get(place);
            var cells = new ArrayList<>(List.of(cell(supplier.id()), cell(supplier.name())));
            if (withMiles) {
              cells.add(byPosition.contains(supplier.id()) ? "" : digits(supplier.miles()));
            }
            Site site = supplier.site();
            if (withSites) {
              cells.add(site == null ? "" : digits(site.lat()));
              cells.add(site == null ? "" : digits(site.lon()));
            }
            if (!zones.isEmpty()) {
              cells.add(cell(zones.get(place)));
            }
            for (List<Double> miles : rivalMiles.byRival().values()) {
              cells.add(miles.get(place).isNaN() ? "" : digits(miles.get(place)));
            }
            row(out, cells.toArray(String[]::new));
          }
        });
  }

  private void supply(Market market) {
    String[] names = lineCells(market.catalog());
    InputTableWriter.write(
        folder.resolve(Schema.SUPPLY.fileName()),
        Schema.SUPPLY.columns(),
        out -> {
          for (int line = 0; line < names.length; line++) {
            for (Bracket bracket : market.curves().get(line).brackets()) {
              row(out, names[line], digits(bracket.farmgateCost()), digits(bracket.tons()));
            }
          }
        });
  }

  private void samples(Catalog catalog, Samples samples) {
    String[] names = lineCells(catalog);
    var header = new ArrayList<>(Schema.SAMPLES.columns());
    header.addAll(new TreeSet<>(samples.others().keySet()));
    Collection<double[][]> columns = samples.byProperty().values();
    InputTableWriter.write(
        folder.resolve(Schema.SAMPLES.fileName()),
        header,
        out -> {
          for (int sample = 0; sample < samples.count(); sample++) {
            String number = Integer.toString(sample + 1);
            for (int line = 0; line < names.length; line++) {
              out.append(number).append(',').append(names[line]);
              for (double[][] column : columns) {
                out.append(',').append(digits(column[line][sample]));
              }
              out.append('\n');
            }
          }
        });
  }

  // The supplier's cell and the feedstock's, made once for all of a line's rows.
  private static String[] lineCells(Catalog catalog) {
    String[] cells = new String[catalog.lines().size()];
    for (int line = 0; line < cells.length; line++) {
      cells[line] =
          cell(catalog.supplierOf(line).id()) + "," + cell(catalog.feedstockOf(line).name());
    }
    return cells;
  }
}
