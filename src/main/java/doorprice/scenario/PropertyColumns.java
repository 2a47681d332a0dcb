package doorprice.scenario;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.market.Feedstock;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.InputTable.Column;
import doorprice.scenario.table.Quantity;
import doorprice.scenario.unit.ContentUnit;
import doorprice.scenario.unit.ContentUnit.Basis;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds and reads the columns of properties. The basic ones are converted to doorprice's units. Any
 * other is in the unit of its limit, so nothing is converted, and units that disagree are refused.
 */
final class PropertyColumns {
  /** A header's unit: in brackets, from a percent sign on, or as its last word. */
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[][^)\\]]*[)\\]]?|^%|(?:wt\\.? ?)?%.*?(?=min|mode|max|$)"
              + "|[_ ](?:pct|percent|ppm|\\p{L}?g/k?g)$");

  private final List<String> properties;
  private final boolean bySupplier;
  private final Set<String> found = new HashSet<>();
  private final Map<String, Stated> units = new HashMap<>();
  private final Set<String> checked = new HashSet<>();

  private record Stated(String unit, String where) {}

  PropertyColumns(List<String> properties, boolean bySupplier) {
    this.properties = properties;
    this.bySupplier = bySupplier;
  }

  static Quantity quantityOf(String property) {
    return switch (property) {
      case Feedstock.ASH -> Quantity.ASH;
      case Feedstock.HEAT -> Quantity.HEAT;
      case Feedstock.MOISTURE -> Quantity.MOISTURE;
      default -> Quantity.CONTENT;
    };
  }

  /** A header without its unit. */
  static String nameIn(String header) {
    return UNIT.matcher(header).replaceAll("").replace(",", "").strip();
  }

  List<String> names() {
    return properties;
  }

  /** The other properties for which no table so far has a column. */
  List<String> notFound() {
    return others().stream().filter(property -> !found.contains(property)).toList();
  }

  List<String> others() {
    return properties.stream().filter(property -> !isBasic(property)).toList();
  }

  /** Whether lab results are of use without both basic properties, so that one is not a slip. */
  boolean suffice(InputTable table) {
    return (bySupplier ? properties : others())
        .stream().anyMatch(property -> !headed(table, property).isEmpty());
  }

  /** The table's columns that bear a property's name alone. */
  List<Column> in(InputTable table) {
    return properties.stream()
        .map(property -> in(table, property, ""))
        .filter(column -> column.index() >= 0)
        .toList();
  }

  /**
   * The column of the property's name and an ending such as _min; its index is -1 if it is absent.
   */
  Column in(InputTable table, String property, String ending) {
    String name = property + ending;
    if (isBasic(property)) {
      return Schema.numbers(table, name, quantityOf(property));
    }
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
    if (column.quantity().measurand() != null) {
      return table.number(column);
    }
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
    ContentUnit stated = ContentUnit.in(words);
    String unit =
        stated.unit()
            + stated.otherWords().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d‰/]", "");
    boolean moisture = property.equals(Feedstock.MOISTURE);
    String given = property + " is given as " + quote(shown);
    boolean onItsBasis =
        stated.basis() == Basis.UNSTATED || stated.basis() == (moisture ? Basis.WET : Basis.DRY);
    if (moisture && (!onItsBasis || !unit.matches("%?"))) {
      table.fault(line, given + "; write it in percent of wet weight, headed moisture");
    } else if (!onItsBasis) {
      table.fault(line, given + ", which is not for dry weight; convert it");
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

  private static boolean isBasic(String property) {
    return Feedstock.BASIC_PROPERTIES.contains(property);
  }
}
