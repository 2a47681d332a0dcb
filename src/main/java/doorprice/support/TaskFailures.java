package doorprice.support;

/** Failures of work on other threads. */
public final class TaskFailures {
  private TaskFailures() {}

  /**
   * The failure that the work threw, from the exception that wraps it, to be thrown again. An error
   * is thrown at once.
   */
  public static RuntimeException unwrapped(Exception e) {
    if (e.getCause() instanceof Error error) {
      throw error;
    }
    return e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
  }
}
