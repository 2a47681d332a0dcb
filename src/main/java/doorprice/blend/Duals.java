package doorprice.blend;

import doorprice.risk.Requirement;
import doorprice.risk.Rows;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The rows that have a price, and those prices. */
public record Duals(int[] rows, double[] values) {
  public static final Duals NONE = new Duals(new int[0], new double[0]);

  /** The positive ones among duals given by row. */
  public static Duals of(double[] byRow) {
    int count = 0;
    for (double price : byRow) {
      count += price > 0 ? 1 : 0;
    }
    var duals = new Duals(new int[count], new double[count]);
    for (int row = 0, next = 0; next < count; row++) {
      if (byRow[row] > 0) {
        duals.rows[next] = row;
        duals.values[next++] = byRow[row];
      }
    }
    return duals;
  }

  /** Those given for some rows, in any order. */
  public static Duals of(Map<Integer, Double> byRow) {
    int[] rows = new int[byRow.size()];
    double[] values = new double[rows.length];
    int count = 0;
    for (Map.Entry<Integer, Double> row : new TreeMap<>(byRow).entrySet()) {
      rows[count] = row.getKey();
      values[count++] = row.getValue();
    }
    return new Duals(rows, values);
  }

  /** One row's price, in time proportional to the rows that have one. */
  public double at(int row) {
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] == row) {
        return values[i];
      }
    }
    return 0;
  }

  /** The prices this share of the way to others. */
  public Duals towards(Duals other, double share) {
    var mixed = new HashMap<Integer, Double>();
    for (int i = 0; i < rows.length; i++) {
      mixed.put(rows[i], (1 - share) * values[i]);
    }
    for (int i = 0; i < other.rows.length; i++) {
      mixed.merge(other.rows[i], share * other.values[i], Double::sum);
    }
    // Halving never reaches 0, and every priced row costs time.
    double negligible = mixed.isEmpty() ? 0 : 1e-9 * Collections.max(mixed.values());
    mixed.values().removeIf(price -> price <= negligible);
    return of(mixed);
  }

  double[] byRow(int size) {
    double[] byRow = new double[size];
    for (int i = 0; i < rows.length; i++) {
      byRow[rows[i]] = values[i];
    }
    return byRow;
  }

  /** Those of one requirement. */
  public Duals only(Requirement requirement, Rows all) {
    return only(row -> all.requirement(row) == requirement);
  }

  Duals only(IntPredicate keepsRow) {
    int[] kept = IntStream.range(0, rows.length).filter(i -> keepsRow.test(rows[i])).toArray();
    return new Duals(
        IntStream.of(kept).map(i -> rows[i]).toArray(),
        IntStream.of(kept).mapToDouble(i -> values[i]).toArray());
  }

  /** Their sum: for one requirement's rows, its shadow price. */
  public double total() {
    return Arrays.stream(values).sum();
  }

  /** What a ton of each line costs at these prices, {@code G'y}; energy makes it negative. */
  public double[] chargePerTon(Rows all) {
    return all.combine(rows, values);
  }

  /** What the requirements are worth at these prices, {@code -y.g}. */
  public double demandValue(Rows all) {
    double value = 0;
    for (int i = 0; i < rows.length; i++) {
      value -= values[i] * all.limit(rows[i]);
    }
    return value;
  }

  /** The most that rows held only within their tolerance could be worth at these prices. */
  public double slack(Rows all) {
    double slack = 0;
    for (int i = 0; i < rows.length; i++) {
      slack += values[i] * Rows.TOLERANCE * all.scale(all.requirement(rows[i]));
    }
    return slack;
  }
}
