package doorprice.actors;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Remembers a game's instances of users' code until each has been closed once. */
final class OpenInstances {
  private final Queue<Runnable> closers = new ConcurrentLinkedQueue<>();
  private volatile boolean over;

  /** A fresh instance, in place of the last. */
  <T> T replace(Supplier<T> factory, Consumer<T> close) {
    closeOpen();
    T instance = factory.get();
    closers.add(() -> close.accept(instance));
    if (over) {
      closeOpen();
    }
    return instance;
  }

  /** Closes what is open, and any instance whose making ends later. */
  void close() {
    over = true;
    closeOpen();
  }

  private void closeOpen() {
    for (Runnable closer = closers.poll(); closer != null; closer = closers.poll()) {
      closer.run();
    }
  }
}
