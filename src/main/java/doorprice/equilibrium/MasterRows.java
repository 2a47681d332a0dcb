package doorprice.equilibrium;

import doorprice.risk.Rows;
import doorprice.risk.RunningExcess;
import doorprice.support.Vectors;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The rows that the masters of one search have needed lately. Among thousands of samples the same
 * few hundred matter again and again, so most purchases are checked against those alone. A row that
 * is missed only weakens a cut.
 */
final class MasterRows {
  private static final int ADDED_AT_ONCE = 6;
  private static final int REMEMBERED = 600;
  private static final int MANY_ROWS = 2_000;

  /** The checks between two of all the rows grow to this many, as the search learns its rows. */
  private static final int LONGEST_PAUSE = 50;

  private final Rows rows;
  private final RunningExcess excess;
  private final Map<Integer, double[]> oldestFirst = new LinkedHashMap<>(16, 0.75f, true);
  private final double[] excessByRow;
  private int pause;
  private int untilFullCheck;

  MasterRows(Rows rows) {
    this.rows = rows;
    excess = new RunningExcess(rows);
    excessByRow = new double[rows.size()];
  }

  double[] coefficients(int row) {
    double[] byLine = oldestFirst.computeIfAbsent(row, rows::coefficients);
    if (oldestFirst.size() > REMEMBERED) {
      oldestFirst.remove(oldestFirst.keySet().iterator().next());
    }
    return byLine;
  }

  /** The worst rows that tons by line and remedies violate, apart from those that a master has. */
  List<Integer> violatedBy(double[] tons, double[] remedies, Collection<Integer> working) {
    if (rows.isCurved() || rows.size() < MANY_ROWS || --untilFullCheck < 0) {
      untilFullCheck = Math.min(LONGEST_PAUSE, ++pause / 4);
      return rows.worstViolated(
          rows.lessRemedies(excess.at(tons), remedies), working, ADDED_AT_ONCE);
    }
    var violated = new ArrayList<Integer>();
    oldestFirst.forEach(
        (row, byLine) -> {
          excessByRow[row] =
              working.contains(row)
                  ? 0
                  : Vectors.dot(byLine, tons)
                      - rows.limit(row)
                      - remedies[rows.requirement(row).index()];
          if (rows.isViolated(row, excessByRow[row])) {
            violated.add(row);
          }
        });
    return rows.worstOf(violated, excessByRow, ADDED_AT_ONCE);
  }
}
