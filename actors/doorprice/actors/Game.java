package doorprice.actors;

import doorprice.journal.Agents;
import doorprice.journal.Summary;
import doorprice.support.RunFailedException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;

/** A run in progress. */
public final class Game {
  private final CompletableFuture<Summary> summary;
  private final Consumer<RunFailedException> cancel;

  Game(CompletableFuture<Summary> summary, Consumer<RunFailedException> cancel) {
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
   * @throws RunFailedException naming the agent that threw or never answered
   */
  public Summary await() {
    try {
      return summary.join();
    } catch (CompletionException e) {
      throw Failures.of(Agents.COORDINATOR, e);
    }
  }

  /** As {@link #await}, but an interrupt cancels the run. */
  public Summary awaitOrCancel() throws InterruptedException {
    try {
      return summary.get();
    } catch (ExecutionException e) {
      return await();
    } catch (InterruptedException e) {
      cancel();
      throw e;
    }
  }

  /** Ends the run, leaving a readable log. It does nothing to a run that is over. */
  public void cancel() {
    cancel.accept(Failures.interrupted());
  }

  /** The same, with a reason for the log that continues "the run was interrupted, because". */
  public void cancel(String reason) {
    cancel.accept(new RunFailedException("the run", "was interrupted, because " + reason));
  }
}
