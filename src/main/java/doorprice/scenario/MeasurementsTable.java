package doorprice.scenario;

import static doorprice.scenario.table.InputTableWriter.cell;
import static doorprice.scenario.table.InputTableWriter.digits;
import static doorprice.scenario.table.InputTableWriter.row;

import doorprice.market.Feedstock;
import doorprice.market.LabResult;
import doorprice.market.LabResults;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.table.InputTableWriter;
import doorprice.support.Io;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads and writes measurements.csv, which holds the feedstocks' lab results. */
public final class MeasurementsTable {
  public static final String FILE_NAME = Schema.MEASUREMENTS.fileName();

  static final String SUPPLIER = "supplier";

  private final InputTable table;
  private final Ids ids;
  private final int feedstockColumn;
  private final PropertyColumns properties;
  private final List<Column> columns;
  private final @Nullable Ids suppliers;
  private final int supplierColumn;
  private final Map<Integer, List<LabResult>> byFeedstock = new HashMap<>();
  private final Set<Integer> withUnusualHeat = new HashSet<>();
  private int rowCount;

  private MeasurementsTable(
      InputTable table, Ids ids, @Nullable Ids suppliers, PropertyColumns properties) {
    this.table = table;
    this.ids = ids;
    feedstockColumn = Schema.index(table, "feedstock");
    this.properties = properties;
    columns = properties.in(table);
    this.suppliers = suppliers;
    supplierColumn = suppliers == null ? -1 : Schema.index(table, SUPPLIER);
  }

  /**
   * The feedstocks, which are numbered as their ids are, each with its lab results.
   *
   * @param suppliers null unless the results go by supplier
   */
  static List<Feedstock> read(
      InputTable table,
      List<Feedstock> feedstocks,
      Ids ids,
      @Nullable Ids suppliers,
      PropertyColumns properties) {
    var reader = new MeasurementsTable(table, ids, suppliers, properties);
    new SummaryRows(table, reader.feedstockColumn)
        .forEachOtherRow(() -> ids.has(table, reader.feedstockColumn), reader::readRow);
    if (reader.rowCount == 0 && table.line() > 0 && !table.unusedColumns().isEmpty()) {
      table.warn(0, "there are no lab results for ash, heat or a property that has a limit");
    } else if (reader.rowCount == 0) {
      table.faultAsEmpty("there are no lab results; add rows with ash or heat, or remove the file");
    }
    var measured = new ArrayList<Feedstock>();
    for (int index = 0; index < feedstocks.size(); index++) {
      List<LabResult> rows = reader.byFeedstock.getOrDefault(index, List.of());
      Feedstock feedstock = feedstocks.get(index).with(LabResults.of(rows));
      LabWarnings.of(feedstock, properties.names()).forEach(warning -> table.warn(0, warning));
      measured.add(feedstock);
    }
    return measured;
  }

  private void readRow() {
    if (columns.stream().noneMatch(table::has)) {
      return;
    }
    if (rowCount++ == Limits.LAB_RESULTS) {
      stopAtLimit(table);
      return;
    }
    int feedstock = ids.find(table, feedstockColumn);
    var values = new HashMap<String, Double>();
    for (Column column : columns) {
      double value =
          table.has(column) ? properties.number(table, column.name(), column) : Double.NaN;
      if (!Double.isNaN(value)) {
        values.put(column.name(), value);
        if (column.name().equals(Feedstock.HEAT)) {
          checkHeat(feedstock, column, value);
        }
      }
    }
    byFeedstock
        .computeIfAbsent(feedstock, unseen -> new ArrayList<>())
        .add(LabResult.of(values, supplier()));
  }

  private void checkHeat(int feedstock, Column column, double mmbtu) {
    if (mmbtu == 0) {
      refuseZeroHeat(table, column);
    } else if (UnitWarnings.isUnusualHeat(mmbtu) && withUnusualHeat.add(feedstock)) {
      table.warn(table.line(), "heat " + digits(mmbtu) + UnitWarnings.UNUSUAL_HEAT);
    }
  }

  private @Nullable String supplier() {
    if (suppliers == null
        || (Cells.isMissing(table.text(supplierColumn)) && !suppliers.has(table, supplierColumn))) {
      return null;
    }
    int supplier = suppliers.find(table, supplierColumn);
    return supplier == Ids.UNKNOWN ? null : suppliers.spelling(supplier);
  }

  /** Ends the reading of a table that has more lab results than the limit. */
  public static void stopAtLimit(InputTable table) {
    table.stopAtLimit(Limits.LAB_RESULTS, "lab results", "use fewer");
  }

  /** A heat of 0 most likely stands for one that was not measured. */
  public static void refuseZeroHeat(InputTable table, Column heat) {
    table.fault(heat.name() + " is 0; if it was not measured, leave the cell empty");
  }

  /** Writes these feedstocks' lab results. If they have none, it removes the folder's table. */
  public static void write(Path folder, List<Feedstock> feedstocks) {
    // An older table would be read as this scenario's, whatever the case of its name.
    Path older = new ScenarioSource.OnDisk(folder).locate(FILE_NAME);
    Io.attempt("remove " + older, () -> Files.deleteIfExists(older));
    List<LabResult> all =
        feedstocks.stream().flatMap(one -> one.labResults().rows().stream()).toList();
    if (all.isEmpty()) {
      return;
    }
    var header = new ArrayList<>(Schema.MEASUREMENTS.columns());
    all.stream()
        .flatMap(one -> one.others().keySet().stream())
        .distinct()
        .sorted()
        .forEach(header::add);
    List<String> measured = List.copyOf(header.subList(1, header.size()));
    boolean withSuppliers = all.stream().anyMatch(one -> one.supplier() != null);
    header.addAll(withSuppliers ? List.of(SUPPLIER) : List.of());
    InputTableWriter.write(
        folder.resolve(FILE_NAME),
        header,
        out -> {
          for (Feedstock feedstock : feedstocks) {
            for (LabResult result : feedstock.labResults().rows()) {
              var cells = new ArrayList<>(List.of(cell(feedstock.name())));
              measured.forEach(property -> cells.add(cellOf(result.value(property))));
              if (withSuppliers) {
                cells.add(cell(Objects.requireNonNullElse(result.supplier(), "")));
              }
              row(out, cells.toArray(String[]::new));
            }
          }
        });
  }

  private static String cellOf(@Nullable Double value) {
    return value == null ? "" : digits(value);
  }
}
