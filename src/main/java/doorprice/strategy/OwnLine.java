package doorprice.strategy;

import doorprice.market.SupplyCurve;

/**
 * One of a supplier's feedstocks, in one round.
 *
 * @param price posted for it, in dollars a ton
 * @param curve the supplier's costs; their haulage is only its own part
 * @param last how the round before went; in the first round, all 0
 */
public record OwnLine(String feedstock, double price, SupplyCurve curve, PastOffer last) {
  /**
   * The tons that would earn most at a price. A truthful supplier offers them at the posted one.
   */
  public double tonsAt(double anyPrice) {
    return curve.offerAt(anyPrice).tons();
  }

  /** All that the line has. */
  public double maxTons() {
    return curve.maxTons();
  }
}
