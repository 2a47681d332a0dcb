package doorprice.strategy;

import doorprice.scenario.Followers;
import doorprice.support.BadInputException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A strategy's name in reports, and a way to get fresh instances for each negotiation. */
public final class StrategySource {
  static final StrategySource TRUTHFUL =
      new StrategySource(
          Followers.TRUTHFUL, () -> turn -> turn.offer(line -> line.tonsAt(line.price())), null);

  private final String name;
  private final Supplier<? extends SupplierStrategy> forAllFollowers;
  final @Nullable AwaitedStrategy awaited;

  StrategySource(
      String name,
      Supplier<? extends SupplierStrategy> forAllFollowers,
      @Nullable AwaitedStrategy awaited) {
    this.name = name;
    this.forAllFollowers = forAllFollowers;
    this.awaited = awaited;
  }

  /**
   * A strategy with an instance for each supplier that follows it.
   *
   * @param name it goes into the log, so it must hold nothing that differs between machines
   */
  public static StrategySource of(String name, Supplier<? extends SupplierStrategy> factory) {
    return shared(name, () -> new InstancePerSupplier(factory));
  }

  /** A strategy with one instance, such as a process, that takes the turns of all its followers. */
  public static StrategySource shared(String name, Supplier<? extends SupplierStrategy> factory) {
    // A truthful supplier asks no strategy, so another of that name would be passed over.
    if (name.isBlank() || name.equals(Followers.TRUTHFUL)) {
      throw new BadInputException(
          "a strategy of your own cannot be called '" + name + "'; rename it");
    }
    return new StrategySource(name, factory, null);
  }

  public String name() {
    return name;
  }

  /** What takes the turns of all followers in one negotiation. */
  public SupplierStrategy create() {
    return Objects.requireNonNull(forAllFollowers.get(), "its factory gave null");
  }

  private static final class InstancePerSupplier implements SupplierStrategy {
    private final Supplier<? extends SupplierStrategy> factory;
    private final Map<String, SupplierStrategy> instances = new ConcurrentSkipListMap<>();

    InstancePerSupplier(Supplier<? extends SupplierStrategy> factory) {
      this.factory = factory;
    }

    @Override
    public Map<String, Double> offer(Turn turn) {
      return instances.computeIfAbsent(turn.supplier().id(), id -> factory.get()).offer(turn);
    }

    @Override
    public boolean remembers() {
      return instances.values().stream().anyMatch(SupplierStrategy::remembers);
    }

    @Override
    public void close() {
      instances.values().forEach(SupplierStrategy::close);
    }
  }
}
