package doorprice.game;

import doorprice.journal.Summary;
import java.time.Duration;

/** A policy that is told how its game ended. It is not part of the API. */
public interface ResultListener {
  /**
   * Called just before the summary is recorded, and before the policy is closed. It may take the
   * time allowed.
   */
  void gameEnded(Summary summary, Duration allowed);
}
