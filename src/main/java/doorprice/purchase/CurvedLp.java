package doorprice.purchase;

import doorprice.lp.LpSolver;
import doorprice.risk.Requirement;
import doorprice.risk.Rows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A series of related LPs, for columns whose costs differ from line to line. Under the exact risk
 * method many such lines are bought in part, and tangents alone would take thousands of LPs to find
 * how much. So each LP also charges the risk's curvature for straying from the last purchase, as in
 * Newton's method, until the duals prove that little is left to gain.
 */
public final class CurvedLp {
  private static final double GAP = 2e-6;
  private static final double SHORTEST_PIECE = 1e-4;
  private static final int MAX_STEPS = 60;

  /**
   * A purchase, a lower bound on the cost of any that meets the rows, and the duals that give it.
   */
  public record Result(PenaltyLp.Result purchase, double bound, Duals proof) {}

  private final Rows rows;
  private final PenaltyLp lp;
  private PenaltyLp.@Nullable Result last;

  public CurvedLp(Rows rows) {
    this(rows, new PenaltyLp(rows, LpSolver.OJALGO));
  }

  CurvedLp(Rows rows, PenaltyLp lp) {
    this.rows = rows;
    this.lp = lp;
  }

  /** How many LPs have been solved since this was last asked. */
  public int takeSolves() {
    return lp.takeSolves();
  }

  public Result solve(Columns columns, Penalties penalties) {
    return solve(columns, penalties, GAP, Double.POSITIVE_INFINITY);
  }

  /**
   * A purchase within a relative gap of the cheapest. Once the duals show that it costs too much,
   * it may be left a little short.
   */
  Result solve(Columns columns, Penalties penalties, double gap, double tooMuch) {
    if (!rows.isCurved()) {
      PenaltyLp.Result purchase = lp.solve(columns, penalties);
      return new Result(purchase, purchase.cost(), purchase.duals());
    }
    double bound = Double.NEGATIVE_INFINITY;
    Duals proof = Duals.NONE;
    for (int step = 0; ; step++) {
      PenaltyLp.Result found = lp.solve(withCurvature(columns, step, gap), penalties);
      if (!found.rowsHold()) {
        return new Result(found, Double.POSITIVE_INFINITY, found.duals());
      }
      double cost = columns.costOf(found.tons());
      last = found.at(found.tons(), cost);
      double proved =
          found.duals().demandValue(rows) + columns.leastCost(found.duals().chargePerTon(rows));
      proof = proved > bound ? found.duals() : proof;
      bound = Math.max(bound, proved);
      if (bound >= tooMuch
          || (!lp.tighten(found.tons())
              && (cost - bound <= gap * Math.abs(cost) || step >= MAX_STEPS))) {
        return new Result(last, Math.min(bound, cost), proof);
      }
    }
  }

  private Columns withCurvature(Columns columns, int step, double gap) {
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
    // The duals are only as exact as the pieces are short.
    return columns.withCurvature(last.tons(), curvature, SHORTEST_PIECE * Math.min(1, gap / GAP));
  }
}
