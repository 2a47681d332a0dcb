package doorprice.logs;

import doorprice.market.Feedstock;
import doorprice.market.Market;
import java.util.Map;

/** The check's own sums over tons given by line. It shares no arithmetic with the game. */
record Bills(Market market) {
  Map<String, Double> byFeedstock(double[] tons) {
    return market.catalog().named(market.catalog().sumByFeedstock(tons));
  }

  /** What the refinery pays: door prices and handling. */
  double bill(Map<String, Double> prices, double[] tons) {
    double bill = 0;
    for (int line = 0; line < tons.length; line++) {
      Feedstock feedstock = market.catalog().feedstockOf(line);
      bill += (prices.getOrDefault(feedstock.name(), 0.0) + feedstock.handlingCost()) * tons[line];
    }
    return bill;
  }

  /** What the same tons cost the chain as a whole, with no prices between its parts. */
  double chainCost(double[] tons) {
    return bill(Map.of(), tons) + market.deliveredCost(tons);
  }
}
