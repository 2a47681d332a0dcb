package doorprice.policy;

import doorprice.market.Catalog;
import doorprice.market.PriceKey;
import doorprice.market.Pricing;
import doorprice.market.PrintedPrice;
import doorprice.support.Text;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The prices that a built-in policy is about to post, and the words for how they differ from the
 * last round's. There may be thousands, so a reason names one and counts the others.
 */
final class NextPrices {
  private final Catalog catalog;
  private final double[] prices;
  private final List<Round.AtKey> before;
  private final int[] moved;

  /** The prices are by key. */
  NextPrices(Negotiation negotiation, double[] prices) {
    catalog = negotiation.catalog();
    this.prices = prices.clone();
    // A reason must name the price that counts.
    Arrays.setAll(this.prices, key -> Math.max(prices[key], catalog.pricing().floor(key)));
    before = negotiation.last().map(NextPrices::byKey).orElse(List.of());
    moved =
        IntStream.range(0, prices.length)
            .filter(key -> before.isEmpty() || change(key) != 0)
            .toArray();
  }

  /** The same, with none above the highest price that may be posted. */
  static NextPrices capped(Negotiation negotiation, double[] prices) {
    DoubleUnaryOperator cap = price -> Math.min(price, Negotiation.MAX_PRICE);
    return new NextPrices(negotiation, Arrays.stream(prices).map(cap).toArray());
  }

  static List<Round.AtKey> byKey(Round round) {
    return List.copyOf(round.byPriceKey().values());
  }

  static NextPrices allAt(Negotiation negotiation, double price) {
    double[] prices = new double[negotiation.catalog().pricing().keys().size()];
    Arrays.fill(prices, price);
    return new NextPrices(negotiation, prices);
  }

  /** Posts the prices of a what-if, and names that of which it buys most. */
  static Move postWhatIf(Negotiation negotiation, Round whatIf, String cause) {
    List<Round.AtKey> keys = byKey(whatIf);
    return new NextPrices(negotiation, PastOffers.pricesOf(whatIf))
        .post(key -> keys.get(key).boughtTons(), cause);
  }

  /** Posts them for a cause that is true of them all. */
  Move post(String cause) {
    return post(this::boughtTons, cause);
  }

  private Move post(IntToDoubleFunction importance, String cause) {
    return postWithReason(summary(importance) + ", " + cause);
  }

  /** Posts them for a cause that is true of one key that moved. */
  Move post(int key, String cause) {
    String others = others(key);
    return postWithReason(moveOf(key) + ", " + cause + (others.isEmpty() ? "" : "; " + others));
  }

  Move postWithReason(String reason) {
    return Move.post(catalog.pricing().named(prices), reason);
  }

  /** The keys whose prices change; in the first round, all of them. */
  IntStream moved() {
    return Arrays.stream(moved);
  }

  /** Of the keys that move, the first that scores highest. */
  OptionalInt movedWithHighest(IntToDoubleFunction score) {
    return moved()
        .reduce(
            (best, key) ->
                Double.compare(score.applyAsDouble(key), score.applyAsDouble(best)) > 0
                    ? key
                    : best);
  }

  double price(int key) {
    return prices[key];
  }

  /** In the last round; 0 before the first. */
  double boughtTons(int key) {
    return before.isEmpty() ? 0 : before.get(key).boughtTons();
  }

  /** As in: pine to $94.64. */
  String moveOf(int key) {
    return nameOf(key) + newPrice(key);
  }

  private String summary(IntToDoubleFunction importance) {
    List<Integer> seen = moved().filter(this::movesInPrint).boxed().toList();
    if (seen.isEmpty()) {
      return "the same prices again" + (moved.length > 0 ? " to the cent" : "");
    }
    int key = Collections.max(seen, Comparator.comparingDouble(importance::applyAsDouble));
    if (seen.size() == 1) {
      return moveOf(key);
    }
    if (Arrays.stream(prices).allMatch(price -> price == prices[key])) {
      return "every price" + (before.isEmpty() ? " at " : " to ") + PrintedPrice.of(prices[key]);
    }
    if (seen.size() == 2) {
      return moveOf(seen.get(0)) + " and " + moveOf(seen.get(1));
    }
    return moveOf(key) + " (" + others(key) + ")";
  }

  private String newPrice(int key) {
    String price = PrintedPrice.of(prices[key]);
    if (before.isEmpty()) {
      return " at " + price;
    }
    return (!movesInPrint(key) ? " still at " : change(key) < 0 ? " down to " : " to ") + price;
  }

  /** Empty if no other price moves. */
  private String others(int named) {
    int[] others = moved().filter(key -> key != named && movesInPrint(key)).toArray();
    if (others.length == 0) {
      return "";
    } else if (before.isEmpty()) {
      return Text.count(others.length, "other price") + " set too";
    }
    long down = Arrays.stream(others).filter(key -> change(key) < 0).count();
    if (down == others.length) {
      return Text.count(down, "other price") + " down";
    }
    return Text.count(others.length - down, "other price")
        + " up"
        + (down > 0 ? ", " + Text.whole((double) down) + " down" : "");
  }

  private boolean movesInPrint(int key) {
    return before.isEmpty()
        || PrintedPrice.inCents(prices[key]) != PrintedPrice.inCents(before.get(key).price());
  }

  private double change(int key) {
    return prices[key] - before.get(key).price();
  }

  // A supplier's own zone is named by its id, which tells a reader nothing.
  private String nameOf(int key) {
    Pricing pricing = catalog.pricing();
    PriceKey priceKey = pricing.keys().get(key);
    String feedstock = catalog.feedstocks().get(priceKey.feedstock()).name();
    if (priceKey.zone() == null) {
      return feedstock;
    }
    int[] lines = pricing.linesOf(key);
    return lines.length == 1 && catalog.supplierOf(lines[0]).id().equals(priceKey.zone())
        ? feedstock + " from " + catalog.supplierOf(lines[0]).name()
        : feedstock + " in zone " + priceKey.zone();
  }
}
