package doorprice.study;

import doorprice.plugin.PluginKind;
import doorprice.plugin.PluginList;
import doorprice.policy.PolicySource;
import doorprice.strategy.StrategySource;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The policies and strategies that a user names so that a stored study's games can be played again.
 * A folder alone never runs a program.
 */
public final class UsersPlugins {
  private final Map<PluginId, LoadedPlugin<PolicySource>> policies;
  private final Map<PluginId, LoadedPlugin<StrategySource>> strategies;

  /** Loads what was typed on the command line, and refuses whatever played no game of the plans. */
  public UsersPlugins(List<StudyPlan> plans, List<String> policies, List<String> strategies) {
    this.policies =
        load(
            PluginKind.POLICY,
            policies,
            LoadedPlugin::policyFromUser,
            plans.stream().flatMap(plan -> plan.policies().stream()).toList());
    this.strategies =
        load(
            PluginKind.STRATEGY,
            strategies,
            LoadedPlugin::strategyFromUser,
            plans.stream().flatMap(plan -> plan.strategies().stream()).toList());
  }

  private static <S> Map<PluginId, LoadedPlugin<S>> load(
      PluginKind kind,
      List<String> lists,
      Function<String, LoadedPlugin<S>> loader,
      List<PluginId> played) {
    var loaded = new HashMap<PluginId, LoadedPlugin<S>>();
    for (String spec :
        lists.stream().flatMap(list -> PluginList.split(kind, list).stream()).toList()) {
      LoadedPlugin<S> plugin = loader.apply(spec);
      if (!plugin.isUsers()) {
        throw new BadInputException(
            Text.format(
                "%2$s is built in, and --%1$s is only for your own. To pick its games in a ledger, write --where %1$s=%2$s",
                kind.word(), spec));
      }
      if (!played.contains(plugin.id())) {
        throw new BadInputException(
            Text.format(
                "--%s %s played no game of this study, or it has changed", kind.word(), spec));
      }
      loaded.put(plugin.id(), plugin);
    }
    return loaded;
  }

  /** Throws if a side of the game is not built in and was not named. */
  Players playersOf(StudyPlan plan, int game) {
    StudyPlan.Variant variant = plan.variantOf(game);
    try {
      return ReplayedGame.players(
          variant, policies.get(variant.policy()), strategies.get(variant.strategy()));
    } catch (BadInputException e) {
      throw new BadInputException(
          StudyResults.describe(plan, game) + " was not recorded, and " + e.getMessage());
    }
  }
}
