package doorprice.policy;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Supplier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Only ever raises prices, and only where a ton is worth more, at the shadow prices, than it costs
 * to draw out. That cost includes the raise on every ton already bought, so it depends on how well
 * supply answered the recent raises.
 */
final class ShadowPricePolicy implements BlindPolicy {
  /** Supply's answer is measured over this share of a ton's cost. */
  private static final double WINDOW = 0.1;

  /** Feedstocks are raised together if their value for money is within this share of the best. */
  private static final double NEARLY_BEST = 0.8;

  /** A price that has drawn no offer yet rises by this many steps at once. */
  private static final double STRIDE = 6;

  /** While all of the energy is missing, a raise is this many steps more. */
  private static final double HURRY = 2;

  /** Parameters: percent (default 0.7), the size of a step, and patience (5 rounds). */
  @Override
  public Move next(Negotiation negotiation) {
    double step = Parameters.positive(negotiation, "percent", 0.7) / 100;
    double patience = Parameters.positive(negotiation, "patience", 5);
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
            .mapToDouble(feedstock -> valueForMoney(negotiation, last, feedstock))
            .toArray();
    double best = Arrays.stream(value).max().orElse(0);
    if (best <= (last.feasible() ? 1 : 0)) {
      return Move.stop("the shadow prices show no raise that would pay");
    }
    double missing = Math.min(1, last.energyShortfallMmbtu() / negotiation.energyMmbtu());

    double[] prices = new double[value.length];
    for (int index = 0; index < prices.length; index++) {
      Feedstock feedstock = feedstocks.get(index);
      prices[index] = of(last.prices(), feedstock);

      if (value[index] >= Math.max(last.feasible() ? 1 : 0, NEARLY_BEST * best)) {
        double steps = of(last.offeredTons(), feedstock) > 0 ? 1 + HURRY * missing : STRIDE;
        prices[index] += steps * step * costPerTon(last, feedstock);
      }
      if (prices[index] > Negotiation.MAX_PRICE) {
        return Move.stop("even the highest prices draw no feasible blend");
      }
    }
    return Move.post(negotiation.catalog().named(prices));
  }

  /** Haulage is public, and nobody sells for less. */
  private static double[] nearestHaulage(Catalog catalog) {
    double miles = catalog.suppliers().stream().mapToDouble(Supplier::miles).min().orElse(0);
    return catalog.feedstocks().stream()
        .mapToDouble(feedstock -> feedstock.haulage(miles))
        .toArray();
  }

  /** What one more ton is worth, over what it would add to the bill. */
  private static double valueForMoney(Negotiation negotiation, Round last, Feedstock feedstock) {
    double cost = costPerTon(last, feedstock);
    double worth = of(last.worthPerTon(), feedstock) + feedstock.handlingCost();
    double bought = of(last.boughtTons(), feedstock);
    double onTonsInHand =
        bought > 0 ? bought * raisePerTon(negotiation, feedstock, WINDOW * cost) : 0;
    return worth / (cost + onTonsInHand);
  }

  /**
   * The raise that one more ton took lately. It is raised if offers have not grown for some rounds.
   */
  private static double raisePerTon(Negotiation negotiation, Feedstock feedstock, double window) {
    List<Round> history = negotiation.history();
    Round last = history.get(history.size() - 1);
    double offered = of(last.offeredTons(), feedstock);
    Round lastRise =
        history.stream()
            .filter(round -> of(round.offeredTons(), feedstock) >= offered)
            .findFirst()
            .orElseThrow();
    double price = of(lastRise.prices(), feedstock);
    Round before =
        history.stream()
            .filter(round -> of(round.prices(), feedstock) <= price - window)
            .reduce((earlier, later) -> later)
            .orElse(history.get(0));
    double[] then = negotiation.offersByLine(before.number());
    double[] now = negotiation.offersByLine(last.number());
    long risen =
        IntStream.range(0, now.length)
            .filter(
                line ->
                    now[line] > then[line]
                        && negotiation.catalog().feedstockOf(line).equals(feedstock))
            .count();
    double still = (of(last.prices(), feedstock) - price) / window;
    double added = Math.max(offered - of(before.offeredTons(), feedstock), 0.01 * offered);
    // When many lines rose together and then none, their next bracket is probably far off.
    double exhausted = -Math.expm1(-risen * still);
    return window * (Math.sqrt(1 + still) / added + 0.5 * exhausted / offered);
  }

  // Never 0, so that a step is one even where haulage and handling are free.
  private static double costPerTon(Round round, Feedstock feedstock) {
    return Math.max(1e-6, of(round.prices(), feedstock) + feedstock.handlingCost());
  }

  private static double of(Map<String, Double> byFeedstock, Feedstock feedstock) {
    return byFeedstock.getOrDefault(feedstock.name(), 0.0);
  }
}
