package doorprice.scenario;

import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.Quantity;
import doorprice.scenario.table.TextFile;
import doorprice.scenario.unit.Conversion;
import doorprice.scenario.unit.Dimension;
import doorprice.scenario.unit.Measurand;
import doorprice.scenario.unit.StatedUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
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
  MEASUREMENTS("feedstock ash heat", 3),
  YIELDS("season supplier feedstock factor", 4),
  HOLDS("supplier feedstock buyer netback tons offered", 6),
  FLOORS("price_key price", 2);

  static final List<Schema> WITH_PROPERTIES = List.of(FEEDSTOCKS, MEASUREMENTS, SAMPLES);

  private static final Map<String, String> OTHER_SPELLINGS =
      Map.of("latitude", "lat", "longitude", "lon", "long", "lon", "lng", "lon");

  /** Headers that may be a column's unit alone, as "tonnes", or its other name with one. */
  private static final Map<String, Dimension> NAMED_BY_UNIT =
      Map.of("tons", Dimension.MASS, "miles", Dimension.DISTANCE);

  private static final Pattern DEGREES =
      Pattern.compile("(?i)[(\\[]\\h*(?:deg|degrees|°)\\h*[)\\]]");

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
  @Nullable InputTable open(TextFile file, PropertyColumns properties, InputFaults faults) {
    List<String> names = columns();
    InputTable table = InputTable.open(file, this::recognised, Math.max(required, 3), faults);
    if (table == null) {
      return null;
    }

    var missing = new ArrayList<String>();
    for (String name : names) {
      table.units().reserve(index(table, name));
      if (index(table, name) >= 0 || names.indexOf(name) >= required) {
        refuseIfRepeated(table, name, faults);
      } else if (this == MEASUREMENTS && names.indexOf(name) > 0 && properties.suffice(table)) {
        table.warn(0, "no column is named " + name + ", so it keeps its ranges");
      } else {
        missing.add(name);
      }
    }
    if (!missing.isEmpty()) {
      table.faultInHeader(
          ("no column is named " + String.join(", ", missing) + "; the header has ")
              + (table.header().shown() + " and should be " + String.join(",", names)));
    }
    return faults.hasFaults(file.label()) ? null : table;
  }

  /** The same for a table that has no properties; empty, with a fault, if it is missing too. */
  Optional<InputTable> openIn(ScenarioSource folder, InputFaults faults) {
    return Optional.ofNullable(folder.open(fileName(), Limits.TABLE_BYTES, faults))
        .map(file -> open(file, new PropertyColumns(List.of(), false), faults));
  }

  /** Where a column is; -1 if the table lacks it. */
  static int index(InputTable table, String column) {
    List<Integer> found = headed(table.header().names(), column);
    return found.isEmpty() ? -1 : found.get(0);
  }

  static void refuseIfRepeated(InputTable table, String column, InputFaults faults) {
    if (headed(table.header().names(), column).size() > 1) {
      faults.fault(
          table.label(), table.header().line(), "two columns are named " + column + "; keep one");
    }
  }

  static InputTable.Column numbers(InputTable table, String column, Quantity quantity) {
    return table.numbers(index(table, column), column, quantity);
  }

  private int recognised(List<String> row) {
    return (int) columns().stream().filter(column -> !headed(row, column).isEmpty()).count();
  }

  /** The columns with this name; failing that, those with this name and a unit. */
  private static List<Integer> headed(List<String> header, String column) {
    String key = Cells.key(column);
    List<Integer> plain = Cells.where(header, name -> key.equals(keyOf(name)));
    if (!plain.isEmpty()) {
      return plain;
    }
    List<Integer> withUnit = Cells.where(header, name -> hasUnitAfter(name, key));
    // Beside a column in our own unit, one in another is an extra.
    List<Integer> own = withUnit.stream().filter(index -> isOwnUnit(header.get(index))).toList();
    return own.isEmpty() ? withUnit : own;
  }

  private static String keyOf(String name) {
    String key = Cells.key(DEGREES.matcher(name).replaceAll(""));
    return OTHER_SPELLINGS.getOrDefault(key, key);
  }

  private static boolean hasUnitAfter(String name, String key) {
    if (RivalMiles.mayBeColumn(name) && key.equals("miles")) {
      return false;
    }
    Dimension dimension = NAMED_BY_UNIT.get(key);
    if (dimension != null) {
      StatedUnit whole = StatedUnit.of(name.replaceFirst("(?i)^distance", ""));
      if (whole.isUnit()
          && whole.has(dimension)
          && !whole.has(Dimension.MONEY)
          && !whole.isPerAmount()) {
        return true;
      }
    }
    if (!Cells.key(name).startsWith(key) || key.equals("lat") || key.equals("lon")) {
      return false;
    }
    int end = 0;
    while (!Cells.key(name.substring(0, end)).equals(key)) {
      end++;
    }
    String rest = name.substring(end);
    StatedUnit unit = StatedUnit.of(rest);
    return !Character.isLowerCase(rest.charAt(0))
        && unit.understood()
        && (unit.isUnit() || rest.matches("\\h*[(\\[].*"));
  }

  private static boolean isOwnUnit(String name) {
    StatedUnit unit = StatedUnit.inHeader(name).besideAmountsIn(StatedUnit.OWN_TON);
    return Arrays.stream(Measurand.values())
        .anyMatch(one -> Conversion.of(unit, one).changesNothing());
  }
}
