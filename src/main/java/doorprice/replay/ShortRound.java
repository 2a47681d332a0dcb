package doorprice.replay;

import doorprice.journal.Event;
import doorprice.risk.Shortfall;
import org.jspecify.annotations.Nullable;

/**
 * Why a recorded round was short. A log that has no obstacles on record may still show one for
 * certain.
 */
public final class ShortRound {
  private ShortRound() {}

  /** Null in a feasible round, and where the log does not show it. */
  public static @Nullable Shortfall shortfall(Event.Purchase purchase) {
    Event.Quality quality = purchase.quality();
    boolean allOffersLack = purchase.declined().isEmpty() && quality.energyShortfallMmbtu() > 0;
    return purchase.shortfall() == null && allOffersLack
        ? Shortfall.ofEnergy(quality.energyMmbtu(), quality.energyShortfallMmbtu())
        : purchase.shortfall();
  }

  /** Words that follow "the round is". */
  public static String describe(Event.Purchase purchase) {
    Shortfall shortfall = shortfall(purchase);
    if (shortfall != null) {
      return shortfall.describe();
    }
    return purchase.quality().energyShortfallMmbtu() > 0
        ? "short; its log does not record whether ash or energy was the obstacle"
        : "blocked by ash, so cleaner feedstock would help";
  }
}
