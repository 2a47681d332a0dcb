package doorprice.equilibrium;

import doorprice.market.Catalog;
import doorprice.market.PriceKey;
import doorprice.market.PurchaseMode;
import doorprice.risk.Rows;
import java.util.Arrays;
import java.util.List;

/**
 * To find the cheapest prices that violate no row. Handling is by key, and the adjustment for
 * freight and docks by line.
 */
public record PriceProblem(
    LevelTable supply, Rows rows, PurchaseMode purchase, double[] handling, double[] adjustment) {
  /** The table and the rows must have the same keys. */
  public PriceProblem(LevelTable supply, Rows rows, PurchaseMode purchase) {
    this(
        supply,
        rows,
        purchase,
        new double[supply.keys()],
        new double[supply.catalog().lines().size()]);
    Catalog catalog = rows.requirements().catalog();
    List<PriceKey> keys = catalog.pricing().keys();
    Arrays.setAll(
        handling, key -> catalog.feedstocks().get(keys.get(key).feedstock()).handlingCost());
    Arrays.setAll(adjustment, catalog.pricing()::adjustment);
  }

  /** The refinery's cost of a ton at one of a key's levels, apart from its adjustment. */
  double costPerTon(int key, int level) {
    return supply.of(key).prices()[level] + handling[key];
  }

  double adjustment(int line) {
    return adjustment[line];
  }

  /** The same problem, with each line's tons multiplied by its factor. */
  PriceProblem scaled(double[] factors) {
    return new PriceProblem(supply.scaled(factors), rows, purchase, handling, adjustment);
  }

  /**
   * The prices of these levels, but the lowest for a key that has none of the tons bought, which
   * are by line.
   */
  double[] pricesToPost(int[] levels, double[] tons) {
    double[] prices = supply.prices(levels);
    double[] bought = supply.catalog().pricing().sumByKey(tons);
    Arrays.setAll(prices, key -> bought[key] > 0 ? prices[key] : supply.of(key).prices()[0]);
    return prices;
  }

  /** No bill is lower. It is 0 unless some line's dock exceeds its handling and freight. */
  double leastBill() {
    double[] most = supply.offers(supply.levelsAtShare(1));
    double least = 0;
    for (int line = 0; line < most.length; line++) {
      least += Math.min(0, rows.requirements().catalog().costAbovePrice(line)) * most[line];
    }
    return least;
  }

  /** The bill for tons by line, with the remedies that they need. */
  double bill(double[] prices, double[] tons) {
    double[] byKey = supply.catalog().pricing().sumByKey(tons);
    double bill = rows.costOfRemediesFor(tons);
    for (int key = 0; key < byKey.length; key++) {
      bill += (prices[key] + handling[key]) * byKey[key];
    }
    for (int line = 0; line < tons.length; line++) {
      bill += adjustment[line] * tons[line];
    }
    return bill;
  }

  int lines() {
    return supply.catalog().lines().size();
  }
}
