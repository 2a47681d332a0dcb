package doorprice.purchase;

import doorprice.lp.LpSolver;
import doorprice.market.Pricing;
import doorprice.risk.Requirement;
import doorprice.risk.Rows;
import doorprice.support.RunFailedException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Solves a series of related penalty LPs on the same rows. Under the exact risk method the rows are
 * tangents to a curved limit, and it adds more of them until the purchase is within that limit.
 */
public final class PurchaseSolver {
  /** Relative gaps at which {@link #solveWithBound} stops, by default and for a round. */
  private static final double GAP = 2e-6;

  private static final double ROUND_GAP = 1e-7;
  private static final double SHORTEST_PIECE = 1e-4;
  private static final int MAX_STEPS = 60;
  private static final int MAX_PLAIN_STEPS = 200;

  /** A purchase, a lower bound on the cost of any that meets the rows, and the bound's duals. */
  public record Bounded(Optimum purchase, double bound, Duals proof) {}

  private final Rows rows;
  private final PenaltySolver solver;
  private final boolean closesGaps;
  private @Nullable Optimum last;

  /** One for a game, whose purchases and policies need no proof. */
  PurchaseSolver(Rows rows, LpSolver method) {
    this(rows, method, false);
  }

  /** One whose duals must prove its costs. */
  public static PurchaseSolver forProof(Rows rows, LpSolver method) {
    return new PurchaseSolver(rows, method, true);
  }

  private PurchaseSolver(Rows rows, LpSolver method, boolean closesGaps) {
    this.rows = rows;
    this.closesGaps = closesGaps;
    solver = new PenaltySolver(rows, method);
  }

  /** Starts the next solve from a guess at its duals. */
  public void startFrom(Duals guess) {
    solver.startFrom(guess);
  }

  /** Starts from where another left off, if both have the rows of the same samples. */
  void startFrom(PurchaseSolver other) {
    if (!rows.isCurved()) {
      solver.startFrom(other.solver);
    }
  }

  /** How many LPs have been solved since this was last asked. */
  public int takeSolves() {
    return solver.takeSolves();
  }

  /** For an LP with at most one column for each line. */
  Optimum solve(PenaltyLp lp, EarlyStop stop) {
    Pricing pricing = rows.requirements().catalog().pricing();
    if (rows.isCurved() && (pricing.adjustsPrices() || pricing.hasZones())) {
      Bounded found = solveWithBound(lp, stop.withGapAtLeast(ROUND_GAP));
      if (found.purchase.rowsHold()) {
        return found.purchase.provedBy(found.proof);
      }
    }
    double[] offers = lp.columns().tonsByLine();
    Optimum best;
    // A key's lines cost the same, and spreading its tons evenly is safest. Tangents taken at that
    // spread need only decide each key's total, so few are needed.
    do {
      best = solver.solve(lp, stop);
      best = best.at(rows.safest(best.tons(), offers), best.cost());
    } while (best.rowsHold() && best.cost() < stop.cutoff() && solver.tighten(best));
    return best;
  }

  /**
   * For columns whose costs differ from line to line. Many such lines are bought in part, and
   * tangents alone would take thousands of LPs to find how much. So each LP also charges the risk's
   * curvature for straying from the last purchase, as in Newton's method.
   */
  public Bounded solveWithBound(PenaltyLp lp) {
    return solveWithBound(lp, EarlyStop.NEVER.withGapAtLeast(GAP));
  }

  private Bounded solveWithBound(PenaltyLp lp, EarlyStop stop) {
    if (!rows.isCurved()) {
      Optimum purchase = solver.solve(lp, EarlyStop.NEVER);
      return new Bounded(purchase, purchase.cost(), purchase.duals());
    }
    double bound = Double.NEGATIVE_INFINITY;
    Duals proof = Duals.NONE;
    for (int step = 0; ; step++) {
      Columns curved = withCurvature(lp.columns(), step, stop.gap());
      Optimum found = solver.solve(new PenaltyLp(curved, rows, lp.penalties()), EarlyStop.NEVER);
      if (!found.rowsHold()) {
        return new Bounded(found, Double.POSITIVE_INFINITY, found.duals());
      }
      double cost =
          lp.columns().costOf(found.tons()) + rows.requirements().costOfRemedies(found.remedies());
      last = found.at(found.tons(), cost);
      double proved = lp.boundFrom(found.duals());
      proof = proved > bound ? found.duals() : proof;
      bound = Math.max(bound, proved);
      boolean mayEnd = stop.accepts(cost, bound) || step >= MAX_STEPS;
      if (bound >= stop.cutoff() || (!solver.tighten(found) && mayEnd)) {
        var reached = new Bounded(last, Math.min(bound, cost), proof);
        return closesGaps ? closeGap(lp, reached, stop) : reached;
      }
    }
  }

  /**
   * The charge for curvature distorts the duals, and a large offer multiplies that error in their
   * bound. The LP without the charge has the best duals for the tangents known, so any gap that is
   * left is closed by tangents alone (Kelley's method).
   */
  private Bounded closeGap(PenaltyLp lp, Bounded start, EarlyStop stop) {
    Bounded best = start;
    for (int step = 0;
        step < MAX_PLAIN_STEPS && !stop.accepts(best.purchase.cost(), best.bound);
        step++) {
      Optimum found;
      try {
        found = solver.solve(lp, EarlyStop.NEVER);
      } catch (RunFailedException unsolved) {
        // The purchase and the bound in hand still hold.
        break;
      }
      if (!found.rowsHold()) {
        break;
      }
      double proved = Math.min(lp.boundFrom(found.duals()), best.purchase.cost());
      if (proved > best.bound) {
        best = new Bounded(best.purchase, proved, found.duals());
      }
      if (!solver.tighten(found)) {
        last = found;
        return new Bounded(found, Math.min(best.bound, found.cost()), best.proof);
      }
    }
    return best;
  }

  private Columns withCurvature(Columns columns, int step, double gap) {
    if (last == null) {
      return columns;
    }
    double[] curvature = new double[last.tons().length];
    for (Requirement requirement : rows.requirements().all()) {
      // After MAX_STEPS the charge for moving grows with each step, which forces convergence.
      double price = last.duals().only(requirement, rows).total() * Math.max(1, step - MAX_STEPS);
      double[] perLine = rows.curvature(requirement, last.tons());
      Arrays.setAll(curvature, line -> curvature[line] + price * perLine[line]);
    }
    // The duals are only as exact as the pieces are short.
    return columns.withCurvature(last.tons(), curvature, SHORTEST_PIECE * Math.min(1, gap / GAP));
  }
}
