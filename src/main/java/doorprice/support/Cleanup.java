package doorprice.support;

/** Work that is done when this is closed, or when the program is stopped before that. */
public final class Cleanup implements AutoCloseable {
  private final Runnable work;
  private final Thread atShutdown;

  public Cleanup(Runnable work) {
    this.work = work;
    atShutdown = new Thread(work);
    Runtime.getRuntime().addShutdownHook(atShutdown);
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(atShutdown);
    } catch (IllegalStateException exiting) {
      // The hook does the work.
      return;
    }
    work.run();
  }
}
