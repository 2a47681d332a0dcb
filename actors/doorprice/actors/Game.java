package doorprice.actors;

import doorprice.journal.Agents;
import doorprice.journal.Summary;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** A run in progress. */
public final class Game {
  private final CompletableFuture<Summary> summary;
  private final Runnable cancel;

  Game(CompletableFuture<Summary> summary, Runnable cancel) {
    this.summary = summary;
    this.cancel = cancel;
  }

  /** Completes once the run is whole on disk, or fails as {@link #await} does. */
  public CompletableFuture<Summary> summary() {
    return summary;
  }

  /**
   * Waits for the end.
   *
   * @throws doorprice.support.RunFailedException naming the agent that threw or never answered
   */
  public Summary await() {
    try {
      return summary.join();
    } catch (CompletionException e) {
      throw Failures.of(Agents.COORDINATOR, e);
    }
  }

  /** Ends the run, leaving a readable log. It does nothing to a run that is over. */
  public void cancel() {
    cancel.run();
  }
}
