package doorprice.purchase;

/** Where one solve ended: tons by line, their cost, and the duals and excess by row. */
record LpPoint(
    double[] tons, double cost, double[] duals, double[] excess, boolean reachedCutoff) {}
