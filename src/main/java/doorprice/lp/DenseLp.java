package doorprice.lp;

import doorprice.support.Vectors;

/**
 * A small, well-scaled LP with soft rows, so that it always has an optimum: minimise {@code cost.x
 * + penalty.max(0, rows x - limits)} over {@code 0 <= x <= upper}.
 *
 * @param upper all finite
 * @param penalties by row; a row with an infinite one is hard, and the caller must ensure that it
 *     can be met
 */
public record DenseLp(
    double[] cost, double[] upper, Matrix body, double[] limits, double[] penalties) {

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

  /**
   * The point and the rows' duals, each between 0 and its penalty.
   *
   * @param reachedCutoff whether the solver stopped at a bound, so that only the duals are of use
   */
  public record Solution(double[] values, double[] duals, boolean reachedCutoff) {
    Solution(double[] values, double[] duals) {
      this(values, duals, false);
    }
  }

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

  public DenseLp(
      double[] cost, double[] upper, double[][] rows, double[] limits, double[] penalties) {
    this(cost, upper, Matrix.ofRows(rows, cost.length), limits, penalties);
  }

  /** The same LP with one more column, which comes last. */
  public DenseLp withColumn(double columnCost, double columnUpper, double[] entries) {
    return new DenseLp(
        Vectors.append(cost, columnCost),
        Vectors.append(upper, columnUpper),
        body.withColumn(entries),
        limits,
        penalties);
  }

  public static double clamp(double value, double max) {
    return value < 0 ? 0 : value > max ? max : value + 0.0;
  }

  /** The least that the objective can be, given duals and the reduced costs that they leave. */
  double boundFrom(double[] duals, double[] reducedCost) {
    double bound = -Vectors.dot(duals, limits);
    for (int column = 0; column < upper.length; column++) {
      bound += Vectors.signBit(reducedCost[column]) * reducedCost[column] * upper[column];
    }
    return bound;
  }

  /** Whether a solution is optimal, or else its duals do prove the cutoff that it claims. */
  boolean accepts(Solution solution, double cutoff) {
    return solution.reachedCutoff
        ? boundFrom(solution.duals, reducedCost(solution))
            >= cutoff - TRUSTED_ERROR * Math.abs(cutoff)
        : gapOf(solution).passes();
  }

  private double[] reducedCost(Solution solution) {
    double[] reduced = cost.clone();
    body.addRows(solution.duals, reduced);
    return reduced;
  }

  Gap gapOf(Solution solution) {
    double[] reduced = reducedCost(solution);
    double[] activity = body.times(solution.values);
    double gap = 0;
    double rounding = 0;
    double size = Double.MIN_NORMAL;
    for (int row = 0; row < limits.length; row++) {
      double dual = solution.duals[row];
      double excess = activity[row] - limits[row];
      double penalty = Double.isFinite(penalties[row]) ? penalties[row] : HARD_PENALTY;
      gap += (excess > TRUSTED_ERROR ? penalty - dual : -dual) * excess;
      size += Math.abs(dual * limits[row]);
    }
    for (int column = 0; column < reduced.length; column++) {
      double term =
          reduced[column] * (solution.values[column] - (reduced[column] < 0 ? upper[column] : 0));
      gap += term;
      if (term != 0 && Math.abs(reduced[column]) <= ROUNDING * terms(column, solution.duals)) {
        rounding += term;
      }
      size += Math.abs(cost[column] * solution.values[column]);
    }
    return new Gap(Math.abs(gap), rounding, size);
  }

  /** The size of what a column's reduced cost is the sum of. */
  private double terms(int column, double[] duals) {
    double[] entries = body.column(column);
    double sum = Math.abs(cost[column]);
    for (int row = 0; row < entries.length; row++) {
      sum += Math.abs(duals[row] * entries[row]);
    }
    return sum;
  }
}
