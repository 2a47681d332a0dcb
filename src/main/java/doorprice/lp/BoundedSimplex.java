package doorprice.lp;

import doorprice.support.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A dual simplex for LPs that each differ from the last by some costs, columns or rows. The last
 * LP's duals identify its basis: the priced rows, and the columns with no reduced cost. So the
 * method starts at that basis, whatever has come or gone, and pivots only for the difference.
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
  private final Matrix body;
  private final double[] upper;
  private final double[] penalties;
  private final double[] duals;

  // By row, the most that its dual can be, and the least.
  private final double[][] dualBounds;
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

  // What the duals prove, and how fast it still grows along the direction after its flips.
  private double bound;
  private double slope;

  // One pivot's direction: the rows whose duals move, their rates, and the reduced costs' rates.
  private final int[] moving;
  private final double[] rate;
  private final double[][] movingRows;
  private int movingCount;
  private final double[] change;

  // Working space, as allocating it would take a fifth of a pivot's time.
  private final int[] outside;
  private final int[] candidates;
  private final double[] steps;
  private final double[] flipped;
  private final double[] amounts;

  BoundedSimplex(DenseLp lp, double[] guess) {
    this.lp = lp;
    body = lp.body();
    upper = lp.upper();
    penalties = lp.penalties();
    int rows = penalties.length;
    duals = new double[rows];
    dualBounds = new double[][] {penalties, new double[rows]};
    reducedCost = lp.cost().clone();
    basis = new BasisInverse(rows);
    basic = new int[rows];
    value = new double[rows];
    least = new double[rows];
    most = new double[rows];
    freedom = new double[upper.length];
    moving = new int[rows];
    rate = new double[rows];
    movingRows = new double[rows][];
    change = new double[upper.length];
    outside = new int[rows];
    candidates = new int[upper.length];
    steps = new double[upper.length];
    flipped = new double[rows];
    amounts = new double[rows];
    for (int row = 0; row < rows; row++) {
      duals[row] = DenseLp.clamp(guess[row], penalties[row]);
      place(~row, row);
    }
    body.addRows(duals, reducedCost);
    bound = lp.boundFrom(duals, reducedCost);
    restoreBasis();
    correctValues();
  }

  /**
   * Null if the hard rows cannot be met, or it made no progress. It stops early at duals that prove
   * an objective of at least the cutoff.
   */
  DenseLp.@Nullable Solution solve(double cutoff) {
    int position;
    while ((position = mostInfeasible()) != NONE && bound < cutoff) {
      if (++pivots > PIVOTS_PER_ROW * (duals.length + 1) || !pivotOut(position)) {
        return null;
      }
    }
    if (pivots > 0 && position == NONE) {
      correctValues();
    }
    double[] point = point();
    for (int column = 0; column < point.length; column++) {
      point[column] = DenseLp.clamp(point[column], upper[column]);
    }
    for (int row = 0; row < duals.length; row++) {
      duals[row] = DenseLp.clamp(duals[row], penalties[row]);
    }
    return new DenseLp.Solution(point, duals, position != NONE);
  }

  /** The pivots made since the basis was restored. */
  int pivots() {
    return pivots;
  }

  private void restoreBasis() {
    double[] cost = lp.cost();
    for (int column = 0; column < freedom.length; column++) {
      freedom[column] = reducedCost[column] < 0 ? -1 : 1;
      if (Math.abs(reducedCost[column]) <= WAS_BASIC * (1 + Math.abs(cost[column]))) {
        restore(column);
      }
    }
  }

  private void restore(int column) {
    basis.solve(body.column(column), amounts);
    int best = NONE;
    double bestSize = 0;
    double largest = 1;
    for (int position = 0; position < basic.length; position++) {
      double size = Math.abs(amounts[position]);
      largest = size > largest ? size : largest;
      // Only the slack of a row that has a price, short of its penalty, has no room at all.
      if (least[position] == most[position] && size > bestSize && basic[position] < 0) {
        best = position;
        bestSize = size;
      }
    }
    if (bestSize > LEAST_RESTORING_PIVOT * largest) {
      basis.tighten(best);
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
    double[] excess = body.times(point());
    Vectors.addMultiple(-1, lp.limits(), excess);
    for (int position = 0; position < basic.length; position++) {
      if (basic[position] < 0) {
        excess[~basic[position]] += value[position];
      }
    }
    makeRoomFor(excess);
  }

  private void makeRoomFor(double[] byRow) {
    basis.solve(byRow, amounts);
    Vectors.addMultiple(-1, amounts, value);
  }

  private void place(int variable, int position) {
    basic[position] = variable;
    // A row may have room only if it has no price, and be violated only if its penalty is paid.
    boolean paid = variable < 0 && duals[~variable] == penalties[~variable];
    least[position] = paid ? Double.NEGATIVE_INFINITY : 0;
    most[position] =
        variable >= 0 ? upper[variable] : duals[~variable] == 0 ? Double.POSITIVE_INFINITY : 0;
  }

  /** By the dual steepest-edge rule. */
  private int mostInfeasible() {
    int count = 0;
    for (int position = 0; position < basic.length; position++) {
      double at = value[position];
      outside[count] = position;
      count += Vectors.signBit(at - least[position]) | Vectors.signBit(most[position] - at);
    }
    basis.squareWeights(outside, count, amounts);
    int worst = NONE;
    double steepest = 0;
    for (int i = 0; i < count; i++) {
      int position = outside[i];
      double beyond = Math.max(least[position] - value[position], value[position] - most[position]);
      if (beyond > toleranceAt(position)) {
        double steepness = beyond * beyond / amounts[position];
        if (steepness > steepest) {
          worst = position;
          steepest = steepness;
        }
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
    movingCount = basis.weightsAt(position, below ? 1 : -1, moving, rate);
    int bounded = NONE;
    double longest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < movingCount; i++) {
      movingRows[i] = body.row(moving[i]);
      double speed = Math.abs(rate[i]);
      double room = Math.abs(room(i)) + COST_TOLERANCE;
      if (room < longest * speed && speed > 1e-3 * LEAST_PIVOT) {
        bounded = i;
        longest = room / speed;
      }
    }
    Arrays.fill(change, 0);
    Vectors.addCombination(rate, movingRows, movingCount, change);
    int column = flipUntilFeasible(Math.abs(value[position] - target), longest);
    if (column != NONE) {
      moveDuals(Math.max(0, -reducedCost[column] / change[column]));
      enterColumn(column, position, target);
    } else if (bounded != NONE) {
      moveDuals(Math.max(0, room(bounded)) / Math.abs(rate[bounded]));
      duals[moving[bounded]] = rate[bounded] > 0 ? penalties[moving[bounded]] : 0;
      enterSlack(moving[bounded], position, target);
    }
    return column != NONE || bounded != NONE;
  }

  /** How far a moving row's dual can go. */
  private double room(int i) {
    int falls = Vectors.signBit(rate[i]);
    return (1 - 2 * falls) * (dualBounds[falls][moving[i]] - duals[moving[i]]);
  }

  /**
   * The long-step ratio test. Columns whose reduced costs change sign within the longest step go to
   * their other bounds, nearest first. Returns the one that would overshoot, if any.
   */
  private int flipUntilFeasible(double infeasibility, double longest) {
    int count = findCandidates();
    double left = infeasibility;
    int entering = NONE;
    Arrays.fill(flipped, 0);
    while (count > 0 && entering == NONE) {
      int nearest = nearestOf(count);
      if (steps[nearest] > longest) {
        break;
      }
      int column = candidates[nearest];
      double gain = Math.abs(change[column]) * upper[column];
      if (gain >= left - ROW_TOLERANCE) {
        entering = column;
      } else {
        left -= gain;
        bound += gain * steps[nearest];
        Vectors.addMultiple(freedom[column] * upper[column], body.column(column), flipped);
        freedom[column] = -freedom[column];
        candidates[nearest] = candidates[--count];
        steps[nearest] = steps[count];
      }
    }
    slope = left;
    if (left < infeasibility) {
      makeRoomFor(flipped);
    }
    return entering;
  }

  private int findCandidates() {
    int count = 0;
    for (int column = 0; column < change.length; column++) {
      candidates[count] = column;
      count += Vectors.signBit(LEAST_PIVOT + freedom[column] * change[column]);
    }
    for (int i = 0; i < count; i++) {
      int column = candidates[i];
      steps[i] = (Math.abs(reducedCost[column]) + COST_TOLERANCE) / Math.abs(change[column]);
    }
    return count;
  }

  private int nearestOf(int count) {
    int nearest = 0;
    double shortest = steps[0];
    for (int i = 1; i < count; i++) {
      if (steps[i] < shortest) {
        nearest = i;
        shortest = steps[i];
      }
    }
    return nearest;
  }

  private void moveDuals(double step) {
    bound += slope * step;
    Vectors.addMultiple(step, change, reducedCost);
    for (int i = 0; i < movingCount; i++) {
      duals[moving[i]] += step * rate[i];
    }
  }

  private void enterColumn(int column, int position, double target) {
    basis.solve(body.column(column), amounts);
    leave(position, target);
    exchange(position, target, column);
    value[position] += freedom[column] < 0 ? upper[column] : 0;
    freedom[column] = 0;
    reducedCost[column] = 0;
  }

  private void enterSlack(int row, int position, double target) {
    if (basic[position] == ~row) {
      place(~row, position);
      return;
    }
    leave(position, target);
    basis.loosen(row, position, amounts);
    exchange(position, target, ~row);
  }

  private void leave(int position, double target) {
    if (basic[position] >= 0) {
      freedom[basic[position]] = value[position] > target ? -1 : 1;
    } else {
      basis.tighten(position);
    }
  }

  /** The variable at the position leaves at its target; its value becomes the other's move. */
  private void exchange(int position, double target, int entering) {
    double move = (value[position] - target) / amounts[position];
    Vectors.addMultiple(-move, amounts, value);
    basis.pivot(position, amounts);
    place(entering, position);
    value[position] = move;
  }
}
