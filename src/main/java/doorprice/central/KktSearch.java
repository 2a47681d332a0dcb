package doorprice.central;

import doorprice.lp.Budget;
import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.market.Offer;
import doorprice.market.SupplyCurve;
import doorprice.purchase.Blend;
import doorprice.risk.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;

/**
 * Branch and bound on the {@link KktModel}'s binaries; at a tie the refinery chooses. ojAlgo's own
 * integer solver reports no bound, and called a dearer point optimal in some small random markets.
 */
public final class KktSearch {
  private static final double GAP = 5e-7;

  /** Prices by key, the tons chosen by line, and the bill. */
  public record Choice(double[] prices, double[] tons, double cost) {}

  /** The best choice found, and a bound; if proved, the choice is optimal, or there is none. */
  public record Result(Optional<Choice> choice, double bound, boolean proved) {}

  private record Node(KktModel.Ranges ranges, double bound) {}

  private final Market market;
  private final Rows rows;
  private final Budget budget;
  private final List<Integer> working = new ArrayList<>();
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
  private @Nullable Choice best;
  private double unsolvedBound = Double.POSITIVE_INFINITY;

  private KktSearch(Market market, Rows rows, Budget budget) {
    this.market = market;
    this.rows = rows;
    this.budget = budget;
  }

  /** Starts from the central linear model's feasible blend, which bounds every bill. */
  public static Result solve(Market market, Rows rows, Blend linear, Budget budget) {
    var search = new KktSearch(market, rows, budget);
    Arrays.stream(linear.duals().rows()).forEach(search.working::add);
    int[] last = market.curves().stream().mapToInt(curve -> curve.brackets().size()).toArray();
    search.open.add(new Node(new KktModel.Ranges(new int[last.length], last), linear.cost()));
    while (!search.open.isEmpty()
        && search.open.element().bound < search.cutoff()
        && !budget.isSpent()) {
      search.explore(search.open.remove());
      budget.report(search.cutoff(), search.bound());
    }
    return new Result(
        Optional.ofNullable(search.best), search.bound(), search.bound() >= search.cutoff());
  }

  private double cutoff() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost * (1 - GAP);
  }

  private double bound() {
    return Math.min(
        Math.min(cutoff(), unsolvedBound), open.isEmpty() ? cutoff() : open.element().bound);
  }

  private void explore(Node node) {
    KktModel.Point point = new KktModel(market, rows, working, node.ranges).minimise(budget);
    if (!point.state().isOptimal()) {
      unsolvedBound =
          point.state() == Optimisation.State.INFEASIBLE
              ? unsolvedBound
              : Math.min(unsolvedBound, node.bound);
      return;
    }
    double bound = Math.max(node.bound, point.bill());
    int[] brackets = new int[market.curves().size()];
    double[] tons = new double[brackets.length];
    int mostMixed = -1;
    double most = 0;
    for (int line = 0; line < brackets.length; line++) {
      double[] weights = point.weights()[line];
      SupplyCurve curve = market.curves().get(line);
      brackets[line] =
          (int)
              (IntStream.range(0, weights.length)
                      .mapToDouble(bracket -> bracket * weights[bracket])
                      .sum()
                  + 1e-7);
      tons[line] =
          IntStream.range(0, weights.length)
              .mapToDouble(bracket -> weights[bracket] * KktModel.tonsOf(curve, bracket))
              .sum();
      double mixed = 1 - weights[brackets[line]];
      if (mixed > 1e-7 && mixed * curve.maxTons() > most) {
        most = mixed * curve.maxTons();
        mostMixed = line;
      }
    }
    consider(brackets);
    if (ScaledModel.addViolated(rows, tons, rows.remediesFor(tons), working)) {
      open.add(new Node(node.ranges, bound));
    } else if (mostMixed >= 0) {
      split(node.ranges, mostMixed, brackets[mostMixed], bound);
    } else if (bound < cutoff()) {
      unsolvedBound = Math.min(unsolvedBound, bound);
    }
  }

  private void split(KktModel.Ranges ranges, int line, int bracket, double bound) {
    int[] last = ranges.last().clone();
    int[] first = ranges.first().clone();
    last[line] = Math.max(first[line], Math.min(bracket, last[line] - 1));
    first[line] = last[line] + 1;
    open.add(new Node(new KktModel.Ranges(ranges.first(), last), bound));
    open.add(new Node(new KktModel.Ranges(first, ranges.last()), bound));
  }

  /** Tries the lowest prices that draw these brackets. A line may offer more at those prices. */
  private void consider(int[] brackets) {
    Catalog catalog = market.catalog();
    double[] prices = new double[catalog.pricing().keys().size()];
    for (int line = 0; line < brackets.length; line++) {
      int wanted = brackets[line];
      int key = catalog.pricing().keyOf(line);
      double price =
          wanted == 0
              ? 0
              : market.curves().get(line).steps().stream()
                  .filter(step -> step.bracket() >= wanted)
                  .findFirst()
                  .orElseThrow()
                  .doorPrice();
      prices[key] = Math.max(prices[key], price);
    }
    double[] tons = new double[brackets.length];
    double cost = 0;
    for (int line = 0; line < tons.length; line++) {
      SupplyCurve curve = market.curves().get(line);
      double price = prices[catalog.pricing().keyOf(line)];
      Offer offer = curve.offerAt(price);
      double profit = brackets[line] == 0 ? 0 : curve.offerOf(brackets[line], price).profit();
      boolean ties = profit >= offer.profit() - 2 * SupplyCurve.PRICE_TOLERANCE * offer.tons();
      tons[line] = ties ? KktModel.tonsOf(curve, brackets[line]) : offer.tons();
      cost += (price + catalog.costAbovePrice(line)) * tons[line];
    }
    if ((best == null || cost < best.cost) && !ScaledModel.isViolated(rows, tons)) {
      best = new Choice(prices, tons, cost);
    }
  }
}
