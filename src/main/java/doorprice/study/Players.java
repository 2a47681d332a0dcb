package doorprice.study;

import doorprice.plugin.PluginKind;
import doorprice.plugin.PluginLoader;
import doorprice.policy.PolicySource;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.strategy.StrategySource;
import doorprice.support.MadeBy;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sides of a game.
 *
 * @param strategy null if none is named, so that the scenario's settings decide
 * @param rivals the policy of every rival who reacts; null likewise
 */
public record Players(
    LoadedPlugin<PolicySource> policy,
    @Nullable LoadedPlugin<StrategySource> strategy,
    @Nullable LoadedPlugin<PolicySource> rivals) {
  public Players(
      LoadedPlugin<PolicySource> policy, @Nullable LoadedPlugin<StrategySource> strategy) {
    this(policy, strategy, null);
  }

  List<LoadedPlugin<?>> plugins() {
    return Stream.<@Nullable LoadedPlugin<?>>of(policy, strategy, rivals)
        .<LoadedPlugin<?>>flatMap(Stream::ofNullable)
        .distinct()
        .toList();
  }

  /** For the buyer whose negotiation has these settings. */
  PolicySource policyIn(Settings settings) {
    if (settings.place().buyer().equals(CampaignPlace.REFINERY)) {
      return policy.source();
    }
    String name = settings.get(Setting.POLICY);
    return rivals == null
        ? PluginLoader.builtInPolicy(name)
        : new PolicySource(name, rivals.source().factory());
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
