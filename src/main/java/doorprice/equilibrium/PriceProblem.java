package doorprice.equilibrium;

import doorprice.market.Catalog;
import doorprice.market.PurchaseMode;
import doorprice.risk.Rows;

/**
 * Find the prices with the lowest bill, with no row violated. The table and the rows have the same
 * keys.
 */
public record PriceProblem(LevelTable supply, Rows rows, PurchaseMode purchase) {

  /** The refinery's cost of a ton at one of a key's levels, apart from {@link #freight}. */
  double costPerTon(int key, int level) {
    return supply.of(key).prices()[level] + handling(key);
  }

  private double handling(int key) {
    Catalog catalog = rows.requirements().catalog();
    return catalog.feedstocks().get(catalog.pricing().keys().get(key).feedstock()).handlingCost();
  }

  double freight(int line) {
    return rows.requirements().catalog().pricing().freight(line);
  }

  /** The bill for tons by line. */
  double bill(double[] prices, double[] tons) {
    double[] byKey = supply.catalog().pricing().sumByKey(tons);
    double bill = 0;
    for (int key = 0; key < byKey.length; key++) {
      bill += (prices[key] + handling(key)) * byKey[key];
    }
    for (int line = 0; line < tons.length; line++) {
      bill += freight(line) * tons[line];
    }
    return bill;
  }

  int lines() {
    return supply.catalog().lines().size();
  }
}
