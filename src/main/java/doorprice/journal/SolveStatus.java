package doorprice.journal;

import doorprice.support.Keyword;

/** What is known of a central plan or an equilibrium. Of two, the earlier describes them both. */
public enum SolveStatus implements Keyword {
  INFEASIBLE,
  TIME_LIMIT,
  WORK_LIMIT,
  /** The search had time and work left, but rounding errors kept it from a proof. */
  PRECISION_LIMIT,
  /** Samples may be violated, so penalties chose the answer and nothing is proved. */
  ESTIMATE,
  /** The scenario's settings leave nothing to solve for. */
  UNDEFINED,
  OPTIMAL;

  public static SolveStatus of(String logged) {
    return Keyword.find(SolveStatus.class, logged).orElse(UNDEFINED);
  }

  /** Whether a search ended without a proof. */
  public boolean stoppedEarly() {
    return this == TIME_LIMIT || this == WORK_LIMIT || this == PRECISION_LIMIT;
  }
}
