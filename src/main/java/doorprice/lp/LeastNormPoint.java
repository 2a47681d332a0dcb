package doorprice.lp;

import doorprice.support.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.util.MathArrays;

/**
 * The point nearest the origin with {@code 0 <= y <= upper} that meets some linear rows, found by
 * Newton's method on the dual, with an exact line search. At multipliers {@code m} the point is
 * {@code -rows' m}, clipped to its bounds, so a step costs O(variables * rows^2) however many
 * bounds it crosses. Rows are given relative to a known point that meets them all.
 */
public final class LeastNormPoint {
  /** An equality is implied by the earlier ones if no more than this share of it is new. */
  private static final double IMPLIED = 1e-9;

  /** A row holds while its excess is at most this share of its terms. */
  private static final double ROUNDING = 1e-12;

  /** Keeps the Newton system solvable when rows depend on each other. */
  private static final double RIDGE = 1e-11;

  private static final int STEPS_PER_ROW = 20;

  private static final class Row {
    private final double[] coefficients;
    private final double limit;
    private final boolean equality;
    private double multiplier;
    private double excess;

    Row(double[] coefficients, double limit, boolean equality) {
      this.coefficients = coefficients;
      this.limit = limit;
      this.equality = equality;
    }
  }

  private final double[] upper;
  private final double[] known;
  private final double[] unclipped;
  private final double[] point;
  private final List<Row> rows = new ArrayList<>();
  private int equalities;

  public LeastNormPoint(double[] upper, double[] known) {
    this.upper = upper;
    this.known = known;
    unclipped = new double[upper.length];
    point = new double[upper.length];
  }

  /** Keeps this sum as it is at the known point. Equalities must be added first. */
  public void addEquality(double[] coefficients) {
    // Gram-Schmidt. The second pass removes what rounding left of the first.
    double[] rest = coefficients.clone();
    for (int pass = 0; pass < 2; pass++) {
      for (Row earlier : rows) {
        Vectors.addMultiple(-Vectors.dot(earlier.coefficients, rest), earlier.coefficients, rest);
      }
    }
    double length = Math.sqrt(Vectors.dot(rest, rest));
    if (length > IMPLIED * Math.sqrt(Vectors.dot(coefficients, coefficients))) {
      MathArrays.scaleInPlace(1 / length, rest);
      rows.add(new Row(rest, Vectors.dot(rest, known), true));
      equalities++;
    }
  }

  /** Lets this sum rise by at most {@code room} from what it is at the known point. */
  public void addInequality(double[] coefficients, double room) {
    double length = Math.sqrt(Vectors.dot(coefficients, coefficients));
    if (length > 0) {
      double[] unit = MathArrays.scale(1 / length, coefficients);
      rows.add(new Row(unit, Vectors.dot(unit, known) + room / length, false));
    }
  }

  /** Whether the equalities leave no point but the known one. */
  public boolean isPinned() {
    return equalities == upper.length;
  }

  /** Goes on from the last answer. Rounding can stop it early, so the caller checks the point. */
  public double[] solve() {
    for (int step = 0; step < STEPS_PER_ROW * (rows.size() + 2) && !isOptimal(); step++) {
      Interruption.check();
      var moving = new ArrayList<>(rows);
      moving.removeIf(row -> !row.equality && row.multiplier == 0 && row.excess <= 0);
      double[] direction = newtonDirection(moving);
      while (dropBlocked(moving, direction)) {
        direction = newtonDirection(moving);
      }
      if (!advance(moving, direction)) {
        break;
      }
    }
    return point.clone();
  }

  /** Also brings each row's excess up to date. */
  private boolean isOptimal() {
    boolean optimal = true;
    for (Row row : rows) {
      double terms = 0;
      for (int i = 0; i < point.length; i++) {
        terms += Math.abs(row.coefficients[i]) * (point[i] + known[i]);
      }
      row.excess = Vectors.dot(row.coefficients, point) - row.limit;
      boolean binds = row.equality || row.multiplier > 0;
      optimal &= (binds ? Math.abs(row.excess) : row.excess) <= ROUNDING * terms;
    }
    return optimal;
  }

  private double[] newtonDirection(List<Row> moving) {
    if (moving.isEmpty()) {
      return new double[0];
    }
    int[] inside = IntStream.range(0, point.length).filter(i -> point[i] == unclipped[i]).toArray();
    double[][] parts = new double[moving.size()][inside.length];
    double[][] hessian = new double[parts.length][parts.length];
    double[] gradient = new double[parts.length];
    for (int row = 0; row < parts.length; row++) {
      double[] coefficients = moving.get(row).coefficients;
      Arrays.setAll(parts[row], i -> coefficients[inside[i]]);
      for (int other = 0; other <= row; other++) {
        hessian[row][other] = Vectors.dot(parts[row], parts[other]);
        hessian[other][row] = hessian[row][other];
      }
      hessian[row][row] += RIDGE * (hessian[row][row] + RIDGE);
      gradient[row] = moving.get(row).excess;
    }
    return new CholeskyDecomposition(new Array2DRowRealMatrix(hessian, false), 0, 0)
        .getSolver()
        .solve(new ArrayRealVector(gradient, false))
        .toArray();
  }

  /** Drops the inequalities whose multipliers would turn negative at once; says if it did. */
  private static boolean dropBlocked(List<Row> moving, double[] direction) {
    for (int i = direction.length - 1; i >= 0; i--) {
      Row row = moving.get(i);
      if (!row.equality && row.multiplier == 0 && direction[i] < 0) {
        moving.remove(i);
      }
    }
    return moving.size() < direction.length;
  }

  /** Moves the multipliers as far along the direction as raises the dual; says if they moved. */
  private boolean advance(List<Row> moving, double[] direction) {
    double[] change = new double[point.length];
    double slope = 0;
    double longest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < direction.length; i++) {
      Row row = moving.get(i);
      Vectors.addMultiple(-direction[i], row.coefficients, change);
      slope += direction[i] * row.excess;
      if (!row.equality && direction[i] < 0) {
        longest = Math.min(longest, -row.multiplier / direction[i]);
      }
    }
    double length = slope > 0 ? bestLength(change, slope, longest) : 0;
    for (int i = 0; i < direction.length; i++) {
      Row row = moving.get(i);
      boolean spent = !row.equality && direction[i] < 0 && length >= -row.multiplier / direction[i];
      row.multiplier = spent ? 0 : row.multiplier + length * direction[i];
    }
    Vectors.addMultiple(length, change, unclipped);
    Arrays.setAll(point, i -> clip(i, unclipped[i]));
    return length > 0;
  }

  /** The dual's slope is piecewise linear and falling, so find the piece on which it reaches 0. */
  private double bestLength(double[] change, double slope, double longest) {
    double[] bends = new double[2 * change.length + 2];
    int count = 1;
    for (int i = 0; i < change.length; i++) {
      for (int side = 0; side < 2; side++) {
        bends[count] = (side * upper[i] - unclipped[i]) / change[i];
        count += bends[count] > 0 && bends[count] < longest ? 1 : 0;
      }
    }
    bends[count] = longest;
    count += Double.isFinite(longest) ? 1 : 0;
    Arrays.sort(bends, 0, count);
    int low = 0;
    int high = count - 1;
    if (fall(change, bends[high]) <= slope) {
      return bends[high];
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (fall(change, bends[middle]) <= slope) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double before = fall(change, bends[low]);
    return bends[low]
        + (bends[high] - bends[low]) * (slope - before) / (fall(change, bends[high]) - before);
  }

  /** How much the dual's slope has fallen after a step of this length. */
  private double fall(double[] change, double length) {
    double fall = 0;
    for (int i = 0; i < change.length; i++) {
      fall += change[i] * (clip(i, unclipped[i] + length * change[i]) - point[i]);
    }
    return fall;
  }

  private double clip(int variable, double value) {
    return value < 0 ? 0 : Math.min(value, upper[variable]);
  }
}
