package doorprice.strategy;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * A strategy whose offers come from whoever drives the game, for all its followers at once. The
 * game waits for them with no deadline, and holds no thread meanwhile.
 */
@FunctionalInterface
public interface AwaitedStrategy {
  /**
   * Asks for each turn's tons, as {@link StrategyCalls#checked} gives them. It is called on an
   * actor's thread, so it must return at once.
   */
  CompletableFuture<List<double[]>> ask(List<Turn> turns);

  static StrategySource source(String name, AwaitedStrategy strategy) {
    return new StrategySource(
        name,
        () -> {
          throw new IllegalStateException(name + " is awaited, and has no instances");
        },
        strategy);
  }

  static Optional<AwaitedStrategy> of(StrategySource source) {
    return Optional.ofNullable(source.awaited);
  }
}
