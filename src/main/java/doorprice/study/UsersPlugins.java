package doorprice.study;

import doorprice.plugin.PluginKind;
import doorprice.policy.PolicySource;
import doorprice.scenario.Followers;
import doorprice.strategy.StrategySource;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The policies and strategies that a user names, so that games with no stored moves can be played
 * again. A folder alone never runs a program.
 */
public final class UsersPlugins {
  private final Map<PluginId, LoadedPlugin<PolicySource>> policies;
  private final Map<PluginId, LoadedPlugin<StrategySource>> strategies;

  /**
   * Loads what was typed on the command line, and refuses whatever played in none of the variants.
   */
  public UsersPlugins(
      List<StudyPlan.Variant> variants, List<String> policies, List<String> strategies) {
    this.policies =
        load(
            policies,
            LoadedPlugin::policyFromUser,
            variants.stream().map(StudyPlan.Variant::policy).toList());
    this.strategies =
        load(
            strategies,
            LoadedPlugin::strategyFromUser,
            variants.stream().map(UsersPlugins::strategyIn).toList());
  }

  private static PluginId strategyIn(StudyPlan.Variant variant) {
    return Objects.requireNonNullElse(variant.strategy(), new PluginId(Followers.TRUTHFUL, null));
  }

  private static <S> Map<PluginId, LoadedPlugin<S>> load(
      List<String> specs, Function<String, LoadedPlugin<S>> loader, List<PluginId> played) {
    var loaded = new HashMap<PluginId, LoadedPlugin<S>>();
    for (String spec : specs) {
      LoadedPlugin<S> plugin = loader.apply(spec);
      if (!played.contains(plugin.id())) {
        throw new BadInputException(
            Text.format(
                "--%s %s played no such game, or it has changed; leave it out",
                plugin.kind().word(), spec));
      }
      loaded.put(plugin.id(), plugin);
    }
    return loaded;
  }

  /**
   * Why the variant's games cannot be played again; empty if both sides are built in or were named.
   */
  Optional<String> lack(StudyPlan.Variant variant) {
    PluginKind kind =
        lackingPolicy(variant).isPresent()
            ? PluginKind.POLICY
            : strategyOf(variant).isEmpty() ? PluginKind.STRATEGY : null;
    return Optional.ofNullable(kind)
        .map(
            side ->
                Text.format(
                    "%s is not built in; name it with --%s to have it play",
                    lackingPolicy(variant).map(PluginId::name).orElse(variant.strategyName()),
                    side.word()));
  }

  /** Only if there is no {@link #lack}. */
  Players playersOf(StudyPlan.Variant variant) {
    Function<PluginId, LoadedPlugin<PolicySource>> policy =
        id -> LoadedPlugin.withoutResults(policyOf(id).orElseThrow());
    return new Players(
        policy.apply(variant.policy()),
        strategyOf(variant).orElseThrow(),
        variant.rivals() == null ? null : policy.apply(variant.rivals()));
  }

  private Optional<PluginId> lackingPolicy(StudyPlan.Variant variant) {
    return Stream.concat(Stream.of(variant.policy()), Stream.ofNullable(variant.rivals()))
        .filter(id -> policyOf(id).isEmpty())
        .findFirst();
  }

  private Optional<LoadedPlugin<PolicySource>> policyOf(PluginId id) {
    return find(id, policies, LoadedPlugin::builtInPolicy);
  }

  Optional<LoadedPlugin<StrategySource>> strategyOf(StudyPlan.Variant variant) {
    return find(strategyIn(variant), strategies, LoadedPlugin::builtInStrategy);
  }

  private static <S> Optional<LoadedPlugin<S>> find(
      PluginId id,
      Map<PluginId, LoadedPlugin<S>> named,
      Function<String, LoadedPlugin<S>> builtIn) {
    return Optional.ofNullable(id.builtIn() ? builtIn.apply(id.name()) : named.get(id));
  }
}
