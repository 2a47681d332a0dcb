package doorprice.study;

import doorprice.plugin.PluginKind;
import doorprice.policy.PolicySource;
import doorprice.strategy.StrategySource;
import doorprice.support.MadeBy;
import java.util.List;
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

  /** This build, with the files of those of these that are the user's own. */
  static MadeBy madeBy(List<LoadedPlugin<?>> plugins) {
    return MadeBy.buildWith(
        filesOf(plugins, PluginKind.POLICY), filesOf(plugins, PluginKind.STRATEGY));
  }

  private static List<MadeBy.File> filesOf(List<LoadedPlugin<?>> plugins, PluginKind kind) {
    return plugins.stream()
        .filter(plugin -> plugin.kind() == kind)
        .flatMap(plugin -> plugin.digests().stream())
        .distinct()
        .toList();
  }
}
