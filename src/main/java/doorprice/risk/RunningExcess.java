package doorprice.risk;

import org.apache.commons.math3.util.MathArrays;

/**
 * {@link Rows#excess} for a series of purchases, in time proportional to the lines that changed
 * since the last one. It belongs to one thread.
 */
public final class RunningExcess {
  /** Rounding adds up, so the sums begin afresh after this many updates. */
  private static final int MOST_UPDATES = 30;

  /** With fewer lines there is little to save. */
  private static final int LEAST_LINES = 1_000;

  private final Rows rows;
  private double[] lastTons = {};
  private double[] lastExcess = {};
  private int updates = MOST_UPDATES;

  public RunningExcess(Rows rows) {
    this.rows = rows;
  }

  public Rows rows() {
    return rows;
  }

  /** By row. Neither array may be changed afterwards. */
  public double[] at(double[] tons) {
    double[] change =
        tons.length < LEAST_LINES
                || rows.isCurved()
                || updates >= MOST_UPDATES
                || !savesWork(lastTons, tons)
            ? null
            : MathArrays.ebeSubtract(tons, lastTons);
    double[] excess = rows.excess(change == null ? tons : change);
    for (int row = 0; change != null && row < excess.length; row++) {
      excess[row] += lastExcess[row] + rows.limit(row);
    }
    updates = change == null ? 0 : updates + 1;
    lastTons = tons;
    lastExcess = excess;
    return excess;
  }

  /**
   * Whether the change from earlier tons has fewer lines, and so few tons that no rounding shows.
   */
  static boolean savesWork(double[] earlier, double[] tons) {
    int linesSaved = 0;
    double tonsSaved = 0;
    for (int line = 0; line < tons.length; line++) {
      linesSaved += (tons[line] == 0 ? 0 : 1) - (tons[line] == earlier[line] ? 0 : 1);
      tonsSaved += tons[line] - Math.abs(tons[line] - earlier[line]);
    }
    return linesSaved > 0 && tonsSaved > 0;
  }
}
