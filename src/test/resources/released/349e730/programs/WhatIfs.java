import doorprice.equilibrium.LevelTable;
import doorprice.market.Market;
import doorprice.policy.*;

/** Asks the refinery's what-if questions, then posts the equilibrium's prices. */
public class WhatIfs implements InformedPolicy {
  public Move next(Negotiation talks, Market market) {
    if (talks.round() == 1) return talks.post(feedstock -> talks.parameter("start", 150));
    if (talks.round() > 2) return Move.stop("done");
    Round last = talks.last().orElseThrow();
    Round again = talks.whatIf(last.prices(), talks.offersByLine(1));
    if (Math.abs(again.cost() - last.cost()) > 0.01) return Move.stop("the what-if differs");
    if (last.byPriceKey().size() != talks.catalog().pricing().keys().size()) return Move.stop("keys differ");
    return Move.post(talks.bestPricesIf(LevelTable.of(market), 0).orElseThrow().prices(), "the cheapest");
  }
}
