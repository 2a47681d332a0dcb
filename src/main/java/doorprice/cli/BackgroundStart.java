package doorprice.cli;

import doorprice.actors.Simulator;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Starts a simulator on a thread of its own. Akka takes about as long to start as the command line
 * and a scenario take to read.
 */
final class BackgroundStart {
  private static @Nullable CompletableFuture<Simulator> early;

  private BackgroundStart() {}

  /** For {@link Main#main} only: a simulator that no command takes lasts until Java exits. */
  static synchronized void beforeParsing() {
    early = simulator();
  }

  /** The one that was started before parsing, or else a new one. The caller closes it. */
  static synchronized CompletableFuture<Simulator> simulator() {
    CompletableFuture<Simulator> started = early;
    early = null;
    return started != null
        ? started
        : CompletableFuture.supplyAsync(Simulator::start, task -> new Thread(task).start());
  }
}
