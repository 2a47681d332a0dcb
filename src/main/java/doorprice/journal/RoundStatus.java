package doorprice.journal;

import doorprice.support.Keyword;

/** Whether a round's offers gave a blend that meets both requirements. */
public enum RoundStatus implements Keyword {
  FEASIBLE,
  SHORT;

  public static RoundStatus of(boolean feasible) {
    return feasible ? FEASIBLE : SHORT;
  }
}
