package doorprice.web;

import doorprice.market.Catalog;
import doorprice.market.Pricing;
import doorprice.report.PriceList;
import doorprice.scenario.Scenario;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A set of prices in a size that does not grow with the number of zones.
 *
 * @param prices by feedstock; the highest, if there are zones
 * @param lowestPrices by feedstock, among its zones that have a price; null if there are no zones
 * @param keyPrices by price key; null unless there are a few zones
 * @param priceDecimals how many to show
 */
record PriceDigest(
    double[] prices,
    double @Nullable [] lowestPrices,
    double @Nullable [] keyPrices,
    int priceDecimals) {
  /** Up to this many zones get a column, a line and a field each on the page. */
  static final int FEW_ZONES = 5;

  static PriceDigest of(Scenario scenario, Map<String, Double> named) {
    Catalog catalog = scenario.market().catalog();
    Pricing pricing = catalog.pricing();
    double[] byKey = pricing.inKeyOrder(named);
    double[] highest = new double[catalog.feedstocks().size()];
    double[] lowest = new double[highest.length];
    for (int key = 0; key < byKey.length; key++) {
      int feedstock = pricing.keys().get(key).feedstock();
      double price = byKey[key];
      if (price > 0) {
        highest[feedstock] = Math.max(highest[feedstock], price);
        lowest[feedstock] = lowest[feedstock] == 0 ? price : Math.min(lowest[feedstock], price);
      }
    }
    return new PriceDigest(
        highest,
        pricing.hasZones() ? lowest : null,
        hasFewZones(pricing) ? byKey : null,
        PriceList.of(scenario, named).decimals());
  }

  static boolean hasFewZones(Pricing pricing) {
    return pricing.hasZones() && pricing.zones().size() <= FEW_ZONES;
  }
}
