package doorprice.scenario;

import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.Quantity;
import doorprice.scenario.unit.StatedUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The columns {@code miles_RIVAL} of suppliers.csv.
 *
 * @param byRival by supplier; NaN where a cell is empty
 */
record RivalMiles(Map<String, List<Double>> byRival) {
  static final RivalMiles NONE = new RivalMiles(Map.of());

  static String columnOf(String rival) {
    return "miles_" + rival;
  }

  /**
   * Whether a header has that form, with a name that could pass for a unit, as the a of miles_a
   * does for a year.
   */
  static boolean mayBeColumn(String header) {
    return header.matches("(?i)miles_(?!(mi|miles?|km)$)[a-z\\d]+");
  }

  /** NaN unless it is stated. */
  double of(String rival, int supplier) {
    List<Double> miles = byRival.get(rival);
    return miles == null ? Double.NaN : miles.get(supplier);
  }

  /** The same columns, with the suppliers at these positions first to last. */
  RivalMiles inOrder(List<Integer> order) {
    var sorted = new TreeMap<String, List<Double>>();
    byRival.forEach((rival, miles) -> sorted.put(rival, order.stream().map(miles::get).toList()));
    return new RivalMiles(sorted);
  }

  /** Collects the columns while their table is read. */
  static final class Collector {
    private final InputTable table;
    private final Map<String, InputTable.Column> columns = new TreeMap<>();
    private final Map<String, List<Double>> miles = new TreeMap<>();

    /** {@code ownMiles} is the column of the miles to the refinery. */
    Collector(InputTable table, List<String> rivals, int ownMiles, InputFaults faults) {
      this.table = table;
      List<String> header = table.header().names();
      List<String> keys = rivals.stream().map(rival -> Cells.key(columnOf(rival))).toList();
      for (String rival : rivals) {
        String name = columnOf(rival);
        int index = Schema.index(table, name);
        String found = index < 0 ? "" : Cells.key(header.get(index));
        if (index >= 0 && index == ownMiles) {
          table.faultInHeader(
              name
                  + " reads as the distance to the refinery too; give the rival a name that is no unit");
        } else if (found.equals(Cells.key(name))) {
          Schema.refuseIfRepeated(table, name, faults);
          // A rival's name must not be taken for a unit.
          columns.put(rival, table.numbers(index, name, Quantity.MILES, StatedUnit.of("")));
        } else if (index >= 0 && !keys.contains(found)) {
          table.faultInHeader(
              InputFaults.quote(header.get(index))
                  + " is not read; name it "
                  + name
                  + ", and give it in miles");
        }
      }
      if (columns.size() < rivals.size()) {
        header.stream()
            .filter(name -> mayBeColumn(name) && !keys.contains(Cells.key(name)))
            .forEach(
                name ->
                    table.warn(
                        table.header().line(),
                        InputFaults.quote(name) + " is not used, as no rival has that name"));
      }
    }

    void readRow() {
      columns.forEach(
          (rival, column) ->
              miles
                  .computeIfAbsent(rival, first -> new ArrayList<>())
                  .add(table.has(column) ? table.number(column) : Double.NaN));
    }

    RivalMiles result() {
      return new RivalMiles(miles);
    }
  }
}
