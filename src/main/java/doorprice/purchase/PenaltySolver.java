package doorprice.purchase;

import doorprice.lp.LpSolver;
import doorprice.risk.Rows;
import doorprice.risk.RunningExcess;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Solves a series of related penalty LPs on the same rows, each starting from the last one's rows
 * and duals. Hard rows get a penalty that is raised until they hold or the duals prove that they
 * cannot.
 */
final class PenaltySolver {
  /** A row stays in the working set for this many solves after it last had a price. */
  private static final int REMEMBERED_SOLVES = 3;

  private static final int MAX_RAISES = 5;
  private static final double RAISE = 30;

  private final Rows rows;
  private final LpSolver solver;
  private final RunningExcess excess;
  private int[] lastPricedInSolve = new int[0];
  private int[] paidFor = new int[0];
  private double[] lastExcess = new double[0];
  private Duals lastDuals = Duals.NONE;

  private int solves = REMEMBERED_SOLVES;
  private int solvesTaken = solves;

  PenaltySolver(Rows rows, LpSolver solver) {
    this.solver = solver;
    excess = new RunningExcess(rows);
    this.rows = rows;
  }

  /** Starts from where another left off, whose rows are numbered alike. */
  void startFrom(PenaltySolver other) {
    lastPricedInSolve = other.lastPricedInSolve;
    paidFor = other.paidFor;
    lastExcess = other.lastExcess;
    lastDuals = other.lastDuals;
    solves = other.solves;
    solvesTaken = solves;
  }

  /** Starts the next solve from these duals. */
  void startFrom(Duals duals) {
    lastDuals = duals;
    remember(duals.rows());
  }

  /** The optimum on the rows known so far; see {@link #tighten}. */
  Optimum solve(PenaltyLp lp, EarlyStop stop) {
    for (int raises = 0; ; raises++) {
      PenaltyLp finite = lp.withFinitePenalties(Math.pow(RAISE, raises));
      AggregatedLp.Point point = solveOnce(lp, finite, stop);
      if (point.reachedCutoff()) {
        return new Optimum(point.tons(), point.cost(), 0, false, lastDuals, lastExcess);
      }
      boolean rowsHold = true;
      boolean hardRowsHold = true;
      for (int row = 0; row < lastExcess.length; row++) {
        if (rows.isViolated(row, lastExcess[row])) {
          rowsHold = false;
          hardRowsHold &= !lp.isHard(row);
        }
      }
      if (hardRowsHold || raises == MAX_RAISES || lp.isProvedInfeasibleBy(lastDuals)) {
        double penalty = rowsHold ? 0 : finite.objective(0, lastExcess);
        return new Optimum(point.tons(), point.cost(), penalty, rowsHold, lastDuals, lastExcess);
      }
    }
  }

  /** Adds rows that this purchase breaks, if the requirements imply any more; says if it did. */
  boolean tighten(double[] tons) {
    int known = rows.size();
    boolean added = rows.tighten(tons);
    remember(IntStream.range(known, rows.size()).toArray());
    return added;
  }

  /** How many LPs have been solved since this was last asked. */
  int takeSolves() {
    int count = solves - solvesTaken;
    solvesTaken = solves;
    return count;
  }

  private AggregatedLp.Point solveOnce(PenaltyLp lp, PenaltyLp finite, EarlyStop stop) {
    int[] recent =
        IntStream.range(0, lastPricedInSolve.length)
            .filter(row -> lastPricedInSolve[row] > solves - REMEMBERED_SOLVES)
            .toArray();
    var groups = new RowGroups(finite, recent, paidFor, lastExcess);
    AggregatedLp.Point point =
        new AggregatedLp(solver, excess, finite.columns(), groups, lastDuals.chargePerTon(rows))
            .solve(lastDuals.byRow(rows.size()), stop, lp::isProvedInfeasibleBy);
    solves++;
    lastExcess = point.excess();
    lastDuals = Duals.of(point.duals());
    paidFor = lastDuals.only(row -> groups.isPaidFor(row, point.duals())).rows();
    remember(lastDuals.only(row -> !groups.isPaidFor(row, point.duals())).rows());
    return point;
  }

  private void remember(int[] priced) {
    lastPricedInSolve = Arrays.copyOf(lastPricedInSolve, rows.size());
    for (int row : priced) {
      lastPricedInSolve[row] = solves;
    }
  }
}
