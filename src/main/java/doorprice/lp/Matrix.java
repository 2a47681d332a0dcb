package doorprice.lp;

import doorprice.support.Vectors;
import java.util.Arrays;

/**
 * A dense matrix that is read both by row and by column. It is given one way, and collects the
 * other as it is asked for, so it belongs to one thread.
 */
public final class Matrix {
  private final double[][] rows;
  private final double[][] columns;

  private Matrix(double[][] rows, double[][] columns) {
    this.rows = rows;
    this.columns = columns;
  }

  public static Matrix ofRows(double[][] rows, int columns) {
    return new Matrix(rows, new double[columns][]);
  }

  public static Matrix ofColumns(double[][] columns, int rows) {
    return new Matrix(new double[rows][], columns);
  }

  Matrix withColumn(double[] entries) {
    double[][] longer = new double[rows.length][];
    for (int row = 0; row < rows.length; row++) {
      longer[row] = rows[row] == null ? null : Vectors.append(rows[row], entries[row]);
    }
    double[][] more = Arrays.copyOf(columns, columns.length + 1);
    more[columns.length] = entries;
    return new Matrix(longer, more);
  }

  double[] row(int row) {
    return rows[row] != null ? rows[row] : collect(columns, row, rows);
  }

  double[] column(int column) {
    return columns[column] != null ? columns[column] : collect(rows, column, columns);
  }

  private static double[] collect(double[][] given, int index, double[][] collected) {
    double[] entries = new double[given.length];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = given[i][index];
    }
    collected[index] = entries;
    return entries;
  }

  /** Adds each row times its weight to sums by column. */
  void addRows(double[] weights, double[] sums) {
    for (int row = 0; row < weights.length; row++) {
      if (weights[row] != 0) {
        Vectors.addMultiple(weights[row], row(row), sums);
      }
    }
  }

  /** By row, the product with values by column. */
  double[] times(double[] values) {
    double[] sums = new double[rows.length];
    for (int column = 0; column < values.length; column++) {
      if (columns[column] == null && values[column] != 0) {
        collect(rows, column, columns);
      }
    }
    Vectors.addCombination(values, columns, sums);
    return sums;
  }
}
