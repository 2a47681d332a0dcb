package doorprice.lp;

import java.util.Optional;

/** Who solves a {@link DenseLp}. Either way, an answer counts only if its duality gap is closed. */
public enum LpSolver {
  /** For the purchases that are made, and for the central plan. */
  OJALGO,

  /** For the price search: {@link BoundedSimplex}, and ojAlgo where that fails. */
  WARM_START;

  /**
   * Solves from a guess at the duals. A good guess saves most of the pivots, and a bad one does no
   * harm.
   *
   * @return empty if no answer passed the check
   */
  public Optional<DenseLp.Solution> solve(DenseLp lp, double[] guess) {
    if (this == WARM_START) {
      DenseLp.Solution solution = new BoundedSimplex(lp, guess).solve();
      if (solution != null && lp.gapOf(solution).passes()) {
        return Optional.of(solution);
      }
    }
    return new OjAlgoSimplex(lp).solve(guess);
  }
}
