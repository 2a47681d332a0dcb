package doorprice.purchase;

/**
 * A solution of a {@link PenaltyLp}: tons by line, remedies by requirement, and the duals and the
 * excess by row. The cost and the excess count the remedies.
 */
public record Optimum(
    double[] tons,
    double[] remedies,
    double cost,
    double penalty,
    boolean rowsHold,
    Duals duals,
    double[] excess) {
  double objective() {
    return cost + penalty;
  }

  /** The same optimum at other tons, which meet the same rows. */
  public Optimum at(double[] otherTons, double otherCost) {
    return new Optimum(otherTons, remedies, otherCost, penalty, rowsHold, duals, excess);
  }

  Optimum provedBy(Duals others) {
    return new Optimum(tons, remedies, cost, penalty, rowsHold, others, excess);
  }
}
