package doorprice.lp;

import java.util.Arrays;

/**
 * A small, well-scaled LP with soft rows, so that it always has an optimum: minimise {@code cost.x
 * + penalty.max(0, rows x - limits)} over {@code 0 <= x <= upper}.
 *
 * @param upper all finite
 * @param penalties by row; a row with an infinite one is hard, and the caller must ensure that it
 *     can be met
 */
public record DenseLp(
    double[] cost, double[] upper, double[][] rows, double[] limits, double[] penalties) {

  static final double TRUSTED_ERROR = 1e-9;

  /**
   * The gap is measured against at least this, or mere rounding would fail an optimum near 0.
   * Callers scale a typical objective to 10,000.
   */
  private static final double LEAST_SIZE = 1;

  /** A reduced cost that is this small beside its terms is 0 but for rounding. */
  private static final double ROUNDING = 1e-12;

  /** What the check charges for violating a hard row. */
  private static final double HARD_PENALTY = 1e12;

  /** The point and the rows' duals, each between 0 and its penalty. */
  public record Solution(double[] values, double[] duals) {}

  /**
   * A solution's duality gap.
   *
   * @param rounding the part that comes from rounded reduced costs, times bounds that may be huge
   * @param size of the terms that it is the difference of
   */
  record Gap(double absolute, double rounding, double size) {
    boolean passes() {
      return absolute - rounding <= TRUSTED_ERROR * Math.max(size, LEAST_SIZE);
    }

    double relative() {
      return Math.min(absolute / size, Double.MAX_VALUE);
    }
  }

  public static double clamp(double value, double max) {
    return value < 0 ? 0 : value > max ? max : value + 0.0;
  }

  /** How far a point is above a row's limit. */
  private double excess(int row, double[] values) {
    double excess = -limits[row];
    for (int column = 0; column < values.length; column++) {
      excess += rows[row][column] * values[column];
    }
    return excess;
  }

  Gap gapOf(Solution solution) {
    double[] reduced = cost.clone();
    double[] terms = Arrays.stream(cost).map(Math::abs).toArray();
    double gap = 0;
    double rounding = 0;
    double size = Double.MIN_NORMAL;
    for (int row = 0; row < rows.length; row++) {
      double dual = solution.duals[row];
      double excess = excess(row, solution.values);
      for (int column = 0; column < reduced.length; column++) {
        reduced[column] += dual * rows[row][column];
        terms[column] += Math.abs(dual * rows[row][column]);
      }
      double penalty = Double.isFinite(penalties[row]) ? penalties[row] : HARD_PENALTY;
      gap += (excess > TRUSTED_ERROR ? penalty - dual : -dual) * excess;
      size += Math.abs(dual * limits[row]);
    }
    for (int column = 0; column < reduced.length; column++) {
      double term =
          reduced[column] * (solution.values[column] - (reduced[column] < 0 ? upper[column] : 0));
      gap += term;
      rounding += Math.abs(reduced[column]) <= ROUNDING * terms[column] ? term : 0;
      size += Math.abs(cost[column] * solution.values[column]);
    }
    return new Gap(Math.abs(gap), rounding, size);
  }
}
