package doorprice.purchase;

import doorprice.lp.BoxedQuadratic;
import doorprice.lp.DenseLp;
import doorprice.lp.Interruption;
import doorprice.risk.RunningExcess;
import doorprice.support.Vectors;
import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/**
 * Guesses the duals of an LP with very many columns. Where many rows are tight as well, splitting
 * groups of columns would take hundreds of steps to find them. So each column's choice is smoothed:
 * it goes from all to nothing across a band of reduced costs. Newton's method solves that problem,
 * and the band narrows until it holds few columns. A step is O(lines * rows).
 */
final class SmoothedDual {
  private static final int MAX_STEPS = 30;
  private static final double NARROWING = 4;

  /** The curvature is estimated from this many columns a row. */
  private static final int SAMPLED_PER_ROW = 16;

  /** The band narrows until it holds this many columns a row. */
  private static final int LAST_BAND_PER_ROW = 8;

  private static final int SHORTENINGS = 3;

  private final RunningExcess excess;
  private final Columns columns;
  private final RowGroups rowGroups;
  private final double[] reducedCost;
  private double[] dualsByRow;
  private double halfWidth;

  /** Rows that it finds violated are added to the groups. */
  SmoothedDual(RunningExcess excess, Columns columns, RowGroups rowGroups, double[] startingDuals) {
    this.excess = excess;
    this.columns = columns;
    this.rowGroups = rowGroups;
    dualsByRow = startingDuals;
    reducedCost = new double[columns.size()];
    columns.price(Duals.of(startingDuals).chargePerTon(excess.rows()), reducedCost);
  }

  /**
   * Duals by row, at which few columns are still in doubt.
   *
   * @param doubt dollars a ton by which the starting duals may misprice a column
   */
  double[] solve(double doubt) {
    halfWidth = doubt;
    for (int step = 0; step < MAX_STEPS; step++) {
      Interruption.check();
      int[] band = band();
      while (band.length < rowGroups.all().size() * LAST_BAND_PER_ROW / 2
          && band.length < columns.size()) {
        halfWidth *= 2;
        band = band();
      }
      double[] excessByRow = excess.at(purchase());
      boolean newRows = rowGroups.refine(excessByRow, dualsByRow);
      double moved = improve(band, excessByRow, true);
      if (moved < halfWidth) {
        if (band.length <= rowGroups.all().size() * LAST_BAND_PER_ROW && !newRows) {
          break;
        }
        narrow();
      }
    }
    return dualsByRow;
  }

  /**
   * Narrows the band, and moves the duals so that its columns are bought about as before. Otherwise
   * a feedstock whose lines are much alike could fall out of it altogether.
   */
  private void narrow() {
    int[] band = band();
    halfWidth /= NARROWING;
    double[] tons = purchase();
    for (int column : band) {
      double unclipped = columns.tons(column) * (0.5 - reducedCost[column] / (2 * halfWidth));
      tons[columns.line(column)] += unclipped - bought(column, reducedCost[column]);
    }
    improve(band, excess.at(tons), false);
  }

  private int[] band() {
    int[] band = new int[reducedCost.length];
    int count = 0;
    for (int column = 0; column < band.length; column++) {
      band[count] = column;
      count += Math.abs(reducedCost[column]) < halfWidth ? 1 : 0;
    }
    return Arrays.copyOf(band, count);
  }

  private double bought(int column, double reduced) {
    return columns.tons(column) * DenseLp.clamp(0.5 - reduced / (2 * halfWidth), 1);
  }

  private double[] purchase() {
    double[] tons = columns.settledTons().clone();
    for (int column = 0; column < reducedCost.length; column++) {
      tons[columns.line(column)] += bought(column, reducedCost[column]);
    }
    return tons;
  }

  /** A Newton step. Returns the root mean square change of the charges that a full step makes. */
  private double improve(int[] band, double[] excessByRow, boolean mayShorten) {
    double[] duals = rowGroups.sums(dualsByRow);
    double[] slope = rowGroups.sums(excessByRow);
    Arrays.setAll(slope, group -> slope[group] / rowGroups.all().get(group).rows().length);
    double[] most = rowGroups.all().stream().mapToDouble(RowGroups.Group::penalty).toArray();
    double[] direction =
        MathArrays.ebeSubtract(BoxedQuadratic.maximise(duals, most, slope, curvature(band)), duals);
    double[] change = rowGroups.chargePerTon(direction, columns.settledTons().length);
    double length = mayShorten ? length(change, Vectors.dot(slope, direction)) : 1;
    Vectors.addMultiple(length, direction, duals);
    dualsByRow = rowGroups.dualsByRow(duals);
    for (int column = 0; column < reducedCost.length; column++) {
      reducedCost[column] += length * change[columns.line(column)];
    }
    return Math.sqrt(Vectors.dot(change, change) / change.length);
  }

  private double[][] curvature(int[] band) {
    int size = rowGroups.all().size();
    int stride = 1 + band.length / (SAMPLED_PER_ROW * size);
    int[] lines = new int[band.length / stride];
    double[] weights = new double[lines.length];
    for (int i = 0; i < lines.length; i++) {
      lines[i] = columns.line(band[i * stride]);
      weights[i] = Math.sqrt(stride * columns.tons(band[i * stride]) / (2 * halfWidth));
    }
    double[][] parts = new double[size][lines.length];
    double[][] curvature = new double[size][size];
    for (int row = 0; row < size; row++) {
      double[] coefficients = rowGroups.all().get(row).coefficients();
      for (int i = 0; i < parts[row].length; i++) {
        parts[row][i] = coefficients[lines[i]] * weights[i];
      }
      for (int other = 0; other <= row; other++) {
        curvature[row][other] = Vectors.dot(parts[row], parts[other]);
        curvature[other][row] = curvature[row][other];
      }
    }
    return curvature;
  }

  /** The share of a move, at most all of it, after which the dual about stops rising. */
  private double length(double[] change, double slope) {
    double length = 1;
    for (int tries = 0; tries < SHORTENINGS; tries++) {
      double fall = 0;
      for (int column = 0; column < reducedCost.length; column++) {
        double rate = change[columns.line(column)];
        fall +=
            rate
                * (bought(column, reducedCost[column])
                    - bought(column, reducedCost[column] + length * rate));
      }
      if (fall <= 1.3 * slope) {
        break;
      }
      length *= slope > 0 ? slope / fall : 0;
    }
    return length;
  }
}
