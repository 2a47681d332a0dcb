package doorprice.actors;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Runs one game's slow or untrusted work off the actors' threads, with a deadline. The pool grows
 * as needed, so that a policy that never returns cannot starve other games.
 */
final class DeadlineExecutor {
  private final ExecutorService pool;
  private final Set<Future<?>> running = ConcurrentHashMap.newKeySet();

  DeadlineExecutor(ExecutorService pool) {
    this.pool = pool;
  }

  /** The work's result, or a failure that names the agent for whom it was done. */
  <T> CompletableFuture<T> run(String agent, Duration deadline, Callable<T> work) {
    return run(agent, deadline, work, Optional::empty);
  }

  /** The same, for work that can tell why it may be overdue. */
  @SuppressWarnings("CollectionUndefinedEquality") // Tasks are told apart by identity.
  <T> CompletableFuture<T> run(
      String agent, Duration deadline, Callable<T> work, Supplier<Optional<String>> likelyCause) {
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
                  ? Failures.timeout(agent, deadline, likelyCause.get())
                  : Failures.of(agent, failure);
            });
  }

  /** Interrupts whatever is still running. */
  void cancelAll() {
    running.forEach(task -> task.cancel(true));
  }
}
