package doorprice.equilibrium;

import doorprice.lp.Budget;
import doorprice.market.PurchaseMode;
import doorprice.purchase.Duals;
import doorprice.purchase.RefineryLp;
import doorprice.risk.Rows;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Price searches on the same rows, for one guess at supply after another. Each starts from the
 * cuts, the best prices and the LP that the earlier ones left. It belongs to one thread.
 */
public final class SearchSeries {
  /** A policy may take turns among several guesses, each with best prices of its own. */
  private static final int REMEMBERED_PRICES = 3;

  private final Rows rows;
  private final PurchaseMode purchase;
  private final RefineryLp lp;
  private final Deque<double[]> latestPrices = new ArrayDeque<>();
  private List<Cut> cuts = List.of();

  public SearchSeries(Rows rows, PurchaseMode purchase) {
    this.rows = rows;
    this.purchase = purchase;
    lp = Candidates.newLp(rows);
  }

  /** Prices by key, and the cost and the duals of the purchase there. */
  public record Found(double[] prices, double cost, Duals duals) {}

  /** The best prices found within the gap or the budget. The table must have the rows' keys. */
  public Optional<Found> bestPrices(LevelTable supply, double gap, Budget budget) {
    var problem = new PriceProblem(supply, rows, purchase);
    var pool = new CutPool(problem, cuts);
    var candidates = new Candidates(problem, budget, lp, pool);
    if (!new PriceSearch(problem, gap, budget, candidates, pool)
        .solve(List.copyOf(latestPrices))
        .proved()) {
      // A policy needs no bound, and neighbours give good prices sooner than branching would.
      candidates.tryNeighbours(gap);
    }
    Optional<PriceSearch.Best> best = candidates.best();
    cuts = pool.newestFirst();
    best.ifPresent(found -> remember(found.prices()));
    return best.map(found -> new Found(found.prices(), found.cost(), candidates.bestDuals()));
  }

  private void remember(double[] prices) {
    latestPrices.removeIf(known -> Arrays.equals(known, prices));
    latestPrices.addFirst(prices);
    if (latestPrices.size() > REMEMBERED_PRICES) {
      latestPrices.removeLast();
    }
  }
}
