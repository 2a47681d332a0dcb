package doorprice.scenario;

import static doorprice.scenario.table.InputTableWriter.digits;

import doorprice.market.Feedstock;
import doorprice.market.LabResults;
import doorprice.market.ValueRange;
import doorprice.scenario.table.Quantity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The numbers in a row of feedstocks.csv, by column. An empty cell is absent. */
record FeedstockRow(Map<String, Double> cells) {
  /** Those that every row fills in. */
  static final List<String> REQUIRED =
      Schema.FEEDSTOCKS.columns().subList(1, Schema.FEEDSTOCKS.columns().size());

  /** What follows a property's name in the columns of its range. */
  static final List<String> ENDINGS = List.of("_min", "_mode", "_max");

  static FeedstockRow of(Feedstock feedstock) {
    var cells = new HashMap<String, Double>();
    var ranges = new HashMap<>(feedstock.otherProperties());
    Feedstock.BASIC_PROPERTIES.forEach(property -> ranges.put(property, feedstock.range(property)));
    ranges.forEach(
        (property, range) -> {
          cells.put(property + "_min", range.min());
          cells.compute(property + "_mode", (column, none) -> range.mode());
          cells.put(property + "_max", range.max());
        });
    cells.put("efficiency", feedstock.efficiency());
    cells.put("processing_cost", feedstock.processingCost());
    cells.put("storage_cost", feedstock.storageCost());
    cells.put("haul_fixed", feedstock.haulFixed());
    cells.put("haul_per_mile", feedstock.haulPerMile());
    return new FeedstockRow(cells);
  }

  /** Those of a property's range, and then that of a constant. */
  static List<String> columnsOf(String property) {
    return Stream.concat(ENDINGS.stream().map(property::concat), Stream.of(property)).toList();
  }

  static String propertyOf(String column) {
    return column.replaceFirst("_(min|mode|max)$", "");
  }

  static Quantity quantityOf(String column) {
    return switch (column) {
      case "efficiency" -> Quantity.SHARE;
      case "processing_cost", "storage_cost", "haul_fixed" -> Quantity.DOLLARS;
      case "haul_per_mile" -> Quantity.DOLLARS_A_MILE;
      default -> PropertyColumns.quantityOf(propertyOf(column));
    };
  }

  /** The ways to give a property, for a message. */
  static String forms(String property) {
    return "NAME_min and NAME_max (and NAME_mode if you know it), or else NAME for a constant"
        .replace("NAME", property);
  }

  /** The feedstock with these other properties. Cells that do not fit together are faults. */
  Feedstock feedstock(String name, Iterable<String> others, Consumer<String> fault) {
    Feedstock.BASIC_PROPERTIES.forEach(property -> range(property, fault));
    var ranges = new HashMap<String, ValueRange>();
    others.forEach(property -> range(property, fault).ifPresent(one -> ranges.put(property, one)));
    Stream.of("heat_max", "efficiency")
        .filter(column -> number(column) == 0)
        .findFirst()
        .map(
            zero -> zero + " is 0, so the feedstock gives no energy; correct it, or remove the row")
        .ifPresent(fault);
    return new Feedstock(
        name,
        number("ash_min"),
        number("ash_mode"),
        number("ash_max"),
        number("heat_min"),
        number("heat_max"),
        number("efficiency"),
        number("processing_cost"),
        number("storage_cost"),
        number("haul_fixed"),
        number("haul_per_mile"),
        LabResults.NONE,
        ranges);
  }

  private Optional<ValueRange> range(String property, Consumer<String> fault) {
    List<String> filled = columnsOf(property).stream().filter(cells::containsKey).toList();
    if (filled.equals(List.of(property))) {
      return Optional.of(new ValueRange(number(property), null, number(property)));
    }
    String least = property + "_min";
    String greatest = property + "_max";
    if (filled.contains(property) || !filled.containsAll(List.of(least, greatest))) {
      if (!filled.isEmpty()) {
        fault.accept(String.join(" with ", filled) + " is not a range; fill in " + forms(property));
      }
      return Optional.empty();
    }
    for (int next = 1; next < filled.size(); next++) {
      String low = filled.get(next - 1);
      String high = filled.get(next);
      if (number(low) > number(high)) {
        fault.accept(
            (low + " " + digits(number(low)) + " is above " + high + " " + digits(number(high)))
                + "; put them in rising order");
      }
    }
    return Optional.of(
        new ValueRange(number(least), cells.get(property + "_mode"), number(greatest)));
  }

  private double number(String column) {
    return cells.getOrDefault(column, Double.NaN);
  }
}
