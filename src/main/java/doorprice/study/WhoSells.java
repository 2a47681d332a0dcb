package doorprice.study;

import doorprice.support.Keyword;

/** The rule by which a game chose among equally cheap purchases. It moves profits, and no cost. */
public enum WhoSells implements Keyword {
  /** Whichever the solver found. Games that were stored with no rule were played under this one. */
  SOLVER_CHOICE,
  /** The same share of each offer, as far as the requirements allow. */
  PRO_RATA;

  static final WhoSells CURRENT = PRO_RATA;
}
