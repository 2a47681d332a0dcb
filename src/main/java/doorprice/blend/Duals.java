package doorprice.blend;

import doorprice.risk.Requirement;
import doorprice.risk.Rows;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The rows that have a price, and those prices. */
public record Duals(int[] rows, double[] values) {
  public static final Duals NONE = new Duals(new int[0], new double[0]);

  /** The positive ones among duals given by row. */
  public static Duals of(double[] byRow) {
    int[] rows = IntStream.range(0, byRow.length).filter(row -> byRow[row] > 0).toArray();
    return new Duals(rows, IntStream.of(rows).mapToDouble(row -> byRow[row]).toArray());
  }

  public double[] byRow(int size) {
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
