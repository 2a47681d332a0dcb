package doorprice.game;

import doorprice.journal.Agents;
import doorprice.market.Catalog;
import doorprice.market.Pricing;
import doorprice.market.SupplyCurve;
import doorprice.policy.Move;
import doorprice.policy.Negotiation;
import doorprice.policy.Round;
import doorprice.scenario.Setting;
import doorprice.support.RunFailedException;
import doorprice.support.Text;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Prices that came from outside, from a policy or from the command line, and have been checked.
 *
 * @param byKey none below its floor, which a key that got none has
 * @param asPosted every price key if any zone was named, and otherwise every feedstock, so that a
 *     policy that knows nothing of zones reads back what it wrote
 */
public record PostedPrices(double[] byKey, Map<String, Double> asPosted) {

  /** The prices of a policy's move. An invalid move ends the game, as the policy's failure. */
  public static PostedPrices of(@Nullable Move move, Negotiation negotiation) {
    if (!(move instanceof Move.Post post) || post.prices() == null) {
      throw new RunFailedException(Agents.POLICY, "returned null in round " + negotiation.round());
    }
    try {
      return next(negotiation, post.prices());
    } catch (IllegalArgumentException e) {
      throw new RunFailedException(
          Agents.POLICY, "posted, in round " + negotiation.round() + ", " + e.getMessage());
    }
  }

  /**
   * The prices of a negotiation's next round.
   *
   * @throws IllegalArgumentException as {@link #of(Catalog, Map)} does, or if one may not fall and
   *     does
   */
  public static PostedPrices next(Negotiation negotiation, Map<String, Double> named) {
    PostedPrices prices = of(negotiation.catalog(), named);
    if (!negotiation.pricesMayFall()) {
      negotiation.last().ifPresent(prices::requireNoneBelow);
    }
    return prices;
  }

  private void requireNoneBelow(Round last) {
    int key = 0;
    for (Map.Entry<String, Round.AtKey> before : last.byPriceKey().entrySet()) {
      double price = byKey[key++];
      if (!SupplyCurve.reaches(price, before.getValue().price())) {
        throw new IllegalArgumentException(
            Text.format(
                "a lower price for %s, %s after %s; under %s = rising no price may fall",
                before.getKey(), price, before.getValue().price(), Setting.PRICES.key()));
      }
    }
  }

  /**
   * A feedstock's price serves each of its zones that is not named.
   *
   * @throws IllegalArgumentException with a phrase that says what was posted and why it is wrong
   */
  public static PostedPrices of(Catalog catalog, Map<String, Double> named) {
    Pricing pricing = catalog.pricing();
    List<String> feedstocks = catalog.feedstockNames();
    boolean namesZones = false;
    for (Map.Entry<String, Double> price : named.entrySet()) {
      String name = String.valueOf(price.getKey());
      boolean isFeedstock = price.getKey() != null && feedstocks.contains(name);
      if (!isFeedstock && pricing.indexOf(name) < 0 && !namesAnyZone(catalog, name)) {
        throw new IllegalArgumentException(
            "a price for '" + name + "', " + whyUnknown(catalog, name));
      }
      requireInRange(name, price.getValue());
      namesZones |= !isFeedstock;
    }
    double[] byFeedstock =
        feedstocks.stream().mapToDouble(name -> named.getOrDefault(name, 0.0) + 0.0).toArray();
    double[] byKey =
        pricing.keys().stream()
            .mapToDouble(key -> named.getOrDefault(key.name(), byFeedstock[key.feedstock()]) + 0.0)
            .toArray();
    Arrays.setAll(byKey, key -> Math.max(byKey[key], pricing.floor(key)));
    return new PostedPrices(
        byKey,
        namesZones || !pricing.hasZones() ? pricing.named(byKey) : catalog.named(byFeedstock));
  }

  // A zone that has none of a feedstock has no key for it, but a price there does no harm.
  private static boolean namesAnyZone(Catalog catalog, String name) {
    return catalog.feedstockNames().stream()
        .map(feedstock -> Pricing.keyName(feedstock, ""))
        .anyMatch(
            start ->
                name.startsWith(start)
                    && catalog.pricing().zones().contains(name.substring(start.length())));
  }

  private static String whyUnknown(Catalog catalog, String name) {
    boolean zoned = catalog.pricing().hasZones();
    if (!zoned
        && catalog.feedstockNames().stream()
            .anyMatch(feedstock -> name.startsWith(Pricing.keyName(feedstock, "")))) {
      return "but there are no zones; set " + Setting.ZONES.key();
    }
    var known = new LinkedHashSet<>(catalog.feedstockNames());
    known.addAll(catalog.pricing().keyNames());
    return Text.format(
        "which is not a feedstock%s; did you mean '%s'?",
        zoned ? " or a price key" : "", Text.nearest(name, known).orElse(""));
  }

  private static void requireInRange(String name, @Nullable Double price) {
    if (price == null || !(price >= 0 && price <= Negotiation.MAX_PRICE)) {
      String fault = price != null && price < 0 ? "a negative price, " : "the price ";
      throw new IllegalArgumentException(
          fault + price + " for " + name + "; a price is a number from 0 to 1e15");
    }
  }
}
