package doorprice.report;

import doorprice.journal.SolveStatus;
import java.util.Optional;

/** Why a search ended without a proof, and what can help. */
public final class StopCause {
  private StopCause() {}

  /** A clause to follow a colon; empty if no search stopped short. */
  public static Optional<String> of(String status) {
    return switch (SolveStatus.of(status)) {
      case TIME_LIMIT -> Optional.of("the search used up its time; raise --time-limit");
      case WORK_LIMIT -> Optional.of("the search used up its work; raise equilibrium.work-limit");
      case PRECISION_LIMIT ->
          Optional.of(
              "rounding errors kept the search from closing the gap, and no higher limit would help;"
                  + " look for prices or tons of extreme size, or a demand that can only just be met");
      case INFEASIBLE, ESTIMATE, UNDEFINED, OPTIMAL -> Optional.empty();
    };
  }
}
