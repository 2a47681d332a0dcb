package doorprice.purchase;

/** A solution of a {@link PenaltyLp}: tons by line, and the duals and the excess by row. */
public record Optimum(
    double[] tons, double cost, double penalty, boolean rowsHold, Duals duals, double[] excess) {
  double objective() {
    return cost + penalty;
  }

  /** The same optimum at other tons, which meet the same rows. */
  Optimum at(double[] otherTons, double otherCost) {
    return new Optimum(otherTons, otherCost, penalty, rowsHold, duals, excess);
  }

  Optimum provedBy(Duals others) {
    return new Optimum(tons, cost, penalty, rowsHold, others, excess);
  }
}
