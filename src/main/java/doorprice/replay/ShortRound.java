package doorprice.replay;

import doorprice.journal.Event;
import doorprice.risk.Shortfall;

/** Why a recorded round was short. */
public final class ShortRound {
  private ShortRound() {}

  /** Words that follow "the round is". */
  public static String describe(Event.Purchase purchase) {
    Shortfall shortfall = purchase.shortfall();
    if (shortfall != null) {
      return shortfall.describe();
    }
    return purchase.quality().energyShortfallMmbtu() > 0
        ? "short; its log does not record whether ash or energy was the obstacle"
        : "blocked by ash, so cleaner feedstock would help";
  }
}
