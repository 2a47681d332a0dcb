package doorprice.equilibrium;

import doorprice.market.PurchaseMode;
import doorprice.risk.Rows;

/** Find the door prices with the lowest bill, with no row violated. */
public record PriceProblem(LevelTable supply, Rows rows, PurchaseMode purchase) {

  /** The refinery's cost of a ton at one of a feedstock's levels. */
  double costPerTon(int feedstock, int level) {
    return supply.of(feedstock).prices()[level]
        + supply.catalog().feedstocks().get(feedstock).handlingCost();
  }

  /** The bill for tons by line. */
  double bill(double[] doorPrices, double[] tons) {
    double[] byFeedstock = supply.catalog().sumByFeedstock(tons);
    double bill = 0;
    for (int feedstock = 0; feedstock < byFeedstock.length; feedstock++) {
      double handling = supply.catalog().feedstocks().get(feedstock).handlingCost();
      bill += (doorPrices[feedstock] + handling) * byFeedstock[feedstock];
    }
    return bill;
  }

  int lines() {
    return supply.catalog().lines().size();
  }
}
