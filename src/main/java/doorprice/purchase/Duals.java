package doorprice.purchase;

import doorprice.risk.Requirement;
import doorprice.risk.Rows;
import doorprice.support.Vectors;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The rows that have a price, in rising order, and those prices. */
public record Duals(int[] rows, double[] values) {
  public static final Duals NONE = new Duals(new int[0], new double[0]);

  /** The positive ones among duals given by row. */
  public static Duals of(double[] byRow) {
    int[] rows = new int[byRow.length];
    double[] values = new double[byRow.length];
    int count = 0;
    for (int row = 0; row < byRow.length; row++) {
      if (byRow[row] > 0) {
        rows[count] = row;
        values[count++] = byRow[row];
      }
    }
    return new Duals(Arrays.copyOf(rows, count), Arrays.copyOf(values, count));
  }

  /** The positive ones among those given for some rows, in any order. */
  public static Duals of(int[] rows, double[] values) {
    long[] order = new long[rows.length];
    int count = 0;
    for (int i = 0; i < rows.length; i++) {
      order[count] = (long) rows[i] << 32 | i;
      count += values[i] > 0 ? 1 : 0;
    }
    Arrays.sort(order, 0, count);
    var duals = new Duals(new int[count], new double[count]);
    for (int i = 0; i < count; i++) {
      duals.rows[i] = rows[(int) order[i]];
      duals.values[i] = values[(int) order[i]];
    }
    return duals;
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
    int[] merged = new int[rows.length + other.rows.length];
    double[] mixed = new double[merged.length];
    double largest = 0;
    for (int i = 0, j = 0, next = 0; i < rows.length || j < other.rows.length; next++) {
      int own = i < rows.length ? rows[i] : Integer.MAX_VALUE;
      int others = j < other.rows.length ? other.rows[j] : Integer.MAX_VALUE;
      merged[next] = Math.min(own, others);
      mixed[next] =
          (own <= others ? (1 - share) * values[i++] : 0)
              + (others <= own ? share * other.values[j++] : 0);
      largest = Math.max(largest, mixed[next]);
    }
    // Repeated mixing never takes a price to 0, and every row that has one costs time.
    for (int i = 0; i < mixed.length; i++) {
      mixed[i] = mixed[i] > 1e-9 * largest ? mixed[i] : 0;
    }
    return of(merged, mixed);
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
    return only(row -> all.requirement(row).index() == requirement.index());
  }

  /** Those of the rows that have no remedy. No others can show that a blend is infeasible. */
  public Duals withoutRemedied(Rows all) {
    return all.requirements().remedied().isEmpty()
        ? this
        : only(row -> !all.requirement(row).hasRemedy());
  }

  /**
   * A remedy has no upper bound, so duals prove nothing if they add up to more than its price. A
   * solver's may, by its tolerance or when it stops early, and are then scaled down.
   */
  public Duals withinRemedyPrices(Rows all) {
    Duals within = this;
    for (Requirement requirement : all.requirements().remedied()) {
      double share = requirement.remedyPrice() / only(requirement, all).total();
      if (share < 1) {
        double[] scaled = within.values.clone();
        for (int i = 0; i < rows.length; i++) {
          scaled[i] *= all.requirement(rows[i]).index() == requirement.index() ? share : 1;
        }
        within = new Duals(rows, scaled);
      }
    }
    return within;
  }

  Duals only(IntPredicate keepsRow) {
    int[] keptRows = new int[rows.length];
    double[] kept = new double[rows.length];
    int count = 0;
    for (int i = 0; i < rows.length; i++) {
      if (keepsRow.test(rows[i])) {
        keptRows[count] = rows[i];
        kept[count++] = values[i];
      }
    }
    return new Duals(Arrays.copyOf(keptRows, count), Arrays.copyOf(kept, count));
  }

  /** Their sum: for one requirement's rows, its shadow price. */
  public double total() {
    return Vectors.sum(values);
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
      slack += values[i] * Rows.TOLERANCE * all.scale(rows[i]);
    }
    return slack;
  }
}
