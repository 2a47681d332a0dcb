package doorprice.support;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** A failure in words for the user. */
public final class FailureMessage {
  private FailureMessage() {}

  /** One text for each fault. */
  public static List<String> of(Throwable failure) {
    if (failure instanceof BadInputException bad) {
      return bad.faults();
    }
    if (failure instanceof OutOfMemoryError) {
      return List.of("out of memory; give Java more, as in JAVA_OPTS=-Xmx4g");
    }
    boolean worded =
        failure instanceof RunFailedException
            || failure instanceof UncheckedIOException
            || failure instanceof IOException;
    return List.of(
        worded
            ? String.valueOf(failure.getMessage())
            : "unexpected failure: " + failure + " (DOORPRICE_DEBUG=1 shows where)");
  }

  /** Prints the stack trace if the user has asked for it. */
  public static void trace(Throwable failure, PrintWriter err) {
    if (System.getenv("DOORPRICE_DEBUG") != null) {
      failure.printStackTrace(err);
    }
  }
}
