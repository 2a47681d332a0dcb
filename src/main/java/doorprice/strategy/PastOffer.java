package doorprice.strategy;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * One line's offer in an earlier round, and its award.
 *
 * @param awardedTons what the refinery would buy of it, in a short round too
 * @param missed whether the round closed without the supplier's reply
 */
public record PastOffer(double price, double offeredTons, double awardedTons, boolean missed) {

  /** The share of an offer that a solver's rounding may leave over, or buy. */
  private static final double ROUNDING = 1e-9;

  /** Whether something was offered, and all of it was bought. */
  @JsonProperty
  public boolean soldAll() {
    return offeredTons > 0 && awardedTons >= offeredTons * (1 - ROUNDING);
  }

  /** Whether nothing was bought, perhaps because nothing was offered. */
  @JsonProperty
  public boolean soldNothing() {
    return awardedTons <= offeredTons * ROUNDING;
  }
}
