package doorprice.study;

import doorprice.support.Keyword;

/** Where the run of a game came from, and so how far it is the game that was played. */
public enum Origin implements Keyword {
  RECORDED,
  REBUILT,
  /** It has the stored prices and costs, but was played under the earlier {@link WhoSells}. */
  REBUILT_PRO_RATA,
  /** Its deal is the stored one, and the other rounds are lost. */
  DEAL_ONLY,
  /** It has the stored prices, but what they buy is not what the study stored. */
  APPROXIMATE,
  /** Nothing of it could be rebuilt. */
  LEFT_OUT;

  /** Whether every round's prices and costs are as they were played. */
  public boolean isWholeGame() {
    return this == RECORDED || this == REBUILT || this == REBUILT_PRO_RATA;
  }
}
