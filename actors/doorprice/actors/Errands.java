package doorprice.actors;

import doorprice.support.BadInputException;
import doorprice.support.RunFailedException;
import doorprice.support.Text;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs one game's slow or untrusted work off the actors' threads, with a deadline. The pool grows
 * as needed, so that a policy that never returns cannot starve other games.
 */
final class Errands {
  private final ExecutorService pool;
  private final Set<Future<?>> running = ConcurrentHashMap.newKeySet();

  Errands(ExecutorService pool) {
    this.pool = pool;
  }

  /** The work's result, or a failure that names the agent for whom it was done. */
  @SuppressWarnings("CollectionUndefinedEquality") // Tasks are told apart by identity.
  <T> CompletableFuture<T> run(String agent, Duration deadline, Callable<T> work) {
    var result = new CompletableFuture<T>();
    Future<?> task =
        pool.submit(
            () -> {
              try {
                result.complete(work.call());
              } catch (Throwable e) {
                result.completeExceptionally(e);
              }
            });
    running.add(task);
    return result
        .orTimeout(deadline.toMillis(), TimeUnit.MILLISECONDS)
        .handle(
            (value, failure) -> {
              running.remove(task);
              if (failure == null) {
                return value;
              }
              task.cancel(true);
              throw failure instanceof TimeoutException
                  ? silent(agent, deadline)
                  : blame(agent, failure);
            });
  }

  /** Interrupts whatever is still running. */
  void cancelAll() {
    running.forEach(task -> task.cancel(true));
  }

  static RunFailedException silent(String agent, Duration deadline) {
    String seconds = Text.format("%.2f", deadline.toMillis() / 1e3).replaceAll("\\.?0+$", "");
    return new RunFailedException(
        agent, "did not answer within " + seconds + " s (negotiation.timeout-seconds)");
  }

  /** A failure as the user should hear of it; one that is already so worded is kept. */
  static RuntimeException blame(String agent, Throwable failure) {
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return blame(agent, failure.getCause());
    }
    if (failure instanceof RunFailedException || failure instanceof BadInputException) {
      return (RuntimeException) failure;
    }
    String reason = "threw " + failure;
    if (failure instanceof OutOfMemoryError) {
      reason = "ran out of memory; give Java more, as in JAVA_OPTS=-Xmx4g";
    } else if (failure instanceof UncheckedIOException) {
      reason = "failed: " + failure.getMessage();
    }
    var blamed = new RunFailedException(agent, reason + placeIn(failure));
    blamed.initCause(failure);
    return blamed;
  }

  // The line in a user's policy is what its author needs, and all that a stack trace would add.
  private static String placeIn(Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      if (!frame.getClassName().matches("(java|jdk|sun|akka|scala|doorprice|org\\.ojalgo)\\..*")) {
        return " at " + frame.getFileName() + ":" + frame.getLineNumber();
      }
    }
    return "";
  }
}
