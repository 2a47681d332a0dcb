package doorprice.policy;

import doorprice.equilibrium.LevelTable;
import doorprice.market.Market;
import doorprice.support.Text;

/** Works out the best prices from the suppliers' costs, and posts them once. */
final class EquilibriumPolicy implements InformedPolicy {
  @Override
  public Move next(Negotiation negotiation, Market market) {
    if (negotiation.round() > 1) {
      return Move.stop("the best prices it could find have been posted");
    }
    return negotiation
        .bestPricesIf(LevelTable.byPriceKey(market), 0)
        .map(
            best ->
                NextPrices.postWhatIf(
                    negotiation,
                    best,
                    "the cheapest found from the suppliers' costs; expected cost "
                        + Text.dollars(best.cost())))
        .orElse(Move.stop("it found no prices that give a feasible blend"));
  }
}
