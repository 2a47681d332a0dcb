package doorprice.central;

import doorprice.lp.Budget;
import doorprice.lp.LpSolver;
import doorprice.market.Market;
import doorprice.market.SupplyCurve;
import doorprice.purchase.Blend;
import doorprice.purchase.Columns;
import doorprice.purchase.Optimum;
import doorprice.purchase.Penalties;
import doorprice.purchase.PenaltyLp;
import doorprice.purchase.PurchaseSolver;
import doorprice.risk.Rows;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The single owner's true optimum, with all-units costs: branch and bound on each line's bracket.
 * The relaxation charges the lower convex hull of a line's cost, which is exact at its corners, and
 * only about as many lines as there are binding rows end up between corners.
 */
public final class CentralSearch {
  /** The relative gap within which a plan is called optimal. */
  public static final double GAP = 1e-4;

  /** The search goes on towards this gap while that is cheap. */
  private static final double FINE_GAP = 1e-7;

  /** Where tipping fees cancel the costs, gaps are measured against this share of the turnover. */
  private static final double LEAST_SIZE = 1e-3;

  /** The best plan found, a proved bound, and the relative gap between them. */
  public record Result(double[] tons, double cost, double bound, double gap) {
    public boolean proved() {
      return gap <= GAP;
    }
  }

  /** The brackets, from 1, that a line's purchase must end in. */
  private record Range(int first, int last) {}

  private record Node(Map<Integer, Range> ranges, double bound, int number) {}

  private final Market market;
  private final Rows rows;
  private final PurchaseSolver solver;
  private final List<List<SupplyCurve.Step>> hulls;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingInt(Node::number));
  private double[] bestTons;
  private double bestCost;
  private double closedBound = Double.POSITIVE_INFINITY;
  private int nodes;

  private CentralSearch(Market market, Rows rows, Blend linear) {
    this.market = market;
    this.rows = rows;
    solver = PurchaseSolver.forProof(rows, LpSolver.WARM_START);
    hulls = market.curves().stream().map(SupplyCurve::steps).toList();
    bestTons = linear.tons();
    bestCost = CentralLp.recost(market, rows, bestTons);
    open.add(new Node(Map.of(), linear.cost(), 0));
  }

  /**
   * Improves on the linear model's feasible blend.
   *
   * @param spareWork how much of the budget may go on narrowing a gap that is already small enough
   */
  public static Result solve(
      Market market, Rows rows, Blend linear, Budget budget, double spareWork) {
    var search = new CentralSearch(market, rows, linear);
    Result best = search.result();
    while (best.gap > (budget.spent() < spareWork ? FINE_GAP : GAP)
        && !budget.isSpent()
        && !search.open.isEmpty()) {
      search.explore(search.open.remove());
      budget.spend(search.solver.takeSolves(), market.curves().size());
      best = search.result();
      budget.report(best.cost, best.bound);
    }
    return best;
  }

  private Result result() {
    double bound =
        Math.min(Math.min(bestCost, closedBound), open.isEmpty() ? bestCost : open.element().bound);
    return new Result(
        bestTons, bestCost, bound, bound < bestCost ? (bestCost - bound) / size() : 0);
  }

  private double size() {
    // A free backup leaves no turnover.
    double turnover = CentralLp.turnover(market, bestTons);
    return Math.max(Math.abs(bestCost), turnover > 0 ? LEAST_SIZE * turnover : 1);
  }

  private void explore(Node node) {
    var columns = new Columns(hulls.size());
    for (int line = 0; line < hulls.size(); line++) {
      addHull(line, node.ranges.get(line), columns);
    }
    PurchaseSolver.Bounded solved =
        solver.solveWithBound(new PenaltyLp(columns, rows, Penalties.HARD));
    Optimum relaxed = solved.purchase();
    double bound = Math.max(node.bound, solved.bound());
    if (!relaxed.rowsHold() || bound >= bestCost) {
      return;
    }
    double cost = CentralLp.recost(market, rows, relaxed.tons());
    if (cost < bestCost) {
      bestCost = cost;
      bestTons = relaxed.tons();
    }
    int line = mostUndercharged(columns, relaxed.tons());
    if (line < 0) {
      closedBound = Math.min(closedBound, bound);
      return;
    }
    SupplyCurve curve = market.curves().get(line);
    Range range = node.ranges.getOrDefault(line, new Range(1, curve.brackets().size()));
    int held = Math.max(range.first, curve.bracketHolding(relaxed.tons()[line]));
    for (Range part :
        List.of(
            new Range(range.first, held - 1),
            new Range(held, held),
            new Range(held + 1, range.last))) {
      if (part.first <= part.last) {
        var ranges = new HashMap<>(node.ranges);
        ranges.put(line, part);
        open.add(new Node(ranges, bound, ++nodes));
      }
    }
  }

  private void addHull(int line, @Nullable Range range, Columns columns) {
    SupplyCurve curve = market.curves().get(line);
    double handling = market.catalog().costAbovePrice(line);
    List<SupplyCurve.Step> hull = hulls.get(line);
    double tons = 0;
    if (range != null) {
      // A bracket's cost is proportional to its tons, so the hull of the kept brackets is a lower
      // bound above the settled tons too.
      var kept = curve.brackets().subList(range.first - 1, range.last);
      hull = new SupplyCurve(kept, curve.haulage()).steps();
      tons = range.first == 1 ? 0 : curve.brackets().get(range.first - 2).tons();
      columns.settle(line, curve.breakEven(range.first) + handling, tons);
    }
    for (SupplyCurve.Step step : hull) {
      columns.add(line, step.doorPrice() + handling, step.tons() - tons);
      tons = step.tons();
    }
  }

  /** The line whose true cost is furthest above its hull, or -1 if all are on theirs. */
  private int mostUndercharged(Columns columns, double[] tons) {
    double[] charged = columns.costsOf(tons);
    int worst = -1;
    double largest = 1e-11 * size();
    for (int line = 0; line < tons.length; line++) {
      double handling = market.catalog().costAbovePrice(line) * tons[line];
      double missing =
          market.curves().get(line).deliveredCost(tons[line]) + handling - charged[line];
      if (missing > largest) {
        largest = missing;
        worst = line;
      }
    }
    return worst;
  }
}
