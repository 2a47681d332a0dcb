package doorprice.actors;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds one side's instance of users' code, and closes each that it has held once. */
final class OpenInstances<T> {
  private final Predicate<T> remembers;
  private final Consumer<T> closer;
  private final Queue<T> open = new ConcurrentLinkedQueue<>();
  private volatile @Nullable T kept;
  private volatile boolean over;

  OpenInstances(Predicate<T> remembers, Consumer<T> closer) {
    this.remembers = remembers;
    this.closer = closer;
  }

  /** The instance that was kept, or else a fresh one in place of the last. */
  T next(Supplier<T> factory) {
    T instance = kept;
    kept = null;
    if (instance == null) {
      closeOpen();
      instance = factory.get();
      open.add(instance);
    }
    if (over) {
      closeOpen();
    }
    return instance;
  }

  /** Keeps the instance for the next game if it remembers, and says whether it does. */
  boolean keep() {
    kept = open.stream().filter(remembers).findAny().orElse(null);
    return kept != null;
  }

  Optional<T> kept() {
    return Optional.ofNullable(kept);
  }

  /** Closes what is open, and any instance whose making ends later. */
  void close() {
    over = true;
    closeOpen();
  }

  private void closeOpen() {
    for (T instance = open.poll(); instance != null; instance = open.poll()) {
      closer.accept(instance);
    }
  }
}
