package doorprice.blend;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;
import org.ojalgo.structure.Mutate2D;

/**
 * A small, well-scaled LP for ojAlgo's simplex, with soft rows, so that it always has an optimum:
 * minimise {@code cost.x + penalty.max(0, rows x - limits)} over {@code 0 <= x <= upper}.
 *
 * @param upper all finite
 * @param penalties by row; a row with an infinite one is hard, and the caller must ensure that it
 *     can be met
 */
public record DenseLp(
    double[] cost, double[] upper, double[][] rows, double[] limits, double[] penalties) {

  private static final double TRUSTED_ERROR = 1e-9;

  static {
    OjAlgo.silence();
  }

  /** The point and the rows' duals, each between 0 and its penalty. */
  public record Solution(double[] values, double[] duals) {}

  /** Solves it, checks the answer by its duality gap, and tries other settings if that fails. */
  public Solution solve() {
    Solution best = null;
    double leastError = Double.POSITIVE_INFINITY;
    for (int attempt = 0; attempt < 4 && leastError > TRUSTED_ERROR; attempt++) {
      Solution solution = run(attempt % 2 == 1, attempt < 2 ? 1 : 1 / 64.0);
      double error = solution == null ? Double.POSITIVE_INFINITY : error(solution);
      if (error < leastError) {
        best = solution;
        leastError = error;
      }
    }
    if (best == null) {
      throw new IllegalStateException("ojAlgo could not solve an LP of " + rows.length + " rows");
    }
    return best;
  }

  private @Nullable Solution run(boolean revised, double costFactor) {
    int columns = cost.length;
    if (rows.length == 0) {
      double[] values = new double[columns];
      Arrays.setAll(values, column -> cost[column] < 0 ? upper[column] : 0);
      return new Solution(values, new double[0]);
    }
    double[] objective = Arrays.copyOf(cost, columns + rows.length);
    double[] bounds = Arrays.copyOf(upper, objective.length);
    for (int row = 0; row < rows.length; row++) {
      boolean soft = Double.isFinite(penalties[row]);
      objective[columns + row] = soft ? penalties[row] : 0;
      bounds[columns + row] = soft ? Double.POSITIVE_INFINITY : 0;
    }
    Arrays.setAll(objective, column -> objective[column] * costFactor);
    LinearSolver.Builder builder = LinearSolver.newBuilder(objective);
    Mutate2D body = builder.inequalities(limits);
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns; column++) {
        if (rows[row][column] != 0) {
          body.set(row, column, rows[row][column]);
        }
      }
      body.set(row, columns + row, -1.0);
    }
    var options = new Optimisation.Options();
    options.sparse = revised;
    options.iterations_abort = 50 * objective.length;
    Optimisation.Result result = builder.lower(0.0).upper(bounds).build(options).solve();
    Optional<Access1D<?>> multipliers = result.getDualSolution().map(duals -> duals.get());
    if (!result.getState().isOptimal() || multipliers.isEmpty()) {
      return null;
    }
    double[] values = new double[columns];
    double[] duals = new double[rows.length];
    Arrays.setAll(values, column -> clamp(result.doubleValue(column), upper[column]));
    Arrays.setAll(
        duals, row -> clamp(multipliers.get().doubleValue(row) / costFactor, penalties[row]));
    return new Solution(values, duals);
  }

  private static double clamp(double value, double max) {
    return Math.max(0, Math.min(max, value));
  }

  /** How far a point is above a row's limit. */
  public double excess(int row, double[] values) {
    double excess = -limits[row];
    for (int column = 0; column < values.length; column++) {
      excess += rows[row][column] * values[column];
    }
    return excess;
  }

  /** The duality gap, relative to the size of its terms. */
  private double error(Solution solution) {
    double[] reduced = cost.clone();
    double gap = 0;
    double size = Double.MIN_NORMAL;
    for (int row = 0; row < rows.length; row++) {
      double dual = solution.duals[row];
      double excess = excess(row, solution.values);
      for (int column = 0; column < reduced.length; column++) {
        reduced[column] += dual * rows[row][column];
      }
      gap += (excess > TRUSTED_ERROR ? Math.min(penalties[row], 1e12) - dual : -dual) * excess;
      size += Math.abs(dual * limits[row]);
    }
    for (int column = 0; column < reduced.length; column++) {
      gap +=
          reduced[column] * (solution.values[column] - (reduced[column] < 0 ? upper[column] : 0));
      size += Math.abs(cost[column] * solution.values[column]);
    }
    return Math.abs(gap) / size;
  }
}
