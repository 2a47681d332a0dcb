package doorprice.purchase;

import doorprice.lp.DenseLp;
import doorprice.lp.LpSolver;
import doorprice.lp.Matrix;
import doorprice.risk.Requirement;
import doorprice.risk.Rows;
import doorprice.risk.SampleRows;
import doorprice.support.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * LPs on a market so small that the solver can take all its lines and samples at once. That needs
 * half the pivots of an {@link AggregatedLp}, and none of its grouping. It belongs to one thread.
 */
final class WholeLp {
  /** Lines times rows. */
  private static final double MOST_CELLS = 4e5;

  /** A bound must still reach the cutoff when the caller works it out in dollars. */
  private static final double PAST_CUTOFF = 1e-8;

  private final SampleRows rows;
  private final double tonsUnit;
  private final double[] rowUnits;
  private final double[] limits;

  // By line, its column in the LP's units, made when the line first offers.
  private final double[][] entries;

  // The duals of the last cleanest blend.
  private double[] cleanestDuals;

  private WholeLp(SampleRows rows) {
    this.rows = rows;
    tonsUnit = Units.ofTons(rows);
    rowUnits = new double[rows.size()];
    limits = new double[rows.size()];
    for (int row = 0; row < limits.length; row++) {
      rowUnits[row] = Units.of(rows.requirement(row));
      limits[row] = rows.limit(row) / rowUnits[row];
    }
    entries = new double[rows.requirements().catalog().lines().size()][];
    cleanestDuals = new double[limits.length];
  }

  /** Whether the market is small, and its rows are known beforehand. */
  static boolean fits(Rows rows) {
    double cells = (double) rows.size() * rows.requirements().catalog().lines().size();
    return rows instanceof SampleRows && cells <= MOST_CELLS;
  }

  /** Null unless it {@link #fits}. */
  static @Nullable WholeLp of(Rows rows) {
    return fits(rows) ? new WholeLp((SampleRows) rows) : null;
  }

  /** Solves an LP with finite penalties, from a guess at its duals by row. */
  LpPoint solve(PenaltyLp lp, double[] startingDuals, double cutoff) {
    Columns columns = lp.columns();
    double costUnit = Units.ofCost(columns);
    double[] cost = new double[columns.size()];
    double[] upper = new double[cost.length];
    double[][] body = new double[cost.length][];
    for (int column = 0; column < cost.length; column++) {
      cost[column] = columns.cost(column) / costUnit;
      upper[column] = columns.tons(column) / tonsUnit;
      body[column] = entriesOf(columns.line(column));
    }
    double[] tons = columns.settledTons().clone();
    double[] room = limits.clone();
    for (int line = 0; columns.hasSettled() && line < tons.length; line++) {
      Vectors.addMultiple(-tons[line] / tonsUnit, entriesOf(line), room);
    }
    double[] guess = new double[limits.length];
    double[] penalties = new double[limits.length];
    for (int row = 0; row < limits.length; row++) {
      double unit = rowUnits[row] / (costUnit * tonsUnit);
      guess[row] = startingDuals[row] * unit;
      penalties[row] = lp.penaltyOf(row) * unit;
    }
    double bill = columns.settledCost();
    var remedies = new RemedyColumns(rows.requirements(), Units.TYPICAL, costUnit * tonsUnit);
    var ofLines = new DenseLp(cost, upper, Matrix.ofColumns(body, room.length), room, penalties);
    DenseLp.Solution solution =
        solve(
            remedies.addedTo(ofLines, rows::requirement, columns.mostTons()),
            guess,
            (cutoff + PAST_CUTOFF * Math.abs(cutoff) - bill) / (costUnit * tonsUnit));
    for (int column = 0; column < cost.length; column++) {
      double bought = Units.share(solution.values()[column], upper[column]) * columns.tons(column);
      tons[columns.line(column)] += bought;
      bill += bought * columns.cost(column);
    }
    double[] duals = solution.duals();
    for (int row = 0; row < duals.length; row++) {
      duals[row] *= costUnit * tonsUnit / rowUnits[row];
    }
    LpPoint point =
        LpPoint.of(rows, tons, remedies.amountsIn(solution), bill, duals, rows.excess(tons));
    return solution.reachedCutoff() ? point.atCutoff() : point;
  }

  /**
   * The tons by line that pass one limit by least in its worst sample, if each ton may pass it by
   * so much. Some tons on offer must meet the other requirements, and pass this one by the known
   * excess.
   */
  double[] cleanest(double[] offers, Requirement limit, double allowedPerTon, double knownExcess) {
    int[] lines = new int[offers.length];
    int count = 0;
    for (int line = 0; line < offers.length; line++) {
      lines[count] = line;
      count += offers[line] > 0 ? 1 : 0;
    }
    double[] cost = new double[count];
    double[] upper = new double[count];
    double[][] body = new double[count][];
    for (int column = 0; column < count; column++) {
      cost[column] = -Units.TYPICAL * allowedPerTon * tonsUnit / Units.of(limit);
      upper[column] = offers[lines[column]] / tonsUnit;
      body[column] = entriesOf(lines[column]);
    }
    double[] hard = new double[limits.length];
    Arrays.fill(hard, Double.POSITIVE_INFINITY);
    DenseLp lp =
        new DenseLp(cost, upper, Matrix.ofColumns(body, limits.length), limits, hard)
            .withColumn(
                Units.TYPICAL,
                2 * (knownExcess + Math.abs(allowedPerTon) * Vectors.sum(offers)) / Units.of(limit)
                    + 1,
                RemedyColumns.entries(limit, rows::requirement, limits.length));
    DenseLp.Solution solution = solve(lp, cleanestDuals, Double.POSITIVE_INFINITY);
    cleanestDuals = solution.duals();
    double[] tons = new double[offers.length];
    for (int column = 0; column < count; column++) {
      tons[lines[column]] = solution.values()[column] * tonsUnit;
    }
    return tons;
  }

  private static DenseLp.Solution solve(DenseLp lp, double[] guess, double cutoff) {
    return LpSolver.WARM_START.solve(lp, guess, cutoff).orElseThrow(AggregatedLp::unsolved);
  }

  private double[] entriesOf(int line) {
    if (entries[line] == null) {
      double[] column = rows.column(line);
      for (int row = 0; row < column.length; row++) {
        column[row] *= tonsUnit / rowUnits[row];
      }
      entries[line] = column;
    }
    return entries[line];
  }
}
