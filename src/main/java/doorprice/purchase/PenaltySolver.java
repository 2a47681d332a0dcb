package doorprice.purchase;

import doorprice.lp.LpSolver;
import doorprice.risk.Rows;
import doorprice.risk.RunningExcess;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
  private final @Nullable WholeLp whole;
  private int[] lastPricedInSolve = new int[0];
  private int[] paidFor = new int[0];
  private double[] lastExcess = new double[0];
  private Duals lastDuals = Duals.NONE;

  private Duals shortDuals = Duals.NONE;
  private int solves = REMEMBERED_SOLVES + 1;
  private int solvesTaken = solves;

  PenaltySolver(Rows rows, LpSolver solver) {
    this.solver = solver;
    excess = new RunningExcess(rows);
    this.rows = rows;
    whole = solver == LpSolver.WARM_START ? WholeLp.of(rows) : null;
  }

  /** Starts from where another left off, whose rows are numbered alike. */
  void startFrom(PenaltySolver other) {
    lastPricedInSolve = other.lastPricedInSolve;
    paidFor = other.paidFor;
    lastExcess = other.lastExcess;
    lastDuals = other.lastDuals;
    shortDuals = other.shortDuals;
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
      LpPoint point =
          whole == null ? solveInGroups(lp, finite, stop) : solveWhole(whole, finite, stop);
      solves++;
      lastExcess = point.excess();
      Duals duals = Duals.of(point.duals()).withinRemedyPrices(rows);
      if (point.reachedCutoff()) {
        return new Optimum(
            point.tons(), point.remedies(), point.cost(), 0, false, duals, lastExcess);
      }
      boolean rowsHold = true;
      boolean hardRowsHold = true;
      for (int row = 0; row < lastExcess.length; row++) {
        if (rows.isViolated(row, lastExcess[row])) {
          rowsHold = false;
          hardRowsHold &= !lp.isHard(row);
        }
      }
      if (hardRowsHold || raises == MAX_RAISES || lp.isProvedInfeasibleBy(duals)) {
        double penalty = rowsHold ? 0 : finite.objective(0, lastExcess);
        return new Optimum(
            point.tons(), point.remedies(), point.cost(), penalty, rowsHold, duals, lastExcess);
      }
    }
  }

  /** Adds rows that this purchase breaks, if the requirements imply any more; says if it did. */
  boolean tighten(Optimum purchase) {
    int known = rows.size();
    boolean added = rows.tighten(purchase.tons(), purchase.remedies());
    remember(IntStream.range(known, rows.size()).toArray());
    return added;
  }

  /** How many LPs have been solved since this was last asked. */
  int takeSolves() {
    int count = solves - solvesTaken;
    solvesTaken = solves;
    return count;
  }

  /** From the last duals that met the rows or the last that did not, whichever prove more. */
  private LpPoint solveWhole(WholeLp whole, PenaltyLp lp, EarlyStop stop) {
    boolean looksShort = paidFor.length > 0 && lp.boundFrom(shortDuals) > lp.boundFrom(lastDuals);
    double[] start = (looksShort ? shortDuals : lastDuals).byRow(rows.size());
    for (int i = 0; looksShort && i < paidFor.length; i++) {
      start[paidFor[i]] = lp.penaltyOf(paidFor[i]);
    }
    LpPoint point = whole.solve(lp, start, stop.cutoff());
    int[] paid = lp.paidFor(point.duals());
    if (paid.length > 0) {
      paidFor = paid;
      shortDuals = Duals.of(point.duals());
    } else {
      lastDuals = Duals.of(point.duals());
    }
    return point;
  }

  private LpPoint solveInGroups(PenaltyLp lp, PenaltyLp finite, EarlyStop stop) {
    int[] recent =
        IntStream.range(0, lastPricedInSolve.length)
            .filter(row -> lastPricedInSolve[row] >= solves - REMEMBERED_SOLVES)
            .toArray();
    var groups = new RowGroups(finite, recent, paidFor, lastExcess);
    LpPoint point =
        new AggregatedLp(solver, excess, finite.columns(), groups, lastDuals.chargePerTon(rows))
            .solve(lastDuals.byRow(rows.size()), stop, lp::isProvedInfeasibleBy);
    lastDuals = Duals.of(point.duals());
    paidFor = finite.paidFor(point.duals());
    remember(lastDuals.only(row -> !finite.isPaidFor(row, point.duals())).rows());
    return point;
  }

  private void remember(int[] priced) {
    lastPricedInSolve = Arrays.copyOf(lastPricedInSolve, rows.size());
    for (int row : priced) {
      lastPricedInSolve[row] = solves;
    }
  }
}
