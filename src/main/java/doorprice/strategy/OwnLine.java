package doorprice.strategy;

import doorprice.market.SupplyCurve;
import doorprice.support.Added;
import org.jspecify.annotations.Nullable;

/**
 * One of a supplier's feedstocks, in one round.
 *
 * @param price posted for it, in dollars a ton
 * @param curve the supplier's costs; their haulage is its own part, plus the dock
 * @param last how the round before went; in the first round, all 0
 * @param dock the dollars that are taken off the price of a ton
 * @param lastSeason null in the first season of a campaign, and outside one
 */
public record OwnLine(
    String feedstock,
    double price,
    SupplyCurve curve,
    PastOffer last,
    @Added(1) double dock,
    @Added(2) @Nullable PastSale lastSeason) {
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
