package doorprice.journal;

import doorprice.support.Keyword;

/** What is known of a central plan or an equilibrium. Of two, the earlier describes them both. */
public enum SolveStatus implements Keyword {
  INFEASIBLE,
  TIME_LIMIT,
  WORK_LIMIT,
  /** Samples may be violated, so penalties chose the answer and nothing is proved. */
  ESTIMATE,
  /** The scenario's settings leave nothing to solve for. */
  UNDEFINED,
  OPTIMAL;

  public static SolveStatus of(String logged) {
    return Keyword.find(SolveStatus.class, logged).orElse(UNDEFINED);
  }

  /** Of a search that had a limit on time, or else on work. */
  public static SolveStatus ofSearch(boolean proved, boolean limitsTime) {
    return proved ? OPTIMAL : limitsTime ? TIME_LIMIT : WORK_LIMIT;
  }
}
