package doorprice.purchase;

import doorprice.lp.LpSolver;
import doorprice.risk.Requirement;
import doorprice.risk.Rows;
import doorprice.risk.RunningExcess;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Solves a series of related penalty LPs on the same rows, each starting from the last one's rows
 * and duals. Hard rows get a penalty that is raised until they hold or the duals prove that they
 * cannot.
 */
public final class PenaltyLp {
  /** A row stays in the working set for this many solves after it last had a price. */
  private static final int REMEMBERED_SOLVES = 3;

  private static final int MAX_RAISES = 5;
  private static final double RAISE = 30;

  /**
   * An optimum.
   *
   * @param penalty what its violations cost
   * @param rowsHold whether every row is met
   * @param excess by row
   */
  public record Result(
      double[] tons, double cost, double penalty, boolean rowsHold, Duals duals, double[] excess) {
    /** The same optimum at other tons, which meet the same rows. */
    Result at(double[] otherTons, double otherCost) {
      return new Result(otherTons, otherCost, penalty, rowsHold, duals, excess);
    }

    Result provedBy(Duals others) {
      return new Result(tons, cost, penalty, rowsHold, others, excess);
    }
  }

  private final Rows rows;
  private final LpSolver solver;
  private final RunningExcess excess;
  private int[] lastPricedInSolve = new int[0];
  private int[] paidFor = new int[0];
  private double[] lastExcess = new double[0];
  private Duals lastDuals = Duals.NONE;

  private int solves = REMEMBERED_SOLVES;
  private int solvesTaken = solves;

  PenaltyLp(Rows rows, LpSolver solver) {
    this.solver = solver;
    excess = new RunningExcess(rows);
    this.rows = rows;
  }

  /** Starts from where another left off, whose rows are numbered alike. */
  void startFrom(PenaltyLp other) {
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

  /**
   * Finite values for infinite penalties. Ash gets much the higher one, so that a short round buys
   * about the most energy that it can within the ash limit.
   */
  Penalties finite(Penalties asked, Columns columns, double factor) {
    double perTon = factor * columns.typicalCost();
    double perMmbtu = perTon * rows.scale(Requirement.ASH) / rows.scale(Requirement.ENERGY);
    return new Penalties(
        asked.isHard(Requirement.ASH) ? 10_000 * perTon : asked.ash(),
        asked.isHard(Requirement.ENERGY) ? 4 * perMmbtu : asked.energy());
  }

  /** The optimum on the rows known so far; see {@link #tighten}. */
  Result solve(Columns columns, Penalties asked) {
    return solve(columns, asked, AggregatedLp.Enough.OPTIMUM);
  }

  /** The same, or as much of it as a search needs. */
  Result solve(Columns columns, Penalties asked, AggregatedLp.Enough enough) {
    int raises = 0;
    while (true) {
      Penalties penalties = finite(asked, columns, Math.pow(RAISE, raises));
      AggregatedLp.Optimum optimum = solveOnce(columns, asked, penalties, enough);
      if (optimum.tooDear()) {
        return new Result(optimum.tons(), optimum.cost(), 0, false, lastDuals, optimum.excess());
      }
      boolean hardRowsHold = true;
      double penalty = 0;
      int violated = 0;
      for (int row = 0; row < optimum.excess().length; row++) {
        if (rows.isViolated(row, optimum.excess()[row])) {
          violated++;
          hardRowsHold &= !asked.isHard(rows.requirement(row));
          penalty += penalties.of(rows.requirement(row)) * optimum.excess()[row];
        }
      }
      if (!hardRowsHold && raises < MAX_RAISES && !provesInfeasible(lastDuals, columns, asked)) {
        raises++;
      } else {
        return new Result(
            optimum.tons(), optimum.cost(), penalty, violated == 0, lastDuals, optimum.excess());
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

  private AggregatedLp.Optimum solveOnce(
      Columns columns, Penalties asked, Penalties penalties, AggregatedLp.Enough enough) {
    int[] recent =
        IntStream.range(0, lastPricedInSolve.length)
            .filter(row -> lastPricedInSolve[row] > solves - REMEMBERED_SOLVES)
            .toArray();
    var groups = new RowGroups(rows, recent, paidFor, lastExcess);
    AggregatedLp.Optimum optimum =
        new AggregatedLp(solver, excess, columns, penalties, groups, lastDuals.chargePerTon(rows))
            .solve(
                lastDuals.byRow(rows.size()),
                enough,
                duals -> provesInfeasible(Duals.of(duals), columns, asked));
    solves++;
    lastExcess = optimum.excess();
    lastDuals = Duals.of(optimum.duals());
    paidFor = lastDuals.only(row -> isPaidFor(row, optimum, penalties)).rows();
    remember(lastDuals.only(row -> !isPaidFor(row, optimum, penalties)).rows());
    return optimum;
  }

  private boolean isPaidFor(int row, AggregatedLp.Optimum optimum, Penalties penalties) {
    return RowGroups.isPaidFor(optimum.duals()[row], penalties.of(rows.requirement(row)));
  }

  private void remember(int[] priced) {
    lastPricedInSolve = Arrays.copyOf(lastPricedInSolve, rows.size());
    for (int row : priced) {
      lastPricedInSolve[row] = solves;
    }
  }

  // Farkas: every purchase violates this weighted sum of the hard rows.
  private boolean provesInfeasible(Duals duals, Columns columns, Penalties asked) {
    Duals hard = duals.only(row -> asked.isHard(rows.requirement(row)));
    return hard.demandValue(rows) + columns.leastCharge(hard.chargePerTon(rows)) > hard.slack(rows);
  }
}
