package doorprice.policy;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.PriceKey;
import doorprice.market.Pricing;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A price key, its lines, and what a ton of it costs above its price on average. */
record KeyLines(String name, Feedstock feedstock, int[] lines, double abovePrice) {
  /** One for each price key, in the catalog's order. */
  static List<KeyLines> of(Catalog catalog) {
    Pricing pricing = catalog.pricing();
    var keys = new ArrayList<KeyLines>();
    for (PriceKey key : pricing.keys()) {
      Feedstock feedstock = catalog.feedstocks().get(key.feedstock());
      double abovePrice = feedstock.handlingCost() + pricing.meanAdjustment(keys.size());
      keys.add(new KeyLines(key.name(), feedstock, pricing.linesOf(keys.size()), abovePrice));
    }
    return keys;
  }

  Round.AtKey in(Round round) {
    return Objects.requireNonNull(round.byPriceKey().get(name));
  }

  /** Never 0, so that a share of it is a step even where haulage and handling are free. */
  double costPerTon(Round round) {
    return Math.max(1e-6, in(round).price() + abovePrice);
  }

  /** What one more ton is worth at the shadow prices, before handling and freight. */
  double worthPerTon(Round round) {
    return in(round).worthPerTon() + abovePrice;
  }
}
