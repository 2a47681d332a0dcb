package doorprice.comparison;

import doorprice.journal.SolveStatus;
import doorprice.lp.Budget;

/** Names the way in which a search ended. */
final class SearchStatus {
  private SearchStatus() {}

  /** Ask as soon as the search has ended, as a budget of time goes on running. */
  static SolveStatus of(boolean proved, Budget budget) {
    if (proved) {
      return SolveStatus.OPTIMAL;
    }
    if (!budget.isSpent()) {
      return SolveStatus.PRECISION_LIMIT;
    }
    return budget.limitsTime() ? SolveStatus.TIME_LIMIT : SolveStatus.WORK_LIMIT;
  }
}
