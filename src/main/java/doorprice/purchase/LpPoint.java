package doorprice.purchase;

import doorprice.risk.Rows;

/** Where one solve ended. The cost and the excess by row count the remedies. */
record LpPoint(
    double[] tons,
    double[] remedies,
    double cost,
    double[] duals,
    double[] excess,
    boolean reachedCutoff) {
  /** From the bill and the excess of the tons alone. */
  static LpPoint of(
      Rows rows, double[] tons, double[] remedies, double bill, double[] duals, double[] excess) {
    double cost = bill + rows.requirements().costOfRemedies(remedies);
    return new LpPoint(tons, remedies, cost, duals, rows.lessRemedies(excess, remedies), false);
  }

  LpPoint atCutoff() {
    return new LpPoint(tons, remedies, cost, duals, excess, true);
  }
}
