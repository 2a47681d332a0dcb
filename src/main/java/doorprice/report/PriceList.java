package doorprice.report;

import doorprice.market.Market;
import doorprice.market.PrintedPrice;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import java.util.Map;

/** Prices that are posted together, each shown to as many decimals as the whole list needs. */
public record PriceList(int decimals) {
  public static PriceList of(Scenario scenario, Map<String, Double> byKey) {
    Market market = scenario.market();
    return new PriceList(
        PrintedPrice.decimalsFor(
            market,
            scenario.settings().get(Setting.PURCHASE),
            market.catalog().pricing().inKeyOrder(byKey)));
  }

  public PrintedPrice printed(double price) {
    return new PrintedPrice(price, decimals);
  }
}
