package doorprice.actors;

import doorprice.journal.Agents;
import doorprice.scenario.Settings;
import doorprice.strategy.StrategyCalls;
import doorprice.strategy.StrategySource;
import doorprice.strategy.Turn;
import doorprice.support.GivenParameters;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a game's instance of its suppliers' strategy, one for each negotiation, and closes it. */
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

  GivenParameters parameters() {
    return parameters;
  }

  /** The offers of one round's turns. This runs the strategy's own code. */
  List<double[]> offers(List<Turn> turns) {
    StrategyCalls calls = current;
    // A penalty search plays many negotiations, and each must start afresh.
    if (calls == null || turns.get(0).round() == 1) {
      calls = open.replace(() -> new StrategyCalls(source, agent()), StrategyCalls::close);
      current = calls;
    }
    return calls.offers(turns);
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

  void close() {
    open.close();
  }
}
