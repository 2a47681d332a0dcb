package doorprice.equilibrium;

import doorprice.blend.Blend;
import doorprice.blend.Budget;
import doorprice.blend.Duals;
import doorprice.blend.RefineryLp;
import doorprice.blend.Terms;
import doorprice.market.PurchaseMode;
import doorprice.risk.Rows;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates one price list at a time, keeps the cheapest, and gives the cut that is exact at each.
 */
final class Candidates {
  /** Checking rows is this much of an LP's work. */
  static final double ROW_CHECK = 0.1;

  private static final double LOCAL_SHARE = 0.25;

  /** The cut that is exact at a price list, and the purchase there. */
  record Verdict(Cut.Source cut, double[] tons) {}

  private final PriceProblem problem;
  private final Budget budget;
  private final RefineryLp lp;
  private final @Nullable LocalSearch localSearch;
  private PriceSearch.@Nullable Best best;

  Candidates(PriceProblem problem, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    lp = new RefineryLp(problem.rows(), Terms.strict(PurchaseMode.PARTIAL));
    boolean roundsBadly =
        problem.purchase() == PurchaseMode.TAKE_ALL && problem.supply().hasZones();
    localSearch = roundsBadly ? new LocalSearch(problem) : null;
  }

  Optional<PriceSearch.Best> best() {
    return Optional.ofNullable(best);
  }

  /** With a gap above 0, the cut may fall short of the cost there by that share. */
  Verdict evaluate(int[] levels, double gap) {
    if (problem.purchase() == PurchaseMode.PARTIAL) {
      Blend blend =
          buyPart(levels, gap, best == null ? Double.POSITIVE_INFINITY : best.cost() * (1 + gap));
      boolean rowsHold = blend.feasible() || !blend.paysPenalty();
      return new Verdict(new Cut.Source(blend.duals(), rowsHold), blend.tons());
    }
    budget.spend(ROW_CHECK, problem.lines());
    double[] offers = problem.supply().offers(levels);
    int violated = worstRow(offers);
    if (violated < 0 && problem.rows().tighten(offers)) {
      violated = worstRow(offers);
    }
    if (violated >= 0) {
      var onlyThatRow = new Duals(new int[] {violated}, new double[] {1});
      return new Verdict(new Cut.Source(onlyThatRow, false), offers);
    }
    consider(levels, offers);
    return new Verdict(new Cut.Source(Duals.NONE, true), offers);
  }

  /**
   * Under take-all with zones, looks near these levels for better prices, if there is work to
   * spare.
   */
  void searchNear(int[] levels, Box box, Cut cut) {
    if (localSearch != null && localSearch.work() <= LOCAL_SHARE * budget.spent()) {
      localSearch.from(levels, box, cut, budget).ifPresent(found -> evaluate(found, 0));
    }
  }

  /** The best purchase of any part of the offers, which is a candidate only in partial mode. */
  Blend buyPart(int[] levels, double gap, double tooMuch) {
    Blend blend =
        lp.buyWithin(
            gap, tooMuch, problem.supply().prices(levels), problem.supply().offers(levels));
    budget.spend(lp.takeSolves(), problem.lines());
    if (blend.feasible() && problem.purchase() == PurchaseMode.PARTIAL) {
      consider(levels, blend.tons());
    }
    return blend;
  }

  private void consider(int[] levels, double[] tons) {
    double[] prices = problem.supply().prices(levels);
    double[] bought = problem.supply().catalog().pricing().sumByKey(tons);
    for (int key = 0; key < prices.length; key++) {
      prices[key] = bought[key] > 0 ? prices[key] : 0;
    }
    double cost = problem.bill(prices, tons);
    if (best == null || cost < best.cost()) {
      best = new PriceSearch.Best(prices, tons, cost);
    }
  }

  private int worstRow(double[] tons) {
    Rows rows = problem.rows();
    double[] excess = rows.excess(tons);
    int worst = -1;
    double largest = Rows.TOLERANCE;
    for (int row = 0; row < excess.length; row++) {
      double relative = excess[row] / rows.scale(rows.requirement(row));
      if (relative > largest) {
        largest = relative;
        worst = row;
      }
    }
    return worst;
  }
}
