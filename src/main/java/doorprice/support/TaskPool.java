package doorprice.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;

/** Runs tasks side by side, in the order given. Closing it interrupts those that are left. */
public final class TaskPool implements AutoCloseable {
  /** A task's result, which is waited for. If the task failed, its failure is thrown. */
  public interface Pending<T> {
    T get() throws InterruptedException;
  }

  private final ExecutorService threads;
  private final List<Pending<?>> started = new ArrayList<>();

  public TaskPool(int threads) {
    this.threads = Executors.newFixedThreadPool(threads);
  }

  public <T> Pending<T> start(Callable<T> task) {
    Future<T> future = threads.submit(task);
    Pending<T> pending =
        () -> {
          try {
            return future.get();
          } catch (ExecutionException e) {
            throw TaskFailures.unwrapped(e);
          }
        };
    started.add(pending);
    return pending;
  }

  /** Waits for every task. The listener hears how many are finished, and of how many. */
  public void await(BiConsumer<Integer, Integer> progress) throws InterruptedException {
    progress.accept(0, started.size());
    for (int task = 0; task < started.size(); task++) {
      started.get(task).get();
      progress.accept(task + 1, started.size());
    }
  }

  public static <T> List<T> all(List<Pending<T>> pending) throws InterruptedException {
    var results = new ArrayList<T>();
    for (Pending<T> one : pending) {
      results.add(one.get());
    }
    return results;
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
