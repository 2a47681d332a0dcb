package doorprice.check;

import doorprice.market.Market;
import doorprice.market.Pricing;
import doorprice.risk.Remedies;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The check's own sums over tons given by line. It shares no arithmetic with the game. */
record Bills(Market market, Remedies remedies) {
  Map<String, Double> byFeedstock(double[] tons) {
    return market.catalog().named(market.catalog().sumByFeedstock(tons));
  }

  /** What the refinery pays: prices less docks, handling, its share of the freight and remedies. */
  double bill(Map<String, Double> prices, double[] tons, Remedies.Use use) {
    Pricing pricing = market.catalog().pricing();
    double bill =
        orZero(remedies.backupPrice()) * orZero(use.backupMmbtu())
            + orZero(remedies.cleaningPrice()) * orZero(use.cleanedPercentTons());
    for (int line = 0; line < tons.length; line++) {
      double price = prices.getOrDefault(pricing.keyNameOf(line), 0.0);
      double handling = market.catalog().feedstockOf(line).handlingCost();
      bill += (price - pricing.dock(line) + handling + pricing.freight(line)) * tons[line];
    }
    return bill;
  }

  /** What the same tons cost the chain as a whole, with no prices between its parts. */
  double chainCost(double[] tons, Remedies.Use use) {
    return bill(Map.of(), tons, use) + market.deliveredCost(tons);
  }

  double supplierProfit(Map<String, Double> prices, double[] tons, Remedies.Use use) {
    return bill(prices, tons, use)
        - bill(Map.of(), tons, use)
        - market.costOfSales(market.catalog().pricing().inKeyOrder(prices), tons);
  }

  /** Finds an amount of a remedy that the bill would not show to be wrong. */
  void checkAmounts(Remedies.Use use, CheckFaults faults) {
    faults.require(
        fits(use.backupMmbtu(), remedies.backupPrice()),
        "backup_mmbtu does not fit the scenario's remedies");
    faults.require(
        fits(use.cleanedPercentTons(), remedies.cleaningPrice()),
        "cleaned_percent_tons does not fit the scenario's remedies");
  }

  private boolean fits(@Nullable Double amount, @Nullable Double price) {
    return amount == null ? !remedies.any() : price == null ? amount == 0 : amount >= 0;
  }

  private static double orZero(@Nullable Double figure) {
    return figure == null ? 0 : figure;
  }
}
