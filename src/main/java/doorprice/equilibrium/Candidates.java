package doorprice.equilibrium;

import doorprice.lp.Budget;
import doorprice.market.PurchaseMode;
import doorprice.purchase.Blend;
import doorprice.purchase.Duals;
import doorprice.purchase.RefineryLp;
import doorprice.purchase.Terms;
import doorprice.risk.Rows;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Evaluates price lists and keeps the cheapest. Each list gives a cut that is exact there. */
final class Candidates {
  /** Checking rows is this much of an LP's work. */
  static final double ROW_CHECK_WORK = 0.1;

  /** The relative gap of LPs that only set the scale. Exact ones are slow. */
  static final double ROUGH_GAP = 0.01;

  private static final double LOCAL_SHARE = 0.25;
  private static final int NEIGHBOURS_TRIED = 10;

  /** In a market this large, one level more or less hardly changes the cost. */
  private static final int LARGE_LINES = 5_000;

  /** The cut that is exact at a price list, and the purchase there. */
  record Evaluation(Cut.Source cut, double[] tons) {}

  private final PriceProblem problem;
  private final Budget budget;
  private final RefineryLp lp;
  private final CutPool pool;
  private final @Nullable LocalSearch localSearch;
  private PriceSearch.@Nullable Best best;
  private Duals bestDuals = Duals.NONE;

  Candidates(PriceProblem problem, Budget budget, RefineryLp lp, CutPool pool) {
    this.pool = pool;
    this.problem = problem;
    this.budget = budget;
    this.lp = lp;
    boolean roundsBadly =
        problem.purchase() == PurchaseMode.TAKE_ALL && problem.supply().hasZones();
    localSearch = roundsBadly ? new LocalSearch(problem) : null;
  }

  static RefineryLp newLp(Rows rows) {
    return new RefineryLp(rows, Terms.strict(PurchaseMode.PARTIAL));
  }

  Optional<PriceSearch.Best> best() {
    return Optional.ofNullable(best);
  }

  double bestCost() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost();
  }

  /** The duals of the purchase at the best prices; none under take-all. */
  Duals bestDuals() {
    return bestDuals;
  }

  /** What the known cuts prove of the cost at these levels. */
  double leastCostAt(int[] levels) {
    Box point = Box.of(levels);
    return pool.strongestOn(point, 0).map(cut -> cut.least(point)).orElse(Double.NEGATIVE_INFINITY);
  }

  /** With a gap above 0, the cut may fall short of the cost there by that share. */
  Evaluation evaluate(int[] levels, double gap) {
    if (problem.purchase() == PurchaseMode.PARTIAL) {
      Blend blend = buyPart(levels, gap, best == null ? bestCost() : best.costPlus(gap));
      boolean rowsHold = blend.feasible() || !blend.paysPenalty();
      Duals duals = rowsHold ? blend.duals() : blend.duals().withoutRemedied(problem.rows());
      return new Evaluation(new Cut.Source(duals, rowsHold), blend.tons());
    }
    budget.spend(ROW_CHECK_WORK, problem.lines());
    double[] offers = problem.supply().offers(levels);
    int violated = worstRow(offers);
    if (violated < 0 && problem.rows().tighten(offers)) {
      violated = worstRow(offers);
    }
    if (violated >= 0) {
      var onlyThatRow = new Duals(new int[] {violated}, new double[] {1});
      return new Evaluation(new Cut.Source(onlyThatRow, false), offers);
    }
    consider(levels, offers, Duals.NONE);
    return new Evaluation(new Cut.Source(Duals.NONE, true), offers);
  }

  /** Whether the known cuts let these levels be cheaper than the best. */
  boolean mayImprove(int[] levels) {
    return best == null || leastCostAt(levels) <= best.cost();
  }

  /** Tries neighbours of the best prices, if the cuts leave room to gain this relative gap. */
  void tryNeighbours(double gap) {
    int most = problem.lines() < LARGE_LINES ? NEIGHBOURS_TRIED : 0;
    for (int tries = 0; tries < most && best != null; tries++) {
      Optional<int[]> next =
          Neighbours.mostPromising(
              problem.supply().levelsAt(best.prices()), pool, best.costPlus(-gap));
      if (next.isEmpty()) {
        return;
      }
      pool.add(evaluate(next.get(), gap / 10).cut());
    }
  }

  /** Under take-all with zones, searches near these levels, within a share of the work. */
  void searchNear(int[] levels, Box box, Cut cut) {
    if (localSearch != null && localSearch.work() <= LOCAL_SHARE * budget.spent()) {
      localSearch.from(levels, box, cut, budget).ifPresent(found -> evaluate(found, 0));
    }
  }

  /** The best purchase of any part of the offers, which is a candidate only in partial mode. */
  Blend buyPart(int[] levels, double gap, double cutoff) {
    pool.strongestOn(Box.of(levels), 0)
        .ifPresent(cut -> lp.solver().startFrom(cut.source().duals()));
    Blend blend =
        lp.buyWithin(gap, cutoff, problem.supply().prices(levels), problem.supply().offers(levels));
    budget.spend(lp.solver().takeSolves(), problem.lines());
    if (blend.feasible() && problem.purchase() == PurchaseMode.PARTIAL) {
      consider(levels, blend.tons(), blend.duals());
    }
    return blend;
  }

  private void consider(int[] levels, double[] tons, Duals duals) {
    double[] prices = problem.pricesToPost(levels, tons);
    double cost = problem.bill(prices, tons);
    if (best == null || cost < best.cost()) {
      best = new PriceSearch.Best(prices, tons, cost);
      bestDuals = duals;
    }
  }

  private int worstRow(double[] tons) {
    Rows rows = problem.rows();
    double[] excess = rows.excess(tons);
    int worst = -1;
    double largest = Rows.TOLERANCE;
    for (int row = 0; row < excess.length; row++) {
      double relative = excess[row] / rows.scale(row);
      if (relative > largest) {
        largest = relative;
        worst = row;
      }
    }
    return worst;
  }
}
