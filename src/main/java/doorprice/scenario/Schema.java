package doorprice.scenario;

import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.Quantity;
import doorprice.scenario.table.TextFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The name and the columns of each of a scenario's tables. */
enum Schema {
  FEEDSTOCKS(
      "feedstock ash_min ash_mode ash_max heat_min heat_max efficiency processing_cost"
          + " storage_cost haul_fixed haul_per_mile",
      11),
  SUPPLIERS("supplier name miles lat lon", 1),
  SUPPLY("supplier feedstock price tons", 4),
  SAMPLES("sample supplier feedstock ash heat", 5),
  MEASUREMENTS("feedstock ash heat", 3);

  private static final Map<String, String> OTHER_SPELLINGS =
      Map.of("latitude", "lat", "longitude", "lon", "long", "lon", "lng", "lon");

  /** A header may give its unit in brackets, if it is one of ours: "miles (km)" is refused. */
  private static final Set<String> UNIT_WORDS =
      Set.of(
          "", "usd", "dollars", "t", "dt", "ton", "tons", "dry", "short", "percent", "mmbtu", "mi",
          "mile", "miles", "per", "a", "year", "yr", "deg", "degrees");

  private final String columns;
  private final int required;

  Schema(String columns, int required) {
    this.columns = columns;
    this.required = required;
  }

  String fileName() {
    return name().toLowerCase(Locale.ROOT) + ".csv";
  }

  List<String> columns() {
    return List.of(columns.split(" "));
  }

  /** The table, or null with a fault if a column is missing or there twice. */
  @Nullable InputTable open(TextFile file, InputFaults faults) {
    List<String> names = columns();
    InputTable table = InputTable.open(file, this::recognised, Math.max(required, 3), faults);
    if (table == null) {
      return null;
    }
    long line = table.header().line();
    List<String> keys = keys(table.header().names());
    var missing = new ArrayList<String>();
    for (String name : names) {
      if (!keys.contains(Cells.key(name)) && names.indexOf(name) < required) {
        missing.add(name);
      } else {
        refuseIfRepeated(table, name, faults);
      }
    }
    if (!missing.isEmpty()) {
      faults.fault(
          file.label(),
          line,
          ("no column is named " + String.join(", ", missing) + "; the header has ")
              + (table.header().shown() + " and should be " + String.join(",", names)));
    }
    return faults.hasFaults(file.label()) ? null : table;
  }

  /** Where a column is; -1 if the table lacks it. */
  static int index(InputTable table, String column) {
    return keys(table.header().names()).indexOf(Cells.key(column));
  }

  static void refuseIfRepeated(InputTable table, String column, InputFaults faults) {
    if (Collections.frequency(keys(table.header().names()), Cells.key(column)) > 1) {
      faults.fault(
          table.label(), table.header().line(), "two columns are named " + column + "; keep one");
    }
  }

  static InputTable.Column numbers(InputTable table, String column, Quantity quantity) {
    return table.numbers(index(table, column), column, quantity);
  }

  private int recognised(List<String> row) {
    List<String> keys = keys(row);
    int count = 0;
    for (String column : columns()) {
      count += keys.contains(Cells.key(column)) ? 1 : 0;
    }
    return count;
  }

  private static List<String> keys(List<String> header) {
    var keys = new ArrayList<String>();
    for (String name : header) {
      int bracket = Math.max(name.indexOf('('), name.indexOf('['));
      boolean ourUnit = bracket > 0 && isOurUnit(name.substring(bracket));
      String key = Cells.key(ourUnit ? name.substring(0, bracket) : name);
      keys.add(OTHER_SPELLINGS.getOrDefault(key, key));
    }
    return keys;
  }

  private static boolean isOurUnit(String unit) {
    return UNIT_WORDS.containsAll(List.of(unit.toLowerCase(Locale.ROOT).split("[^a-z0-9€£]+")));
  }
}
