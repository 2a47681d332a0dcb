package doorprice.strategy;

import doorprice.support.Keyword;

/** Why a line does not make its most profitable offer. */
public enum Withholding implements Keyword {
  ABSENT,
  /** The reply came after the deadline. Only the refinery gives this reason. */
  LATE,
  LEFT,
  MIN_MARGIN,
  HOLDING_OUT,
  /** The supplier's strategy chose other tons, usually fewer. */
  STRATEGY,
  /** The season is over, so the buyer is offered only what it holds. */
  FINAL
}
