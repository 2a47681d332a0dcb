package doorprice.replay;

import doorprice.support.Keyword;

/**
 * Why a line's tons differ from those of the round before. The first four are the price's doing,
 * and go by what it did to all of the supplier's lines together.
 */
public enum ChangeCause implements Keyword {
  BROUGHT_IN,
  DREW_MORE,
  DREW_LESS,
  LOST,
  /** The supplier was absent or late before. */
  BACK,
  HOLD_OUT_ENDED,
  /** The most profitable offer did not move as far, or not that way. */
  STRATEGY,
  /** The supplier is absent or late now. */
  NO_REPLY,
  LEFT
}
