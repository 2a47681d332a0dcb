package doorprice.report;

import doorprice.market.Market;
import doorprice.market.PrintedPrice;
import doorprice.market.PurchaseMode;
import doorprice.replay.RecordedRun;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** Prices that are posted together, each shown to as many decimals as the whole list needs. */
public record PriceList(int decimals) {
  private static final PriceList IN_CENTS = new PriceList(PrintedPrice.CENTS);

  /**
   * In cents. Under take-all the refinery must buy any offer that rounding brings in, which can
   * spoil the blend, so there the list has as many decimals as keep the offers the same.
   */
  public static PriceList of(Scenario scenario, Map<String, Double> byKey) {
    if (scenario.settings().get(Setting.PURCHASE) != PurchaseMode.TAKE_ALL) {
      return IN_CENTS;
    }
    Market market = scenario.market();
    double[] prices = market.catalog().pricing().inKeyOrder(byKey);
    double[] offers = market.offersAt(prices);
    return new PriceList(
        PrintedPrice.decimalsFor(
            prices, rounded -> Arrays.equals(offers, market.offersAt(rounded))));
  }

  /** The same for a run, which may have lost its scenario. */
  public static PriceList of(RecordedRun run, Map<String, Double> byKey) {
    return run.hasScenario() ? of(run.scenario(), byKey) : IN_CENTS;
  }

  /** For prices that the user gave, which must come back unchanged. */
  public static PriceList asGiven(Map<String, Double> byKey) {
    double[] prices = byKey.values().stream().mapToDouble(price -> price).toArray();
    return new PriceList(
        PrintedPrice.decimalsFor(
            prices,
            rounded ->
                IntStream.range(0, prices.length).allMatch(key -> rounded[key] == prices[key])));
  }

  public PrintedPrice printed(double price) {
    return new PrintedPrice(price, decimals);
  }
}
