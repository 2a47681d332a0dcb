package doorprice.study;

import doorprice.plugin.PluginSpec;
import doorprice.policy.PolicySource;
import doorprice.strategy.StrategySource;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The two sides of a game.
 *
 * @param strategy null if none is named, so that the scenario's settings decide
 */
public record Players(
    LoadedPlugin<PolicySource> policy, @Nullable LoadedPlugin<StrategySource> strategy) {
  List<LoadedPlugin<?>> plugins() {
    return strategy == null ? List.of(policy) : List.of(policy, strategy);
  }

  /** The options that name those of them that are the user's own. */
  public List<String> arguments(Function<PluginSpec, String> spelling) {
    return plugins().stream().flatMap(plugin -> plugin.arguments(spelling).stream()).toList();
  }
}
