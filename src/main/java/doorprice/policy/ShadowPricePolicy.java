package doorprice.policy;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Supplier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Only ever raises prices, and only where a ton is worth more, at the shadow prices, than it costs
 * to draw out. That cost includes the raise on every ton already bought, so it depends on how well
 * supply answered the recent raises.
 */
final class ShadowPricePolicy implements BlindPolicy {
  /** Supply's answer is measured over this many steps of price. */
  private static final double WINDOW = Double.parseDouble(System.getProperty("w", "3"));

  /** While short, feedstocks are raised whose value for money is within this share of the best. */
  private static final double NEARLY_BEST = Double.parseDouble(System.getProperty("n", "0.9"));

  /** A price that has drawn no offer yet rises this many steps at once. */
  private static final double STRIDE = Double.parseDouble(System.getProperty("s", "3"));

  private static final double HOPE = Double.parseDouble(System.getProperty("h", "0.05"));

  /** Parameters: percent (default 1.5), the size of a step, and patience (8 rounds). */
  @Override
  public Move next(Negotiation negotiation) {
    double step = Parameters.positive(negotiation, "percent", 1.5) / 100;
    double patience = Parameters.positive(negotiation, "patience", 8);
    Round last = negotiation.last().orElse(null);
    if (last == null) {
      return Move.post(negotiation.catalog().named(nearestHaulage(negotiation.catalog())));
    }
    if (negotiation.best().filter(best -> last.number() - best.number() >= patience).isPresent()) {
      return Move.stop("the last raises did not pay");
    }
    List<Feedstock> feedstocks = negotiation.catalog().feedstocks();
    double[] value =
        feedstocks.stream()
            .mapToDouble(own -> valueForMoney(negotiation, last, own, step))
            .toArray();
    double best = Arrays.stream(value).max().orElse(0);
    if (last.feasible() ? best <= 1 : best <= 0) {
      return Move.stop("the shadow prices show no raise that would pay");
    }
    double[] prices = new double[value.length];
    for (int own = 0; own < prices.length; own++) {
      Feedstock feedstock = feedstocks.get(own);
      prices[own] = of(last.prices(), feedstock);
      if (value[own] >= (last.feasible() ? Math.max(1, NEARLY_BEST * best) : NEARLY_BEST * best)) {
        double steps = of(last.offeredTons(), feedstock) > 0 ? 1 : STRIDE;
        prices[own] += steps * step * costPerTon(last, feedstock);
      }
      if (prices[own] > Negotiation.MAX_PRICE) {
        return Move.stop("even the highest prices draw no feasible blend");
      }
    }
    return Move.post(negotiation.catalog().named(prices));
  }

  /** Haulage is public, and nobody sells for less. */
  private static double[] nearestHaulage(Catalog catalog) {
    double miles = catalog.suppliers().stream().mapToDouble(Supplier::miles).min().orElse(0);
    return catalog.feedstocks().stream().mapToDouble(own -> own.haulage(miles)).toArray();
  }

  /** What one more ton is worth, over what it would add to the bill. */
  private static double valueForMoney(
      Negotiation negotiation, Round last, Feedstock feedstock, double step) {
    double offered = of(last.offeredTons(), feedstock);
    double cost = costPerTon(last, feedstock);
    double from = of(last.prices(), feedstock) - WINDOW * step * cost;
    double offeredBefore = 0;
    for (Round round : negotiation.history()) {
      offeredBefore =
          of(round.prices(), feedstock) <= from
              ? of(round.offeredTons(), feedstock)
              : offeredBefore;
    }
    // A flat stretch may end, so some answer is always hoped for.
    double answer = Math.max(0, offered - offeredBefore) + HOPE * offered;
    double onTonsInHand =
        answer > 0 ? of(last.boughtTons(), feedstock) * WINDOW * step * cost / answer : 0;
    double worth =
        negotiation.history().size() > 0 && last.energyShadowPrice() > 0
            ? of(last.worthPerTon(), feedstock) + feedstock.handlingCost()
            : 0;
    return worth / (cost + onTonsInHand);
  }

  // Never 0, so that a step is one even where haulage and handling are free.
  private static double costPerTon(Round round, Feedstock feedstock) {
    return Math.max(0.01, of(round.prices(), feedstock) + feedstock.handlingCost());
  }

  private static double of(Map<String, Double> byFeedstock, Feedstock feedstock) {
    return byFeedstock.getOrDefault(feedstock.name(), 0.0);
  }
}
