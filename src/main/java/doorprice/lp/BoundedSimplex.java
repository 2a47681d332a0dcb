package doorprice.lp;

import doorprice.support.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A dual simplex for the price search, whose LPs each differ from the last by a few columns or
 * rows. The last LP's duals identify its basis: the priced rows, and the columns with no reduced
 * cost. So the method starts at that basis, whatever has come or gone, and pivots only for the
 * difference.
 *
 * <p>Every column has two bounds, so any duals are a valid start, and one step can flip many
 * columns from one bound to the other. A pivot costs O(priced rows * (columns + rows)). It scales
 * nothing and can fail, so {@link LpSolver} checks its answers.
 */
final class BoundedSimplex {
  /** A reduced cost that is this small beside its terms marks a column of the last basis. */
  private static final double WAS_BASIC = 1e-9;

  private static final double ROW_TOLERANCE = 1e-10;
  private static final double BOUND_TOLERANCE = 1e-13;
  private static final double LEAST_PIVOT = 1e-9;

  /** A share of the column's largest amount. */
  private static final double LEAST_RESTORING_PIVOT = 1e-7;

  /** Added to each reduced cost in the ratio test, so that of near ties the largest pivot wins. */
  private static final double COST_TOLERANCE = 1e-11;

  private static final int PIVOTS_PER_ROW = 30;
  private static final int NONE = Integer.MIN_VALUE;

  private final DenseLp lp;
  private final double[][] rows;
  private final double[] upper;
  private final double[] duals;
  private final double[] reducedCost;
  private final BasisInverse basis;

  // By position: a column or the complement (~) of a row whose slack is basic, its value and its
  // bounds.
  private final int[] basic;
  private final double[] value;
  private final double[] least;
  private final double[] most;

  // By column: the way in which it can move. 1 at its lower bound, -1 at its upper, 0 if basic.
  private final double[] freedom;
  private int pivots;

  BoundedSimplex(DenseLp lp, double[] guess) {
    this.lp = lp;
    rows = lp.rows();
    upper = lp.upper();
    duals = new double[rows.length];
    reducedCost = lp.cost().clone();
    basis = new BasisInverse(rows);
    basic = new int[rows.length];
    value = new double[rows.length];
    least = new double[rows.length];
    most = new double[rows.length];
    freedom = new double[upper.length];
    for (int row = 0; row < rows.length; row++) {

      duals[row] = DenseLp.clamp(guess[row], lp.penalties()[row]);
      place(~row, row);
    }
    Vectors.addCombination(duals, rows, reducedCost);
    restoreBasis();
    correctValues();
  }

  /** Null if the hard rows cannot be met, or it made no progress. */
  DenseLp.@Nullable Solution solve() {
    for (int position = mostInfeasible(); position != NONE; position = mostInfeasible()) {
      if (++pivots > PIVOTS_PER_ROW * (rows.length + 1) || !pivotOut(position)) {
        return null;
      }
    }
    if (pivots > 0) {
      correctValues();
    }
    double[] point = point();
    for (int column = 0; column < point.length; column++) {
      point[column] = DenseLp.clamp(point[column], upper[column]);
    }
    for (int row = 0; row < duals.length; row++) {
      duals[row] = DenseLp.clamp(duals[row], lp.penalties()[row]);
    }
    return new DenseLp.Solution(point, duals);
  }

  /** The pivots made since the basis was restored. */
  int pivots() {
    return pivots;
  }

  private void restoreBasis() {
    for (int column = 0; column < freedom.length; column++) {
      freedom[column] = reducedCost[column] < 0 ? -1 : 1;
      if (Math.abs(reducedCost[column]) <= WAS_BASIC * (1 + Math.abs(lp.cost()[column]))) {
        restore(column);
      }
    }
  }

  private void restore(int column) {
    double[] amounts = basis.solveColumn(column);
    int best = NONE;
    double largest = 1;
    for (double amount : amounts) {
      largest = Math.max(largest, Math.abs(amount));
    }
    largest *= LEAST_RESTORING_PIVOT;
    for (int position = 0; position < basic.length; position++) {
      int row = ~basic[position];
      if (row >= 0
          && duals[row] > 0
          && duals[row] < lp.penalties()[row]
          && Math.abs(amounts[position]) > largest) {
        best = position;
        largest = Math.abs(amounts[position]);
      }
    }
    if (best != NONE) {
      basis.tighten(~basic[best]);
      basis.pivot(best, amounts);
      place(column, best);
      freedom[column] = 0;
    }
  }

  private double[] point() {
    double[] point = new double[upper.length];
    for (int column = 0; column < point.length; column++) {
      point[column] = freedom[column] < 0 ? upper[column] : 0;
    }
    for (int position = 0; position < basic.length; position++) {
      if (basic[position] >= 0) {
        point[basic[position]] = value[position];
      }
    }
    return point;
  }

  /** Moves the basic values by what the rows still miss, which also undoes rounding. */
  private void correctValues() {
    double[] point = point();
    double[] missing = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      missing[row] = lp.limits()[row] - Vectors.dot(rows[row], point);
    }
    for (int position = 0; position < basic.length; position++) {
      if (basic[position] < 0) {
        missing[~basic[position]] -= value[position];
      }
    }
    Vectors.addMultiple(1, basis.solve(missing), value);
  }

  private void place(int variable, int position) {
    basic[position] = variable;
    // A row may have room only if it has no price, and be violated only if its penalty is paid.
    boolean paid = variable < 0 && duals[~variable] == lp.penalties()[~variable];
    least[position] = paid ? Double.NEGATIVE_INFINITY : 0;
    most[position] =
        variable >= 0 ? upper[variable] : duals[~variable] == 0 ? Double.POSITIVE_INFINITY : 0;
  }

  /** By the dual steepest-edge rule. */
  private int mostInfeasible() {
    int worst = NONE;
    double steepest = 0;
    double[] squaredWeights = basis.squaredWeights();
    for (int position = 0; position < basic.length; position++) {
      double beyond = Math.max(least[position] - value[position], value[position] - most[position]);
      if (beyond * Math.abs(beyond) > steepest * squaredWeights[position]
          && beyond > toleranceAt(position)) {
        worst = position;
        steepest = beyond * beyond / squaredWeights[position];
      }
    }
    return worst;
  }

  private double toleranceAt(int position) {
    return basic[position] < 0 ? ROW_TOLERANCE : BOUND_TOLERANCE * (1 + most[position]);
  }

  /** Moves the duals for as long as that helps the variable at a position; false if unbounded. */
  private boolean pivotOut(int position) {
    boolean below = value[position] < least[position];
    double target = below ? least[position] : most[position];
    double[] direction = basis.weightsAt(position, below ? 1 : -1);
    double[] change = new double[upper.length];
    Vectors.addCombination(direction, rows, change);
    int boundedRow = NONE;
    double longest = Double.POSITIVE_INFINITY;
    for (int row = 0; row < rows.length; row++) {
      double rate = Math.abs(direction[row]);
      double room = Math.abs(room(row, direction[row])) + COST_TOLERANCE;
      if (room < longest * rate && rate > 1e-3 * LEAST_PIVOT) {
        boundedRow = row;
        longest = room / rate;
      }
    }
    int column = flipUntilFeasible(change, Math.abs(value[position] - target), longest);
    if (column != NONE) {
      moveDuals(Math.max(0, -reducedCost[column] / change[column]), direction, change);
      enterColumn(column, position, target);
    } else if (boundedRow != NONE) {
      double rate = direction[boundedRow];
      moveDuals(Math.max(0, room(boundedRow, rate)) / Math.abs(rate), direction, change);
      duals[boundedRow] = rate > 0 ? lp.penalties()[boundedRow] : 0;
      if (basic[position] == ~boundedRow) {
        place(~boundedRow, position);
      } else {
        exchange(position, target, ~boundedRow, basis.loosen(boundedRow, position));
      }
    }
    return column != NONE || boundedRow != NONE;
  }

  /** How far a row's dual can go this way. */
  private double room(int row, double way) {
    return way > 0 ? lp.penalties()[row] - duals[row] : duals[row];
  }

  /**
   * The long-step ratio test. Columns whose reduced costs change sign within the longest step go to
   * their other bounds, nearest first. Returns the one that would overshoot, if any.
   */
  private int flipUntilFeasible(double[] change, double infeasibility, double longest) {
    int[] columns = new int[change.length];
    double[] steps = new double[change.length];
    int count = 0;
    for (int column = 0; column < change.length; column++) {
      double rate = -freedom[column] * change[column];
      columns[count] = column;
      steps[count] = (Math.abs(reducedCost[column]) + COST_TOLERANCE) / rate;
      // A branch here would be mispredicted half of the time.
      count += (rate > LEAST_PIVOT ? 1 : 0) & (steps[count] <= longest ? 1 : 0);
    }
    double[] moved = new double[rows.length];
    double left = infeasibility;
    int entering = NONE;
    while (count > 0 && entering == NONE) {
      int nearest = 0;
      for (int i = 1; i < count; i++) {
        nearest = steps[i] < steps[nearest] ? i : nearest;
      }
      int column = columns[nearest];
      double gain = Math.abs(change[column]) * upper[column];
      if (gain >= left - ROW_TOLERANCE) {
        entering = column;
      } else {
        left -= gain;
        flip(column, moved);
        columns[nearest] = columns[--count];
        steps[nearest] = steps[count];
      }
    }
    if (left < infeasibility) {
      Vectors.addMultiple(-1, basis.solve(moved), value);
    }
    return entering;
  }

  private void flip(int column, double[] moved) {
    double amount = freedom[column] * upper[column];
    for (int row = 0; row < rows.length; row++) {
      moved[row] += amount * rows[row][column];
    }
    freedom[column] = -freedom[column];
  }

  private void moveDuals(double step, double[] direction, double[] change) {
    Vectors.addMultiple(step, change, reducedCost);
    Vectors.addMultiple(step, direction, duals);
  }

  private void enterColumn(int column, int position, double target) {
    exchange(position, target, column, basis.solveColumn(column));
    value[position] += freedom[column] < 0 ? upper[column] : 0;
    freedom[column] = 0;
    reducedCost[column] = 0;
  }

  /** The variable at the position leaves at its target; its value becomes the other's move. */
  private void exchange(int position, double target, int entering, double[] amounts) {
    if (basic[position] >= 0) {
      freedom[basic[position]] = value[position] > target ? -1 : 1;
    } else {
      basis.tighten(~basic[position]);
    }
    double move = (value[position] - target) / amounts[position];
    Vectors.addMultiple(-move, amounts, value);
    basis.pivot(position, amounts);
    place(entering, position);
    value[position] = move;
  }
}
