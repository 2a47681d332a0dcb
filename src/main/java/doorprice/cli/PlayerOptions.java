package doorprice.cli;

import doorprice.actors.GameRequest;
import doorprice.plugin.PluginLoader;
import doorprice.plugin.PluginSpec;
import doorprice.policy.PolicySource;
import doorprice.report.Terminal;
import doorprice.scenario.ExactMethod;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.strategy.BuiltInStrategies;
import doorprice.strategy.StrategySource;
import doorprice.support.MadeBy;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name who plays a negotiation or a campaign. */
final class PlayerOptions {
  @Option(
      names = "--policy",
      paramLabel = "P",
      completionCandidates = Completions.Policies.class,
      description =
          "How the refinery chooses its prices: ladder (the paper's, and the default), fixed-step, percent-raise, shadow-price, ascent, explorer, equilibrium,"
              + " fixed, or your own: see docs/policies.md.")
  private @Nullable String policySpec;

  @Mixin private StrategyOption strategyOption;

  /** Loads the players and the scenario, and prints its warnings. */
  GameRequest request(ScenarioArgument source, Terminal terminal) {
    PolicySource chosen = policySpec == null ? null : PluginLoader.policy(policySpec);
    Map<String, String> overrides = source.overrides();
    if (chosen != null) {
      overrides.put(Setting.POLICY.key(), chosen.name());
    }
    Optional<StrategySource> named = strategyOption.load(overrides);
    MadeBy madeBy =
        MadeBy.buildWith(
            PluginSpec.digestsOf(policySpec), PluginSpec.digestsOf(strategyOption.spec()));
    Scenario scenario = source.open(overrides);
    StrategySource strategy = named.orElseGet(() -> BuiltInStrategies.of(scenario));
    PolicySource policy =
        chosen == null
            ? PluginLoader.builtInPolicy(scenario.settings().get(Setting.POLICY))
            : chosen;
    ExactMethod.checkRisks(scenario.settings());
    scenario.warnings().forEach(terminal::warn);
    return new GameRequest(scenario, policy, strategy, madeBy, null);
  }
}
