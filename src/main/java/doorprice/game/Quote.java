package doorprice.game;

import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.journal.Lot;
import doorprice.journal.RoundStatus;
import doorprice.journal.Summary;
import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.purchase.Blend;
import doorprice.purchase.RefineryLp;
import doorprice.purchase.ShortfallSearch;
import doorprice.purchase.Terms;
import doorprice.risk.LimitResult;
import doorprice.risk.Remedies;
import doorprice.risk.RiskMethod;
import doorprice.risk.Rows;
import doorprice.risk.Shortfall;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One round at given prices, with no push-back.
 *
 * @param prices by price key
 * @param offeredTons by feedstock, like the tons bought
 * @param cost null if short
 * @param objective the cost with penalties
 * @param risk null if short
 * @param obstacle energy or the property of a limit if short, and otherwise null
 * @param shortfall null unless short
 */
public record Quote(
    RoundStatus status,
    Map<String, Double> prices,
    Map<String, Double> offeredTons,
    Map<String, Double> boughtTons,
    Map<String, Double> offeredTonsByKey,
    Map<String, Double> boughtTonsByKey,
    @Nullable Double cost,
    double objective,
    double tons,
    Event.Quality quality,
    Event.ShadowPrices shadowPrices,
    List<Lot> purchases,
    Summary.@Nullable Risk risk,
    @Nullable String obstacle,
    @Nullable Shortfall shortfall,
    List<LimitResult> limits,
    @Nullable Double backupMmbtu,
    @Nullable Double cleanedPercentTons)
    implements Remedies.Use {

  /** Plays the round at prices given by key. */
  public static Quote of(Rules rules, Market market, double[] prices) {
    Catalog catalog = market.catalog();
    Rows rows = rules.newRows();
    double[] offers = market.offersAt(prices);
    Function<Terms, Blend> buy = terms -> new RefineryLp(rows, terms).buy(prices, offers);
    Blend blend =
        rules.method() == RiskMethod.PENALTY_SEARCH
            ? new PenaltySearch(rules, market).run(Agents.REFINERY, buy, Blend::cost, probe -> {})
            : buy.apply(rules.terms());
    Shortfall shortfall =
        blend.feasible() ? null : new ShortfallSearch(rows, rules.terms()).of(offers);
    List<LimitResult> limits = BlendFigures.limits(rows, blend);
    Remedies.Use used = rules.requirements().named(blend.remedies());
    return new Quote(
        RoundStatus.of(blend.feasible()),
        catalog.pricing().named(prices),
        BlendFigures.byFeedstock(catalog, offers),
        BlendFigures.byFeedstock(catalog, blend.tons()),
        BlendFigures.byKey(catalog, offers),
        BlendFigures.byKey(catalog, blend.tons()),
        blend.feasible() ? blend.cost() : null,
        blend.objective(),
        blend.totalTons(),
        BlendFigures.quality(rules.requirements(), blend, limits),
        BlendFigures.shadowPrices(rows, blend, limits),
        BlendFigures.lots(catalog, blend.tons()),
        blend.feasible() ? rules.check(blend.tons(), blend.remedies()) : null,
        Shortfall.obstacleOf(shortfall),
        shortfall,
        limits,
        used.backupMmbtu(),
        used.cleanedPercentTons());
  }
}
