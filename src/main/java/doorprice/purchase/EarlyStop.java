package doorprice.purchase;

/**
 * When a solver may stop before the optimum: at a purchase that meets every row within a relative
 * gap of the cheapest, or at duals that prove a cost of at least the cutoff. In the second case the
 * purchase may violate rows, at no penalty.
 */
record EarlyStop(double gap, double cutoff) {
  static final EarlyStop NEVER = new EarlyStop(0, Double.POSITIVE_INFINITY);

  /** Whether a purchase of this cost, with this bound, needs no more work. */
  boolean accepts(double cost, double bound) {
    return bound >= cutoff || cost - bound <= gap * Math.abs(cost);
  }

  EarlyStop withGapAtLeast(double least) {
    return new EarlyStop(Math.max(gap, least), cutoff);
  }
}
