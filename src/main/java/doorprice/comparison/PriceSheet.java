package doorprice.comparison;

import static java.util.Objects.requireNonNull;

import doorprice.equilibrium.Equilibrium;
import doorprice.equilibrium.LevelTable;
import doorprice.equilibrium.PriceProblem;
import doorprice.equilibrium.PriceSearch;
import doorprice.game.Rules;
import doorprice.journal.SolveStatus;
import doorprice.journal.Summary;
import doorprice.lp.Budget;
import doorprice.market.Market;
import doorprice.market.PrintedPrice;
import doorprice.purchase.Blend;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The cheapest prices in whole cents: the equilibrium of the market whose levels are rounded up.
 */
public final class PriceSheet {
  private PriceSheet() {}

  /** Its cost and its purchase are exactly those of a quote at its prices. */
  public static Summary.Equilibrium of(Rules rules, Market market, Budget budget) {
    Optional<Summary.Equilibrium> undefined = EquilibriumSearch.undefined(rules);
    if (undefined.isPresent()) {
      return undefined.get();
    }
    var problem =
        new PriceProblem(LevelTable.inCents(market), rules.newRows(), rules.terms().purchase());
    Equilibrium search = PriceSearch.solve(problem, PriceSearch.GAP, budget);
    SolveStatus status = SearchStatus.of(search.proved(), budget);
    return search
        .best()
        .map(best -> quoted(rules, market, best.prices(), status, search.bound()))
        .orElseGet(() -> EquilibriumSearch.withoutPrices(rules, status, search.bound()));
  }

  /**
   * An unproved sheet gains the equilibrium's bound, and its prices rounded up if they cost less.
   */
  static Summary.Equilibrium knowing(
      Summary.Equilibrium equilibrium, Summary.Equilibrium sheet, Rules rules, Market market) {
    if (!sheet.stoppedEarly() || equilibrium.cost() == null) {
      return sheet;
    }
    double bound = Math.max(requireNonNull(sheet.bound()), requireNonNull(equilibrium.bound()));
    return Stream.of(sheet, equilibrium)
        .filter(one -> one.cost() != null)
        .map(
            one ->
                Arrays.stream(market.catalog().pricing().inKeyOrder(one.prices()))
                    .map(PrintedPrice::inCents)
                    .toArray())
        .map(prices -> quoted(rules, market, prices, SolveStatus.of(sheet.status()), bound))
        .filter(one -> one.cost() != null)
        .min(Comparator.comparingDouble(one -> requireNonNull(one.cost())))
        .orElse(sheet);
  }

  private static Summary.Equilibrium quoted(
      Rules rules, Market market, double[] prices, SolveStatus status, double bound) {
    double[] quoted;
    Blend blend;
    // Of equally cheap purchases, the refinery's may leave out a key that the search's bought.
    do {
      quoted = prices.clone();
      blend = EquilibriumSearch.purchaseAt(rules, market, prices);
      double[] tons = market.catalog().pricing().sumByKey(blend.tons());
      Arrays.setAll(
          prices,
          key ->
              tons[key] > 0
                  ? prices[key]
                  : PrintedPrice.inCents(market.catalog().pricing().floor(key)));
    } while (blend.feasible() && !Arrays.equals(prices, quoted));
    if (!blend.feasible()) {
      return EquilibriumSearch.notBought(rules, bound);
    }
    // Tangent rows hold only to a tolerance, so the quote can fall outside the promised gap.
    boolean strays = blend.cost() - bound > 2 * PriceSearch.GAP * Math.abs(blend.cost());
    return EquilibriumSearch.describe(
        rules,
        market,
        status == SolveStatus.OPTIMAL && strays ? SolveStatus.PRECISION_LIMIT : status,
        new PriceSearch.Best(prices, blend.tons(), blend.cost()),
        Math.min(bound, blend.cost()),
        "");
  }
}
