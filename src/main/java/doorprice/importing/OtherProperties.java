package doorprice.importing;

import static doorprice.scenario.table.InputTableWriter.toSixDecimals;
import static java.util.Comparator.comparing;

import doorprice.importing.Labels.Label;
import doorprice.market.Feedstock;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.table.Quantity;
import doorprice.scenario.unit.ContentUnit.Basis;
import doorprice.scenario.unit.StatedUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/**
 * Reads a lab table's properties other than ash and heat: moisture in percent of wet weight, and
 * the rest for a dry ton, in the file's own unit. What is not clear is left empty, with a warning.
 */
final class OtherProperties {
  private static final StatedUnit WET = StatedUnit.of("wet");

  private final Layout layout;
  private final InputTable table;
  private final RowQuality quality;
  private final Map<String, String> units;
  private final Map<String, LabHeading> parsed = new HashMap<>();
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Map<String, Integer> carried = new LinkedHashMap<>();

  /** The units are by property. Its first value in any file sets one, which the rest must have. */
  OtherProperties(Layout layout, RowQuality quality, Map<String, String> units) {
    this.layout = layout;
    this.quality = quality;
    this.units = units;
    table = layout.table();
    columns.put(Feedstock.MOISTURE, layout.index(ColumnRole.MOISTURE));
    for (int index : layout.free().all().toList()) {
      String property = heading(index).property();
      boolean numeric =
          table.preview().holdsNumbers(index)
              || table.preview().values(index).stream().anyMatch(cell -> cell.startsWith("<"));
      if (!property.isEmpty() && (numeric || !heading(index).unit().isEmpty())) {
        columns.merge(property, index, BinaryOperator.minBy(comparing(i -> heading(i).basis())));
      }
    }
  }

  /** The current row's values, by property. */
  Map<String, Double> read(Label resource) {
    var values = new HashMap<String, Double>();
    columns.forEach(
        (property, index) -> {
          double value =
              Cells.isMissing(table.text(index)) ? Double.NaN : value(property, index, resource);
          if (!Double.isNaN(value)) {
            values.put(property, toSixDecimals(value));
            carried.put(property, index);
          }
        });
    return values;
  }

  /** The column of each property that gave a value. */
  Map<String, Integer> carried() {
    return carried;
  }

  private double value(String property, int index, Label resource) {
    LabHeading own = heading(index);
    LabHeading ofRow = parsed.computeIfAbsent(wordsInRow(index), LabHeading::of);
    Basis basis = own.basis() == Basis.UNSTATED ? ofRow.basis() : own.basis();
    if (basis == Basis.OTHER) {
      return leftEmpty(index, "it is for air-dried or ash-free matter");
    }
    if (property.equals(Feedstock.MOISTURE)) {
      units.put(property, "%");
      double percent = quality.moisture(layout.numbers(ColumnRole.MOISTURE));
      return percent < 100 ? percent : leftEmpty(index, "it is not clearly a percent below 100");
    }
    String unit =
        table.text(index).endsWith("%") ? "%" : ofRow.unit().isEmpty() ? own.unit() : ofRow.unit();
    double value = table.asWrittenIfClear(new Column(index, property, Quantity.CONTENT));
    if (basis == Basis.WET && !Double.isNaN(value)) {
      var wet = new RowFigure(table, new Column(index, property, Quantity.ASH), WET);
      try {
        value = quality.convert(wet, value, resource, 1);
      } catch (Unclear e) {
        return leftEmpty(index, "it is for wet weight, and the row has no moisture as received");
      }
      layout.remark(index, "was converted to a dry basis");
    } else if (basis == Basis.UNSTATED
        && layout.figure(layout.numbers(ColumnRole.ASH)).conversion().dryPower() != 0) {
      layout.remark(index, "states no basis and is taken as dry, though the ash is for wet weight");
    }
    if (!(value >= 0 && value <= (unit.equals("%") ? 100 : Quantity.CONTENT.max()))) {
      return leftEmpty(index, "it is not a plain number, or is out of range");
    }
    boolean sameUnit = units.computeIfAbsent(property, first -> unit).equals(unit);
    return sameUnit ? value : leftEmpty(index, "earlier results have another unit");
  }

  /** The row's cells of the table's column of bases, and of a column of units beside this one. */
  private String wordsInRow(int index) {
    var stating = new ArrayList<>(table.units().columnsFor(layout.numbers(ColumnRole.ASH)));
    stating.retainAll(table.units().columnsFor(layout.numbers(ColumnRole.HEAT)));
    List<String> names = layout.header();
    if (index + 1 < names.size() && Cells.key(names.get(index + 1)).matches(".*units?")) {
      stating.add(index + 1);
    }
    return index == layout.index(ColumnRole.MOISTURE)
        ? ""
        : stating.stream().map(table::text).collect(Collectors.joining(" "));
  }

  private LabHeading heading(int index) {
    String words = layout.header().get(index) + " " + table.preview().underHeader(index);
    return parsed.computeIfAbsent(words, LabHeading::of);
  }

  private double leftEmpty(int index, String cause) {
    layout.remark(index, "is left empty, as " + cause);
    return Double.NaN;
  }
}
