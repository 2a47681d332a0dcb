package doorprice.blend;

import doorprice.risk.Requirement;
import doorprice.risk.Rows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A series of related LPs with hard rows, for columns whose costs differ from line to line. Under
 * the exact risk method many such lines are bought in part, and tangents alone would take thousands
 * of LPs to find how much. So each LP also charges the risk's curvature for straying from the last
 * purchase, as in Newton's method, until the duals prove that little is left to gain.
 */
final class CurvedLp {
  private static final double GAP = 2e-6;
  private static final int MAX_STEPS = 60;

  /** A purchase, and a lower bound on the cost of any that meets the rows. */
  record Result(PenaltyLp.Result purchase, double bound) {}

  private final Rows rows;
  private final PenaltyLp lp;
  private PenaltyLp.@Nullable Result last;

  CurvedLp(Rows rows) {
    this.rows = rows;
    lp = new PenaltyLp(rows);
  }

  /** How many LPs have been solved since this was last asked. */
  int takeSolves() {
    return lp.takeSolves();
  }

  Result solve(Columns columns, Penalties penalties) {
    if (!rows.isCurved()) {
      PenaltyLp.Result purchase = lp.solve(columns, penalties);
      return new Result(purchase, purchase.cost());
    }
    double bound = Double.NEGATIVE_INFINITY;
    for (int step = 0; ; step++) {
      PenaltyLp.Result found = lp.solve(withCurvature(columns, step), penalties);
      if (!found.rowsHold()) {
        return new Result(found, Double.POSITIVE_INFINITY);
      }
      double cost = columns.costOf(found.tons());
      last = found.at(found.tons(), cost);
      bound =
          Math.max(
              bound,
              found.duals().demandValue(rows)
                  + columns.leastCost(found.duals().chargePerTon(rows)));
      if (!lp.tighten(found.tons())
          && (cost - bound <= GAP * Math.abs(cost) || step >= MAX_STEPS)) {
        return new Result(last, Math.min(bound, cost));
      }
    }
  }

  private Columns withCurvature(Columns columns, int step) {
    if (last == null) {
      return columns;
    }
    double[] curvature = new double[last.tons().length];
    for (Requirement requirement : Requirement.values()) {
      // After MAX_STEPS the charge for moving grows with each step, which forces convergence.
      double price = last.duals().only(requirement, rows).total() * Math.max(1, step - MAX_STEPS);
      double[] perLine = rows.curvature(requirement, last.tons());
      Arrays.setAll(curvature, line -> curvature[line] + price * perLine[line]);
    }
    return columns.withCurvature(last.tons(), curvature);
  }
}
