package doorprice.game;

import doorprice.blend.Blend;
import doorprice.blend.RefineryLp;
import doorprice.blend.Terms;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.journal.Lot;
import doorprice.journal.Summary;
import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.risk.RiskMethod;
import doorprice.risk.Rows;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One round at given prices, with no push-back.
 *
 * @param status feasible or short
 * @param cost null if short
 * @param objective the cost with penalties
 * @param risk null if short
 */
public record Quote(
    String status,
    Map<String, Double> prices,
    Map<String, Double> offeredTons,
    Map<String, Double> boughtTons,
    @Nullable Double cost,
    double objective,
    double tons,
    Event.Quality quality,
    Event.ShadowPrices shadowPrices,
    List<Lot> purchases,
    Summary.@Nullable Risk risk) {

  /** Plays the round at door prices given by feedstock. */
  public static Quote of(Rules rules, Market market, double[] prices) {
    Catalog catalog = market.catalog();
    Rows rows = rules.newRows();
    double[] offers = market.offeredTons(prices);
    Function<Terms, Blend> buy = terms -> new RefineryLp(rows, terms).buy(prices, offers);
    Blend blend =
        rules.method() == RiskMethod.PENALTY_SEARCH
            ? new PenaltySearch(rules, market).run(Agents.REFINERY, buy, Blend::cost, probe -> {})
            : buy.apply(rules.terms());
    return new Quote(
        blend.feasible() ? "feasible" : "short",
        catalog.named(prices),
        Accounts.byFeedstock(catalog, offers),
        Accounts.byFeedstock(catalog, blend.tons()),
        blend.feasible() ? blend.cost() : null,
        blend.objective(),
        blend.totalTons(),
        Accounts.quality(rules.requirements(), blend),
        Accounts.shadowPrices(rows, blend),
        Accounts.lots(catalog, blend.tons()),
        blend.feasible() ? rules.check(blend.tons()) : null);
  }
}
