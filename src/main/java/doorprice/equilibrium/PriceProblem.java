package doorprice.equilibrium;

import doorprice.market.Catalog;
import doorprice.market.PriceKey;
import doorprice.market.PurchaseMode;
import doorprice.risk.Rows;
import java.util.Arrays;
import java.util.List;

/** To find the cheapest prices that violate no row. Handling is by key, and freight by line. */
public record PriceProblem(
    LevelTable supply, Rows rows, PurchaseMode purchase, double[] handling, double[] freight) {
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
    Arrays.setAll(freight, catalog.pricing()::freight);
  }

  /** The refinery's cost of a ton at one of a key's levels, apart from its freight. */
  double costPerTon(int key, int level) {
    return supply.of(key).prices()[level] + handling[key];
  }

  double freight(int line) {
    return freight[line];
  }

  /** The bill for tons by line. */
  double bill(double[] prices, double[] tons) {
    double[] byKey = supply.catalog().pricing().sumByKey(tons);
    double bill = 0;
    for (int key = 0; key < byKey.length; key++) {
      bill += (prices[key] + handling[key]) * byKey[key];
    }
    for (int line = 0; line < tons.length; line++) {
      bill += freight[line] * tons[line];
    }
    return bill;
  }

  int lines() {
    return supply.catalog().lines().size();
  }
}
