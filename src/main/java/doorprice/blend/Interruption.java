package doorprice.blend;

import java.util.concurrent.CancellationException;

/** Stops a solver whose run was cancelled. */
final class Interruption {
  private Interruption() {}

  static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
