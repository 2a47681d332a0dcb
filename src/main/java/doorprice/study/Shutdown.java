package doorprice.study;

import java.util.concurrent.CountDownLatch;

/** Notices Ctrl-C and SIGTERM, so that a game that they cut short never passes for a result. */
final class Shutdown implements AutoCloseable {
  private volatile boolean begun;
  private final Thread hook = new Thread(() -> begun = true);

  Shutdown() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Once the JVM is on its way out, this does not return. */
  void holdIfBegun() throws InterruptedException {
    if (begun) {
      new CountDownLatch(1).await();
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      begun = true;
    }
  }
}
