package doorprice.lp;

import java.util.concurrent.CancellationException;

/** Stops a solver whose run was cancelled. */
public final class Interruption {
  private Interruption() {}

  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
