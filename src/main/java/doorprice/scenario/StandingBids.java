package doorprice.scenario;

import doorprice.market.Feedstock;
import doorprice.market.Hold;
import doorprice.market.Holds;
import doorprice.market.Market;
import doorprice.market.SupplyCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The rivals with fixed prices, who take all that they are offered at plain door prices. */
public final class StandingBids {
  private record Bid(String buyer, Map<String, Double> prices, double[] miles) {}

  private final Market market;
  private final List<Bid> bids = new ArrayList<>();

  /** It refuses any rival, standing or not, that does not fit the tables. */
  StandingBids(Settings settings, Market market, RivalMiles stated) {
    this.market = market;
    for (Rival rival : settings.rivals()) {
      rival.checkFeedstocks(market.catalog().feedstockNames());
      double[] miles = rival.miles(market.catalog().suppliers(), stated);
      if (!rival.reacts()) {
        bids.add(new Bid(rival.name(), rival.prices(), miles));
      }
    }
  }

  /** A line's holds, once the standing bids have taken theirs beside these. */
  public Holds beside(Holds others, int line) {
    Holds holds = others;
    Feedstock feedstock = market.catalog().feedstockOf(line);
    for (Bid bid : bids) {
      Double price = bid.prices.get(feedstock.name());
      if (price != null) {
        double haulage =
            feedstock.haulage(bid.miles[market.catalog().lines().get(line).supplier()]);
        double offered =
            new SupplyCurve(market.curves().get(line).brackets(), haulage).offerAt(price).tons();
        holds = holds.serving(new Hold(bid.buyer, price - haulage, offered, offered));
      }
    }
    return holds;
  }
}
