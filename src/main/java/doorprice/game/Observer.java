package doorprice.game;

import doorprice.journal.Event;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/**
 * Follows a run as it is played. The run waits for these methods, so they must be quick. If one
 * throws, the run fails in the name of the agent "observer".
 */
public interface Observer {
  /** Sees nothing and never pauses. */
  Observer NONE = new Observer() {};

  /** Every event, in the log's order, after it is in the log. Never called concurrently. */
  default void recorded(List<Event> events) {}

  /**
   * The central result and the equilibrium as soon as they are known. The log has them last, so
   * that its bytes do not depend on which thread finished first.
   */
  default void preview(Event event) {}

  /** The policy is not asked for its move until this completes. No deadline runs meanwhile. */
  default CompletionStage<?> beforeRound(int round) {
    return CompletableFuture.completedFuture(round);
  }
}
