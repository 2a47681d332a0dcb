package doorprice.policy;

import doorprice.market.Catalog;
import doorprice.market.Pricing;
import doorprice.support.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Only ever raises prices, and only where a ton is worth more, at the shadow prices, than it costs
 * to draw out. That cost includes the raise on every ton already bought, so it depends on how well
 * supply answered the recent raises.
 */
final class ShadowPricePolicy implements BlindPolicy {
  /** Supply's answer is measured over this share of a ton's cost. */
  private static final double WINDOW = 0.1;

  /** Prices are raised together if their value for money is within this share of the best. */
  private static final double NEARLY_BEST = 0.8;

  /** A price that has drawn no offer yet rises by this many steps at once. */
  private static final double STRIDE = 6;

  /** While all of the energy is missing, a raise is this many steps more. */
  private static final double HURRY = 2;

  private List<KeyLines> keys = List.of();

  /** Parameters: percent (default 0.7), the size of a step, and patience (5 rounds). */
  @Override
  public Move next(Negotiation negotiation) {
    double step = Parameters.positive(negotiation, "percent", 0.7) / 100;
    double patience = Parameters.positive(negotiation, "patience", 5);
    Catalog catalog = negotiation.catalog();
    Round last = negotiation.last().orElse(null);
    if (last == null) {
      String where = catalog.pricing().hasZones() ? " in each zone" : "";
      return new NextPrices(negotiation, nearestHaulage(catalog))
          .post("to start from what the nearest supplier" + where + " would pay for haulage");
    }
    if (!RemedyGap.mayNarrow(last)
        && negotiation
            .best()
            .filter(best -> last.number() - best.number() >= patience)
            .isPresent()) {
      return Move.stop("the last raises did not pay");
    }
    keys = keys.isEmpty() ? KeyLines.of(catalog) : keys;
    // Many keys compare the same few rounds.
    var known = new HashMap<Integer, double[]>();
    Function<Round, double[]> offers =
        round -> known.computeIfAbsent(round.number(), negotiation::offersByLine);
    double[] value =
        keys.stream().mapToDouble(key -> valueForMoney(negotiation, last, key, offers)).toArray();
    double best = Arrays.stream(value).max().orElse(0);
    if (best <= (last.feasible() ? 1 : 0)) {
      return Move.stop("the shadow prices show no raise that would pay");
    }
    double missing = RemedyGap.missingShare(negotiation, last);

    double[] prices = new double[value.length];
    for (int index = 0; index < prices.length; index++) {
      KeyLines key = keys.get(index);
      prices[index] = key.in(last).price();

      if (value[index] >= Math.max(last.feasible() ? 1 : 0, NEARLY_BEST * best)) {
        double steps = key.in(last).offeredTons() > 0 ? 1 + HURRY * missing : STRIDE;
        prices[index] += steps * step * key.costPerTon(last);
      }
      if (prices[index] > Negotiation.MAX_PRICE) {
        return Move.stop("even the highest prices draw no feasible blend");
      }
    }
    return post(new NextPrices(negotiation, prices), last, value);
  }

  /** Explains the raise with the best value for money. */
  private Move post(NextPrices next, Round last, double[] value) {
    OptionalInt best = next.movedWithHighest(key -> value[key]);
    if (best.isEmpty()) {
      return next.post("as its step is too small to change a price");
    }
    int key = best.getAsInt();
    // In a short round a ton's worth is a penalty, which would mean nothing to a reader.
    if (!last.feasible()) {
      String more = "more " + keys.get(key).feedstock().name();
      return next.post(
          key, "as " + ShortfallWords.of(last) + " and " + more + " helps most per dollar");
    }
    double worth = keys.get(key).worthPerTon(last);
    return next.post(
        key,
        Text.format(
            "as one more ton would save %s on other tons and add about %s to the cost",
            Text.price(worth), Text.price(worth / value[key])));
  }

  /** Haulage is public, and nobody sells for less than its own part of it. */
  private static double[] nearestHaulage(Catalog catalog) {
    Pricing pricing = catalog.pricing();
    var nearest = new HashMap<@Nullable String, Double>();
    for (int supplier = 0; supplier < catalog.suppliers().size(); supplier++) {
      nearest.merge(pricing.zoneOf(supplier), catalog.suppliers().get(supplier).miles(), Math::min);
    }
    return pricing.keys().stream()
        .mapToDouble(
            key ->
                (1 - pricing.freightShare())
                    * catalog
                        .feedstocks()
                        .get(key.feedstock())
                        .haulage(nearest.getOrDefault(key.zone(), 0.0)))
        .toArray();
  }

  /** What one more ton is worth, over what it would add to the cost. */
  private static double valueForMoney(
      Negotiation negotiation, Round last, KeyLines key, Function<Round, double[]> offers) {
    double cost = key.costPerTon(last);
    double worth = key.worthPerTon(last);
    double bought = key.in(last).boughtTons();
    double onTonsInHand =
        bought > 0 ? bought * raisePerTon(negotiation, key, WINDOW * cost, offers) : 0;
    return worth / (cost + onTonsInHand);
  }

  /** The raise that one more ton took lately, and more if offers have since stopped growing. */
  private static double raisePerTon(
      Negotiation negotiation, KeyLines key, double window, Function<Round, double[]> offers) {
    List<Round> history = negotiation.history();
    Round last = history.get(history.size() - 1);
    double offered = key.in(last).offeredTons();
    Round lastRise =
        history.stream()
            .filter(round -> key.in(round).offeredTons() >= offered)
            .findFirst()
            .orElseThrow();
    double price = key.in(lastRise).price();
    Round before =
        history.stream()
            .filter(round -> key.in(round).price() <= price - window)
            .reduce((earlier, later) -> later)
            .orElse(history.get(0));
    long risen =
        IntStream.of(key.lines())
            .filter(line -> offers.apply(last)[line] > offers.apply(before)[line])
            .count();
    double still = (key.in(last).price() - price) / window;
    double added = Math.max(offered - key.in(before).offeredTons(), 0.01 * offered);
    // When many lines rose together and then none, their next bracket is probably far off.
    double exhausted = -Math.expm1(-risen * still);
    return window * (Math.sqrt(1 + still) / added + 0.5 * exhausted / offered);
  }
}
