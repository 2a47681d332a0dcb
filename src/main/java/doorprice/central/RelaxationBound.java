package doorprice.central;

import doorprice.lp.Budget;
import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.market.SupplyCurve;
import doorprice.purchase.Blend;
import doorprice.risk.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * The paper's lower bound on the equilibrium: suppliers need not be at their optimum, only not lose
 * money in all. Price times tons is bilinear, so the box of prices is split, and on each part an LP
 * pays between its lowest and highest prices. A line's cost is its lower convex hull. The least
 * bound over the parts is valid at any time.
 */
public final class RelaxationBound {
  /** The relaxation counts as solved once its own gap is this small. */
  private static final double GAP = 1e-4;

  /** A bound on the equilibrium, and whether more splitting could still raise it. */
  public record Result(double bound, boolean solved) {}

  private record Part(double[] low, double[] high, double bound) {}

  private record Solved(Optimisation.State state, double[] tons, double[] remedies, double value) {}

  private final Market market;
  private final Rows rows;
  private final Budget budget;
  private final List<Integer> working = new ArrayList<>();
  private final PriorityQueue<Part> open =
      new PriorityQueue<>(Comparator.comparingDouble(Part::bound));

  // The cheapest point known to be feasible in the relaxation; no real deal need cost that little.
  private double ceiling = Double.POSITIVE_INFINITY;
  private double unsplitBound = Double.POSITIVE_INFINITY;

  private RelaxationBound(Market market, Rows rows, Budget budget) {
    this.market = market;
    this.rows = rows;
    this.budget = budget;
  }

  /** Raises the bound from that of the central linear model's feasible blend. */
  public static Result solve(Market market, Rows rows, Blend linear, Budget budget) {
    var search = new RelaxationBound(market, rows, budget);
    Arrays.stream(linear.duals().rows()).forEach(search.working::add);
    double[] top = ScaledModel.topPrices(market);
    search.open.add(new Part(new double[top.length], top, linear.cost()));
    while (search.mayRise() && !budget.isSpent()) {
      search.explore(search.open.remove());
      budget.report(Double.POSITIVE_INFINITY, search.bound());
    }
    return new Result(Math.max(linear.cost(), search.bound()), search.isSolved());
  }

  private double bound() {
    return Math.min(
        Math.min(ceiling, unsplitBound), open.isEmpty() ? ceiling : open.element().bound);
  }

  /** A part whose LP failed holds the bound down, however finely the others are split. */
  private boolean mayRise() {
    return !open.isEmpty() && open.element().bound < unsplitBound && !isSolved();
  }

  private boolean isSolved() {
    return bound() >= ceiling * (1 - GAP);
  }

  private void explore(Part part) {
    Solved lp = solveLp(part);
    while (lp.state.isOptimal() && ScaledModel.addViolated(rows, lp.tons, lp.remedies, working)) {
      lp = solveLp(part);
    }
    if (!lp.state.isOptimal()) {
      if (lp.state != Optimisation.State.INFEASIBLE) {
        unsplitBound = Math.min(unsplitBound, part.bound);
      }
      return;
    }
    double[] tons = lp.tons;
    Catalog catalog = market.catalog();
    double[] bought = catalog.pricing().sumByKey(tons);
    double atHighest = rows.costOfRemediesFor(tons);
    for (int line = 0; line < tons.length; line++) {
      atHighest +=
          (part.high[catalog.pricing().keyOf(line)] + catalog.costAbovePrice(line)) * tons[line];
    }
    int widest = 0;
    double[] billRange = new double[bought.length];
    for (int key = 0; key < bought.length; key++) {
      billRange[key] = (part.high[key] - part.low[key]) * bought[key];
      widest = billRange[key] > billRange[widest] ? key : widest;
    }
    ceiling = ScaledModel.isViolated(rows, tons) ? ceiling : Math.min(ceiling, atHighest);
    double[] lowerHigh = part.high.clone();
    double[] higherLow = part.low.clone();
    lowerHigh[widest] = (part.low[widest] + part.high[widest]) / 2;
    higherLow[widest] = lowerHigh[widest];
    double bound = Math.max(part.bound, lp.value);
    open.add(new Part(part.low, lowerHigh, bound));
    open.add(new Part(higherLow, part.high, bound));
  }

  private Solved solveLp(Part part) {
    double[] tons = new double[market.curves().size()];

    Catalog catalog = market.catalog();
    var scaled = new ScaledModel(rows);
    var slices = new ArrayList<Variable>();
    var lineOfSlice = new ArrayList<Integer>();
    var covered = new Expression[catalog.suppliers().size()];
    var affordable = new Expression[covered.length];
    for (int supplier = 0; supplier < covered.length; supplier++) {
      // What it is paid above the lowest prices, so as not to lose money.
      Variable topUp = scaled.model().addVariable().lower(0).weight(1);
      covered[supplier] = scaled.model().addExpression().lower(0).set(topUp, 1);
      affordable[supplier] = scaled.model().addExpression().upper(0).set(topUp, 1);
    }
    for (int line = 0; line < tons.length; line++) {
      int key = catalog.pricing().keyOf(line);
      int supplier = catalog.lines().get(line).supplier();
      double below = 0;
      for (SupplyCurve.Step step : market.curves().get(line).steps()) {
        Variable slice =
            scaled.model().addVariable().lower(0).upper((step.tons() - below) / scaled.tonsUnit());
        slice.weight(part.low[key] + catalog.costAbovePrice(line));
        covered[supplier].set(slice, part.low[key] - step.doorPrice());
        affordable[supplier].set(slice, part.low[key] - part.high[key]);
        scaled.buys(line, slice, 1);
        slices.add(slice);
        lineOfSlice.add(line);
        below = step.tons();
      }
    }
    working.forEach(scaled::addRow);
    Optimisation.Result result = scaled.minimise(budget);

    for (int slice = 0; slice < slices.size(); slice++) {
      double units = result.doubleValue(scaled.model().indexOf(slices.get(slice)));
      tons[lineOfSlice.get(slice)] += Math.max(0, units) * scaled.tonsUnit();
    }

    return new Solved(
        result.getState(), tons, scaled.remediesIn(result), result.getValue() * scaled.tonsUnit());
  }
}
