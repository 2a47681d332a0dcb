package doorprice.web;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.scenario.Scenario;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * What a refinery knows of a feedstock before it posts a price.
 *
 * @param ashPercent the mean
 * @param usableMmbtu in a ton, on average
 * @param handling in dollars a ton
 */
record FeedstockView(double ashPercent, double usableMmbtu, double handling, double startingPrice) {
  private static final MathContext TWO_DIGITS = new MathContext(2);

  /**
   * The starting prices are about the typical price, and higher for more energy. Where prices may
   * only rise they are half that, because one that is too high could not be taken back.
   */
  static List<FeedstockView> of(Scenario scenario) {
    Catalog catalog = scenario.market().catalog();
    double price = catalog.typicalPrice() / (scenario.settings().pricesMayFall() ? 1 : 2);
    double meanMmbtu =
        catalog.feedstocks().stream().mapToDouble(Feedstock::meanUsableMmbtu).average().orElse(0);
    return catalog.feedstocks().stream()
        .map(
            feedstock ->
                new FeedstockView(
                    feedstock.meanAshPercent(),
                    feedstock.meanUsableMmbtu(),
                    feedstock.handlingCost(),
                    BigDecimal.valueOf(
                            meanMmbtu > 0 ? price * feedstock.meanUsableMmbtu() / meanMmbtu : price)
                        .round(TWO_DIGITS)
                        .doubleValue()))
        .toList();
  }
}
