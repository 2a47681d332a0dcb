package doorprice.blend;

import doorprice.market.Catalog;
import doorprice.market.PurchaseMode;
import doorprice.risk.Rows;

/** The refinery's answer to offers. Each call starts from the last, so it is not thread-safe. */
public final class RefineryLp {
  private static final double ONLY_FOR_DUALS = 1e-4;

  private final Rows rows;
  private final Terms terms;
  private final PenaltyLp lp;

  public RefineryLp(Rows rows, Terms terms) {
    this.rows = rows;
    this.terms = terms;
    lp = new PenaltyLp(rows);
  }

  /** How many LPs have been solved since this was last asked. */
  public int takeSolves() {
    return lp.takeSolves();
  }

  /**
   * The purchase at door prices by feedstock and offers by line. Under take-all there is nothing to
   * choose, and the duals are those of a partial purchase of the same offers.
   */
  public Blend buy(double[] doorPrices, double[] offers) {
    return buyWithin(0, Double.POSITIVE_INFINITY, doorPrices, offers);
  }

  /**
   * The same, or if that takes long, a purchase within this relative gap of it. Once the duals show
   * that it costs too much, the purchase may be left a little short, at no penalty.
   */
  public Blend buyWithin(double gap, double tooMuch, double[] doorPrices, double[] offers) {
    Catalog catalog = rows.requirements().catalog();
    var columns = new Columns(offers.length);
    double wholeCost = 0;
    for (int line = 0; line < offers.length; line++) {
      int feedstock = catalog.lines().get(line).feedstock();
      double perTon = doorPrices[feedstock] + catalog.feedstocks().get(feedstock).handlingCost();
      columns.add(line, perTon, offers[line]);
      wholeCost += perTon * offers[line];
    }
    PenaltyLp.Result best;
    double[] tons;
    // Of equally cheap purchases, test the safest. New rows then only have to settle each
    // feedstock's total.
    do {
      best =
          lp.solve(
              columns,
              terms.penalties(),
              terms.purchase() == PurchaseMode.PARTIAL ? gap : Math.max(gap, ONLY_FOR_DUALS));
      tons = rows.safest(best.tons(), offers);
    } while (best.rowsHold() && best.cost() < tooMuch && lp.tighten(tons));
    if (terms.purchase() == PurchaseMode.PARTIAL) {
      double objective = best.cost() + best.penalty();
      return Blend.evaluate(rows, terms, tons, best.cost(), objective, best.duals());
    }
    Penalties penalties = lp.finite(terms.penalties(), columns, 1);
    double[] excess = rows.excess(offers);
    double objective = wholeCost;
    for (int row = 0; row < excess.length; row++) {
      if (rows.isViolated(row, excess[row])) {
        objective += penalties.of(rows.requirement(row)) * excess[row];
      }
    }
    return Blend.evaluate(rows, terms, offers.clone(), wholeCost, objective, best.duals());
  }
}
