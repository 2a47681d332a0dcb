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
  private final Lifetime lifetime;
  private volatile @Nullable StrategyCalls current;

  StrategyInstances(StrategySource source, Settings settings, Lifetime lifetime) {
    this.lifetime = lifetime;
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

  /**
   * The instance that remembers the last game, or else a fresh one. This may run the strategy's own
   * code.
   */
  StrategyCalls create() {
    endAndCheck();
    StrategyCalls calls = lifetime.strategy.next(() -> new StrategyCalls(source, agent()));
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

  /** Ends the instance that played, unless it lives on. */
  void end() {
    if (!(lifetime.goesOn() && lifetime.strategy.keep())) {
      endAndCheck();
    }
  }

  /** Throws if the last instance was a program that answered more than it was asked. */
  private void endAndCheck() {
    StrategyCalls calls = current;
    if (calls != null) {
      calls.endAndCheck();
    }
  }

  void close() {
    lifetime.strategy.close();
  }
}
