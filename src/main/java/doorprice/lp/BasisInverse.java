package doorprice.lp;

import doorprice.support.Vectors;
import java.util.Arrays;

/**
 * The inverse of a simplex basis of columns and rows' slacks. It starts with every row's slack. A
 * row whose slack is in the basis needs no storage, so work grows with the few rows that are tight.
 */
final class BasisInverse {
  // The tight rows and their columns of the inverse. Columns beyond them are spare.
  private final int[] tightRows;
  private final double[][] inverse;
  private int tight;

  // By position, the row whose slack is there, or -1.
  private final int[] slackAt;
  private final double[] weights;
  private final double[] none;

  BasisInverse(int rows) {
    tightRows = new int[rows];
    inverse = new double[rows][];
    slackAt = new int[rows];
    for (int row = 0; row < rows; row++) {
      slackAt[row] = row;
    }
    weights = new double[rows];
    none = new double[rows];
  }

  /** Sets, by position, the amounts of the basis that add up to a vector given by row. */
  void solve(double[] byRow, double[] amounts) {
    for (int position = 0; position < amounts.length; position++) {
      int row = slackAt[position];
      amounts[position] = row < 0 ? 0 : byRow[row];
    }
    for (int i = 0; i < tight; i++) {
      weights[i] = byRow[tightRows[i]];
    }
    Vectors.addCombination(weights, inverse, tight, amounts);
  }

  /**
   * Lists the rows, and this multiple of their weights, that isolate the variable at a position.
   * Returns how many there are.
   */
  int weightsAt(int position, double factor, int[] rows, double[] rowWeights) {
    for (int i = 0; i < tight; i++) {
      rows[i] = tightRows[i];
      rowWeights[i] = factor * inverse[i][position];
    }
    if (slackAt[position] < 0) {
      return tight;
    }
    rows[tight] = slackAt[position];
    rowWeights[tight] = factor;
    return tight + 1;
  }

  /** Sets the squared length of {@link #weightsAt} for the first so many of some positions. */
  void squareWeights(int[] positions, int count, double[] byPosition) {
    for (int i = 0; i < count; i++) {
      byPosition[positions[i]] = slackAt[positions[i]] < 0 ? 0 : 1;
    }
    for (int next = 0; next < tight; next += 4) {
      double[] first = inverse[next];
      double[] second = next + 1 < tight ? inverse[next + 1] : none;
      double[] third = next + 2 < tight ? inverse[next + 2] : none;
      double[] fourth = next + 3 < tight ? inverse[next + 3] : none;
      for (int i = 0; i < count; i++) {
        int at = positions[i];
        byPosition[at] +=
            (first[at] * first[at] + second[at] * second[at])
                + (third[at] * third[at] + fourth[at] * fourth[at]);
      }
    }
  }

  /** Call before the {@link #pivot} in which the slack at a position leaves. */
  void tighten(int position) {
    if (inverse[tight] == null) {
      inverse[tight] = new double[slackAt.length];
    } else {
      Arrays.fill(inverse[tight], 0);
    }
    inverse[tight][position] = 1;
    tightRows[tight++] = slackAt[position];
    slackAt[position] = -1;
  }

  /** Call before the {@link #pivot} in which a row's slack enters; sets its amounts. */
  void loosen(int row, int position, double[] amounts) {
    int place = 0;
    while (tightRows[place] != row) {
      place++;
    }
    double[] spare = inverse[place];
    System.arraycopy(spare, 0, amounts, 0, amounts.length);
    tightRows[place] = tightRows[--tight];
    inverse[place] = inverse[tight];
    inverse[tight] = spare;
    slackAt[position] = row;
  }

  /** Puts the variable with these amounts at a position. */
  void pivot(int position, double[] amounts) {
    double scale = 1 / amounts[position];
    for (int i = 0; i < tight; i++) {
      double[] column = inverse[i];
      double factor = column[position] * scale;
      if (factor != 0) {
        Vectors.addMultiple(-factor, amounts, column);
        column[position] = factor;
      }
    }
  }
}
