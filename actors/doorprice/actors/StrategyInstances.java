package doorprice.actors;

import doorprice.journal.Agents;
import doorprice.scenario.Settings;
import doorprice.strategy.AwaitedStrategy;
import doorprice.strategy.StrategyCalls;
import doorprice.strategy.StrategySource;
import doorprice.support.GivenParameters;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a game's instances of its suppliers' strategy, and closes them. */
final class StrategyInstances {
  private final StrategySource source;
  private final GivenParameters parameters;
  private final OpenInstances open = new OpenInstances();
  private volatile @Nullable StrategyCalls current;

  StrategyInstances(StrategySource source, Settings settings) {
    this.source = source;
    parameters = new GivenParameters("strategy", settings.strategyParameters());
  }

  String agent() {
    return Agents.strategy(source.name());
  }

  Optional<AwaitedStrategy> awaited() {
    return AwaitedStrategy.of(source);
  }

  GivenParameters parameters() {
    return parameters;
  }

  /** A fresh instance, in place of the last. This may run the strategy's own code. */
  StrategyCalls create() {
    endAndCheck();
    StrategyCalls calls =
        open.replace(() -> new StrategyCalls(source, agent()), StrategyCalls::close);
    current = calls;
    return calls;
  }

  Optional<String> likelyCauseOfTimeout() {
    return Optional.ofNullable(current).flatMap(StrategyCalls::likelyCauseOfTimeout);
  }

  /** None if the strategy was never asked. */
  List<String> warnings() {
    StrategyCalls calls = current;
    return calls == null
        ? List.of()
        : Stream.concat(parameters.warnings().stream(), calls.warnings().stream()).toList();
  }

  /** Throws if the last instance was a program that answered more than it was asked. */
  void endAndCheck() {
    StrategyCalls calls = current;
    if (calls != null) {
      calls.endAndCheck();
    }
  }

  void close() {
    open.close();
  }
}
