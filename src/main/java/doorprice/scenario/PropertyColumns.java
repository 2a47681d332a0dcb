package doorprice.scenario;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.market.Feedstock;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.table.Quantity;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds and reads the columns of the properties that have a limit. A limit is in its columns' unit,
 * so nothing is converted, and units that disagree are refused.
 */
final class PropertyColumns {
  /** A header's unit: in brackets, from a percent sign on, or as its last word. */
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[][^)\\]]*[)\\]]?|^%|(?:wt\\.? ?)?%.*?(?=min|mode|max|$)"
              + "|[_ ](?:pct|percent|ppm|\\p{L}?g/k?g)$");

  private static final Pattern DRY = words("dry|db|dm|od|oven");
  private static final Pattern WET = words("wet|wb|ar|received|fresh|green");
  private static final Pattern FILLER = words("of|on|as|by|basis|weight|wt|mass|matter|w/w");

  private final Collection<String> properties;
  private final Set<String> found = new HashSet<>();
  private final Map<String, Stated> units = new HashMap<>();
  private final Set<String> checked = new HashSet<>();

  private record Stated(String unit, String where) {}

  PropertyColumns(Collection<String> properties) {
    this.properties = properties;
  }

  static Quantity quantityOf(String property) {
    return property.equals(Feedstock.MOISTURE) ? Quantity.MOISTURE : Quantity.CONTENT;
  }

  /** A header without its unit. */
  static String nameIn(String header) {
    return UNIT.matcher(header).replaceAll("").replace(",", "").strip();
  }

  Collection<String> names() {
    return properties;
  }

  /** Whether a table so far has a column for the property. */
  boolean isFound(String property) {
    return found.contains(property);
  }

  boolean areIn(InputTable table) {
    return properties.stream().anyMatch(property -> !headed(table, property).isEmpty());
  }

  /** By property, the columns that bear its name alone. */
  Map<String, Column> in(InputTable table) {
    var columns = new LinkedHashMap<String, Column>();
    properties.forEach(property -> columns.put(property, in(table, property, "")));
    columns.values().removeIf(column -> column.index() < 0);
    return columns;
  }

  /**
   * The column of the property's name and an ending such as _min; its index is -1 if it is absent.
   */
  Column in(InputTable table, String property, String ending) {
    String name = property + ending;
    List<Integer> headed = headed(table, name);
    if (headed.isEmpty()) {
      return new Column(-1, name, quantityOf(property));
    }
    if (headed.size() > 1) {
      table.faultInHeader("two columns are named " + name + "; keep one");
    }
    found.add(property);
    return table.numbers(headed.get(0), name, quantityOf(property));
  }

  /** The current row's value; NaN, with a fault, if it is none. */
  double number(InputTable table, String property, Column column) {
    String header = table.header().names().get(column.index());
    String beside =
        table.text(column.index()).contains("%") ? "%" : table.units().wordsBeside(column);
    if (checked.add(table.label() + header + beside)) {
      String inHeader =
          UNIT.matcher(header).results().map(MatchResult::group).collect(Collectors.joining(" "));
      checkUnit(table, table.header().line(), property, inHeader, header);
      checkUnit(table, table.line(), property, beside, beside);
    }
    return table.number(column);
  }

  private void checkUnit(InputTable table, long line, String property, String words, String shown) {
    String plain =
        words.toLowerCase(Locale.ROOT).replace(".", "").replaceAll("[^\\p{L}\\d%‰/]", " ");
    boolean moisture = property.equals(Feedstock.MOISTURE);
    String unit =
        FILLER
            .matcher((moisture ? WET : DRY).matcher(plain).replaceAll(""))
            .replaceAll("")
            .replace(" ", "")
            .replaceAll("pct|percent", "%")
            .replace("ppm", "mg/kg");
    String given = property + " is given as " + quote(shown);
    if (moisture && !unit.matches("%*")) {
      table.fault(line, given + "; write it in percent of wet weight, headed moisture");
    } else if (!moisture && WET.matcher(plain).find()) {
      table.fault(line, given + ", which counts the water; write it for dry weight");
    } else if (!moisture && !unit.isEmpty()) {
      var here = new Stated(unit, quote(shown) + " in " + table.label() + ":" + line);
      Stated first = units.computeIfAbsent(property, unseen -> here);
      if (!first.unit().equals(unit)) {
        table.fault(line, given + ", but as " + first.where() + "; use the unit of its limit");
      }
    }
  }

  private static List<Integer> headed(InputTable table, String name) {
    String key = Cells.key(name);
    return Cells.where(
        table.header().names(),
        header -> key.equals(Cells.key(header)) || key.equals(Cells.key(nameIn(header))));
  }

  private static Pattern words(String choices) {
    return Pattern.compile("\\b(" + choices + ")\\b");
  }
}
