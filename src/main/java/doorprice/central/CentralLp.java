package doorprice.central;

import doorprice.lp.LpSolver;
import doorprice.market.Bracket;
import doorprice.market.Market;
import doorprice.market.SupplyCurve;
import doorprice.purchase.Blend;
import doorprice.purchase.Columns;
import doorprice.purchase.Optimum;
import doorprice.purchase.PenaltyLp;
import doorprice.purchase.PurchaseSolver;
import doorprice.purchase.Terms;
import doorprice.risk.Rows;

/**
 * The paper's linear model of the centralized chain. It charges each slice of a supply curve its
 * own farmgate cost, which is less than the all-units cost.
 */
public final class CentralLp {

  /** A sum that is this small beside its terms is 0 but for rounding. */
  private static final double ROUNDING = 1e-10;

  private final Market market;
  private final Rows rows;
  private final Columns slices;
  private final PurchaseSolver guesser;
  private final PurchaseSolver solver;

  public CentralLp(Market market, Rows rows) {

    this.market = market;
    this.rows = rows;
    guesser = PurchaseSolver.forProof(rows, LpSolver.WARM_START);
    solver = PurchaseSolver.forProof(rows, LpSolver.OJALGO);
    slices = new Columns(market.curves().size());
    for (int line = 0; line < market.curves().size(); line++) {
      SupplyCurve curve = market.curves().get(line);
      double extra = curve.haulage() + market.catalog().costAbovePrice(line);
      double below = 0;
      for (Bracket bracket : curve.brackets()) {
        slices.add(line, bracket.farmgateCost() + extra, bracket.tons() - below);
        below = bracket.tons();
      }
    }
  }

  /** With hard rows, a feasible blend's cost is a lower bound on every plan and every deal. */
  public Blend solve(Terms terms) {
    var lp = new PenaltyLp(slices, rows, terms.penalties());
    // ojAlgo builds each LP afresh, so from a poor guess it would take most of a command's time.
    solver.startFrom(guesser.solveWithBound(lp).proof());
    PurchaseSolver.Bounded solved = solver.solveWithBound(lp);
    Optimum best = solved.purchase();
    double cost = unlessRounding(Math.min(best.cost(), solved.bound()), market, best.tons());
    return Blend.of(rows, terms, best.at(best.tons(), cost), cost + best.penalty());
  }

  /** What tons by line really cost a single owner, at all-units prices and with remedies. */
  public static double recost(Market market, Rows rows, double[] tons) {
    double cost = market.deliveredCost(tons) + rows.costOfRemediesFor(tons);
    for (int line = 0; line < tons.length; line++) {
      cost += market.catalog().costAbovePrice(line) * tons[line];
    }
    return unlessRounding(cost, market, tons);
  }

  /** The costs and the tipping fees of tons by line, added up without their signs. */
  static double turnover(Market market, double[] tons) {
    double turnover = 0;
    for (int line = 0; line < tons.length; line++) {
      turnover +=
          Math.abs(market.curves().get(line).deliveredCost(tons[line]))
              + market.catalog().costAbovePrice(line) * tons[line];
    }
    return turnover;
  }

  // Where fees cancel costs, what rounding leaves must not become the base of a percentage.
  private static double unlessRounding(double cost, Market market, double[] tons) {
    return Math.abs(cost) <= ROUNDING * turnover(market, tons) ? 0 : cost;
  }
}
