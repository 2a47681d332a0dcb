package doorprice.support;

import java.util.concurrent.ExecutionException;

/** Failures of work on other threads. */
public final class TaskFailures {
  private TaskFailures() {}

  /** The failure that the work threw, to be thrown again. An error is thrown at once. */
  public static RuntimeException unwrapped(ExecutionException e) {
    if (e.getCause() instanceof Error error) {
      throw error;
    }
    return e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
  }
}
