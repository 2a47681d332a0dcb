package doorprice.check;

import doorprice.market.Market;
import doorprice.market.Pricing;
import java.util.Map;

/** The check's own sums over tons given by line. It shares no arithmetic with the game. */
record Bills(Market market) {
  Map<String, Double> byFeedstock(double[] tons) {
    return market.catalog().named(market.catalog().sumByFeedstock(tons));
  }

  /** What the refinery pays: prices, handling and its share of the freight. */
  double bill(Map<String, Double> prices, double[] tons) {
    Pricing pricing = market.catalog().pricing();
    double bill = 0;
    for (int line = 0; line < tons.length; line++) {
      double price = prices.getOrDefault(pricing.keyNameOf(line), 0.0);
      double handling = market.catalog().feedstockOf(line).handlingCost();
      bill += (price + handling + pricing.freight(line)) * tons[line];
    }
    return bill;
  }

  /** What the same tons cost the chain as a whole, with no prices between its parts. */
  double chainCost(double[] tons) {
    return bill(Map.of(), tons) + market.deliveredCost(tons);
  }
}
