package doorprice.equilibrium;

import doorprice.lp.Budget;
import doorprice.market.PurchaseMode;
import doorprice.purchase.Blend;
import doorprice.purchase.Duals;
import doorprice.purchase.RefineryLp;
import doorprice.purchase.Terms;
import doorprice.support.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The one list of prices that costs least over several seasons. A cut is the sum of one cut from
 * each. Seasons differ only in their tons, so they share their levels and their rows. The rows must
 * have a backup, so that any prices give a blend.
 */
public final class FixedPriceSearch extends BoxSearch<List<ColumnGeneration.Start>> {
  /**
   * Prices by key, and their total cost.
   *
   * @param bound no list costs less
   * @param proved whether the gap is closed
   */
  public record FixedList(double[] prices, double cost, double bound, boolean proved) {}

  private final PriceProblem normalYear;
  private final List<PriceProblem> seasons;
  private final RefineryLp lp;
  private final MasterRows masterRows;
  // By season, those of its last purchase.
  private final Duals[] duals;
  private double[] bestPrices = {};
  private double bestCost = Double.POSITIVE_INFINITY;

  private FixedPriceSearch(PriceProblem normalYear, List<double[]> factors, Budget budget) {
    super(budget, (double) normalYear.lines() * factors.size());
    this.normalYear = normalYear;
    seasons = factors.stream().map(normalYear::scaled).toList();
    lp = RefineryLp.forProof(normalYear.rows(), Terms.strict(PurchaseMode.PARTIAL));
    masterRows = new MasterRows(normalYear.rows());
    duals = new Duals[seasons.size()];
    Arrays.fill(duals, Duals.NONE);
  }

  /**
   * Searches until the gap is closed or the budget is spent.
   *
   * @param factors for each season, what multiplies each line's tons
   * @param firstTry prices by key. The result costs no more than these, rounded up to a level
   */
  public static FixedList solve(
      PriceProblem normalYear, List<double[]> factors, double[] firstTry, Budget budget) {
    var search = new FixedPriceSearch(normalYear, factors, budget);
    Box whole = Box.whole(normalYear.supply());
    search.evaluate(normalYear.supply().levelsFrom(firstTry), whole);
    boolean proved =
        search.search(
            whole,
            Stream.of(search.duals)
                .map(one -> new ColumnGeneration.Start(List.of(), one.rows(), one, one))
                .toList(),
            search.seasons.stream().mapToDouble(PriceProblem::leastBill).sum());
    return new FixedList(search.bestPrices, search.bestCost, search.bound(), proved);
  }

  @Override
  double bestCost() {
    return bestCost;
  }

  @Override
  double cutoff() {
    return bestCost - PriceSearch.GAP * Math.abs(bestCost);
  }

  @Override
  void explore(Node<List<ColumnGeneration.Start>> node, Box box, List<Cut> cuts) {
    if (box.combinations() <= SMALL_BOX) {
      exhaust(box, box, cuts, node);
      return;
    }
    var parts = new ArrayList<Cut>();
    for (PriceProblem season : seasons) {
      parts.add(
          new Cut(season, new Cut.Source(node.start().get(parts.size()).strongest(), true), box));
    }
    // Each season aims to close an equal share of the distance to the cutoff.
    double share = (cutoff() - Cut.sum(parts, box).least(box)) / seasons.size();
    var starts = new ArrayList<ColumnGeneration.Start>();
    var mix = new LinkedHashMap<MasterColumn, Double>();
    for (int season = 0; season < seasons.size(); season++) {
      var context =
          new MasterLp.Context(
              seasons.get(season), Math.max(1, Math.abs(bestCost) / seasons.size()), masterRows);
      ColumnGeneration.Result relaxed =
          new ColumnGeneration(context, box, node.start().get(season))
              .improve(parts.get(season).least(box) + share, budget);
      parts.set(season, relaxed.cut());
      starts.add(relaxed.start());
      mix.putAll(relaxed.mix() == null ? Map.of() : relaxed.mix().weights());
    }
    node.use(Cut.sum(parts, box), cuts);
    MixRounding rounding = mix.isEmpty() ? null : new MixRounding(normalYear, mix, box);
    if (rounding != null && Box.of(rounding.up()).filter(cuts, cutoff()) != null) {
      node.use(evaluate(rounding.up(), box), cuts);
    }
    branch(node, box, cuts, starts, rounding);
  }

  @Override
  Cut evaluate(int[] levels, Box box) {
    double[] prices = normalYear.supply().prices(levels);
    double[] bought = new double[normalYear.lines()];
    double cost = 0;
    var parts = new ArrayList<Cut>();
    for (int season = 0; season < seasons.size(); season++) {
      PriceProblem problem = seasons.get(season);
      lp.solver().startFrom(duals[season]);
      Blend blend =
          lp.buyWithin(
              PriceSearch.GAP / 10,
              Double.POSITIVE_INFINITY,
              prices,
              problem.supply().offers(levels));
      budget.spend(lp.solver().takeSolves(), problem.lines());
      duals[season] = blend.duals();
      cost += blend.cost();
      Vectors.addMultiple(1, blend.tons(), bought);
      parts.add(new Cut(problem, new Cut.Source(blend.duals(), true), box));
    }
    if (cost < bestCost) {
      bestCost = cost;
      bestPrices = normalYear.pricesToPost(levels, bought);
    }
    return Cut.sum(parts, box);
  }

  @Override
  List<ColumnGeneration.Start> withoutColumns(List<ColumnGeneration.Start> start) {
    return start.stream().map(ColumnGeneration.Start::withoutColumns).toList();
  }
}
