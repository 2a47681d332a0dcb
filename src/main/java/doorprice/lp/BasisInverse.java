package doorprice.lp;

import doorprice.support.Vectors;

/**
 * The inverse of a simplex basis of columns and rows' slacks. It starts with every row's slack. A
 * row whose slack is in the basis needs no storage, so work grows with the few rows that are tight.
 */
final class BasisInverse {
  private final double[][] rows;

  // The tight rows and their columns of the inverse, then the other rows and where their slacks
  // are.
  private final int[] order;
  private final double[][] inverse;
  private final int[] slackPosition;
  private final double[] none;
  private int tight;

  BasisInverse(double[][] rows) {
    this.rows = rows;
    order = new int[rows.length];
    inverse = new double[rows.length][];
    for (int row = 0; row < rows.length; row++) {
      order[row] = row;
    }
    slackPosition = order.clone();
    none = new double[rows.length];
  }

  /** By position, the amounts of the basis that add up to a vector given by row. */
  double[] solve(double[] byRow) {
    double[] amounts = new double[rows.length];
    double[] weights = new double[tight];
    for (int i = 0; i < tight; i++) {
      weights[i] = byRow[order[i]];
    }
    for (int i = tight; i < order.length; i++) {
      amounts[slackPosition[i]] = byRow[order[i]];
    }
    Vectors.addCombination(weights, inverse, amounts);
    return amounts;
  }

  /** {@link #solve} for one of the LP's columns. */
  double[] solveColumn(int column) {
    double[] byRow = new double[rows.length];
    for (int row = 0; row < byRow.length; row++) {
      byRow[row] = rows[row][column];
    }
    return solve(byRow);
  }

  /** By row, this multiple of the weights that isolate the variable at a position. */
  double[] weightsAt(int position, double factor) {
    double[] weights = new double[rows.length];
    for (int i = 0; i < tight; i++) {
      weights[order[i]] = factor * inverse[i][position];
    }
    for (int i = tight; i < order.length; i++) {
      if (slackPosition[i] == position) {
        weights[order[i]] = factor;
      }
    }
    return weights;
  }

  /** By position, the squared length of {@link #weightsAt}. */
  double[] squaredWeights() {
    double[] sums = new double[rows.length];
    for (int i = tight; i < order.length; i++) {
      sums[slackPosition[i]] = 1;
    }
    for (int i = 0; i < tight; i += 4) {
      addSquares(i, sums);
    }
    return sums;
  }

  private void addSquares(int from, double[] sums) {
    double[] first = inverse[from];
    double[] second = from + 1 < tight ? inverse[from + 1] : none;
    double[] third = from + 2 < tight ? inverse[from + 2] : none;
    double[] fourth = from + 3 < tight ? inverse[from + 3] : none;
    for (int i = 0; i < sums.length; i++) {
      sums[i] +=
          first[i] * first[i] + second[i] * second[i] + third[i] * third[i] + fourth[i] * fourth[i];
    }
  }

  /** Call before the {@link #pivot} in which a row's slack leaves. */
  void tighten(int row) {
    int place = placeOf(row);
    inverse[tight] = new double[rows.length];
    inverse[tight][slackPosition[place]] = 1;
    order[place] = order[tight];
    slackPosition[place] = slackPosition[tight];
    order[tight++] = row;
  }

  /** Call before the {@link #pivot} in which a row's slack enters; returns its amounts. */
  double[] loosen(int row, int position) {
    int place = placeOf(row);
    double[] amounts = inverse[place];
    order[place] = order[--tight];
    inverse[place] = inverse[tight];
    order[tight] = row;
    slackPosition[tight] = position;
    return amounts;
  }

  private int placeOf(int row) {
    int place = 0;
    while (order[place] != row) {
      place++;
    }
    return place;
  }

  /** Puts the variable with these amounts at a position. */
  void pivot(int position, double[] amounts) {
    double scale = 1 / amounts[position];
    for (int i = 0; i < tight; i++) {
      double factor = inverse[i][position] * scale;
      if (factor != 0) {
        Vectors.addMultiple(-factor, amounts, inverse[i]);
        inverse[i][position] = factor;
      }
    }
  }
}
