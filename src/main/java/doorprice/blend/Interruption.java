package doorprice.blend;

import java.util.concurrent.CancellationException;

/** Lets a cancelled run take its solvers with it. */
final class Interruption {
  private Interruption() {}

  static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
