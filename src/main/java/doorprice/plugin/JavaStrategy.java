package doorprice.plugin;

import doorprice.journal.Agents;
import doorprice.strategy.StrategyCalls;
import doorprice.strategy.StrategySource;
import doorprice.strategy.SupplierStrategy;
import doorprice.strategy.Turn;
import java.util.Map;

/** One game of a user's Java strategy, with an instance for each supplier that follows it. */
final class JavaStrategy implements SupplierStrategy {
  private final GuardedClass guarded;
  private final SupplierStrategy instances;

  private JavaStrategy(PluginClass plugin) {
    guarded = new GuardedClass(plugin, Agents.strategy(plugin.name()));
    instances =
        StrategySource.of(plugin.name(), () -> guarded.newInstance(SupplierStrategy.class))
            .create();
  }

  static StrategySource source(PluginClass plugin) {
    return StrategySource.shared(plugin.name(), () -> new JavaStrategy(plugin));
  }

  @Override
  public Map<String, Double> offer(Turn turn) {
    return guarded.call(StrategyCalls.placeOf(turn), () -> instances.offer(turn));
  }

  @Override
  public boolean remembers() {
    return guarded.call("after its last round", instances::remembers);
  }

  @Override
  public void close() {
    guarded.close(instances::close);
  }
}
