package doorprice.equilibrium;

import doorprice.market.Catalog;
import doorprice.market.PurchaseMode;
import doorprice.risk.Rows;
import java.util.Arrays;

/** Find the prices with the lowest bill, with no row violated. */
public final class PriceProblem {
  private final LevelTable supply;
  private final Rows rows;
  private final PurchaseMode purchase;
  private final double[] handling;
  private final double[] freight;

  /** The table and the rows must have the same keys. */
  public PriceProblem(LevelTable supply, Rows rows, PurchaseMode purchase) {
    this.supply = supply;
    this.rows = rows;
    this.purchase = purchase;
    Catalog catalog = rows.requirements().catalog();
    handling =
        catalog.pricing().keys().stream()
            .mapToDouble(key -> catalog.feedstocks().get(key.feedstock()).handlingCost())
            .toArray();
    freight = new double[lines()];
    Arrays.setAll(freight, catalog.pricing()::freight);
  }

  public LevelTable supply() {
    return supply;
  }

  public Rows rows() {
    return rows;
  }

  public PurchaseMode purchase() {
    return purchase;
  }

  /** The refinery's cost of a ton at one of a key's levels, apart from {@link #freight}. */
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
