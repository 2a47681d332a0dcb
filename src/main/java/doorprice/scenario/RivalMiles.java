package doorprice.scenario;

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
}
