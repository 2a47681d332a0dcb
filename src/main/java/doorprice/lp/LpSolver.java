package doorprice.lp;

import java.util.Optional;

/** Who solves a {@link DenseLp}. Either way, an answer counts only if its duality gap is closed. */
public enum LpSolver {
  /** For the centralized LP. */
  OJALGO,

  /** For the rounds and the searches: {@link BoundedSimplex}, and ojAlgo where that fails. */
  WARM_START;

  private static final int RESTARTS = 10;

  /**
   * Solves from a guess at the duals. A good guess saves most of the pivots, and a bad one does no
   * harm.
   *
   * @return empty if no answer passed the check
   */
  public Optional<DenseLp.Solution> solve(DenseLp lp, double[] guess) {
    return solve(lp, guess, Double.POSITIVE_INFINITY);
  }

  /** The same, but it may stop at duals that prove an objective of at least the cutoff. */
  public Optional<DenseLp.Solution> solve(DenseLp lp, double[] guess, double cutoff) {
    if (this == WARM_START) {
      DenseLp.Solution solution = new BoundedSimplex(lp, guess).solve(cutoff);
      if (solution != null && lp.accepts(solution, cutoff)) {
        return Optional.of(solution);
      }
    }
    return new OjAlgoSimplex(lp).solve(guess).or(() -> byRestarts(lp, guess));
  }

  /**
   * Where many columns cost the same, thousands of pivots gain nothing and the duals drift. Each
   * restart builds its basis afresh.
   */
  private static Optional<DenseLp.Solution> byRestarts(DenseLp lp, double[] guess) {
    double[] duals = guess;
    for (int start = 0; start < RESTARTS; start++) {
      DenseLp.Solution solution = new BoundedSimplex(lp, duals).solve(Double.POSITIVE_INFINITY);
      if (solution == null || lp.gapOf(solution).passes()) {
        return Optional.ofNullable(solution);
      }
      duals = solution.duals();
    }
    return Optional.empty();
  }
}
