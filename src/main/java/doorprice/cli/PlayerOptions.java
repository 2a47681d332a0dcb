package doorprice.cli;

import doorprice.actors.GameRequest;
import doorprice.campaign.BuyersPlayers;
import doorprice.plugin.PluginLoader;
import doorprice.plugin.PluginSpec;
import doorprice.policy.PolicySource;
import doorprice.report.Terminal;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.ExactMethod;
import doorprice.scenario.Rival;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.strategy.BuiltInStrategies;
import doorprice.strategy.StrategySource;
import doorprice.support.BadInputException;
import doorprice.support.MadeBy;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name who plays a negotiation or a campaign. */
final class PlayerOptions {
  // A program's command may hold an equals sign too, but only after a colon.
  private static final Pattern OF_BUYER = Pattern.compile("(?s)([\\w-]+)=(.+)");

  @Option(
      names = "--policy",
      paramLabel = "P",
      completionCandidates = Completions.Policies.class,
      description =
          "How the refinery chooses its prices: ladder (the paper's, and the default), fixed-step, percent-raise, shadow-price, ascent, explorer, equilibrium,"
              + " fixed, or your own: see docs/policies.md. In a campaign, RIVAL=P names a rival's.")
  private List<String> policySpecs = new ArrayList<>();

  @Mixin private StrategyOption strategyOption;

  /** Loads the players and the scenario, and prints its warnings. */
  BuyersPlayers load(ScenarioArgument source, Terminal terminal) {
    Map<String, String> specs = specsByBuyer();
    Map<String, String> overrides = source.overrides();
    var chosen = new HashMap<String, PolicySource>();
    specs.forEach((buyer, spec) -> chosen.put(buyer, PluginLoader.policy(spec)));
    PolicySource ofRefinery = chosen.remove(CampaignPlace.REFINERY);
    if (ofRefinery != null) {
      overrides.put(Setting.POLICY.key(), ofRefinery.name());
    }
    Optional<StrategySource> named = strategyOption.load(overrides);
    Function<String, MadeBy> madeBy =
        buyer ->
            MadeBy.buildWith(
                PluginSpec.digestsOf(specs.get(buyer)),
                PluginSpec.digestsOf(strategyOption.spec()));
    Scenario scenario = withPolicies(source.open(overrides), chosen);
    StrategySource strategy = named.orElseGet(() -> BuiltInStrategies.of(scenario));
    PolicySource policy =
        ofRefinery == null
            ? PluginLoader.builtInPolicy(scenario.settings().get(Setting.POLICY))
            : ofRefinery;
    scenario.settings().ofEachBuyer().forEach(ExactMethod::checkRisks);
    scenario.warnings().forEach(terminal::warn);
    var rivals = new HashMap<String, GameRequest>();
    chosen.forEach(
        (rival, own) ->
            rivals.put(rival, new GameRequest(scenario, own, strategy, madeBy.apply(rival), null)));
    return new BuyersPlayers(
        new GameRequest(scenario, policy, strategy, madeBy.apply(CampaignPlace.REFINERY), null),
        rivals);
  }

  private Map<String, String> specsByBuyer() {
    var specs = new LinkedHashMap<String, String>();
    for (String spec : policySpecs) {
      Matcher named = OF_BUYER.matcher(spec);
      boolean namesBuyer = named.matches() && !PluginSpec.isFile(spec);
      String buyer = namesBuyer ? named.group(1) : CampaignPlace.REFINERY;
      if (specs.put(buyer, namesBuyer ? named.group(2) : spec) != null) {
        throw new BadInputException(
            "--policy is given twice for " + buyer + "; name a rival's as in --policy RIVAL=P");
      }
    }
    return specs;
  }

  private static Scenario withPolicies(Scenario scenario, Map<String, PolicySource> ofRivals) {
    List<String> buyers = scenario.settings().buyers();
    var overrides = new HashMap<String, String>();
    ofRivals.forEach(
        (rival, policy) -> {
          if (!buyers.contains(rival)) {
            throw new BadInputException(
                Text.format(
                    "--policy %s=...: no rival of that name reacts; the buyers are %s",
                    rival, String.join(", ", buyers)));
          }
          overrides.put(Rival.policyKeyOf(rival), policy.name());
        });
    return overrides.isEmpty() ? scenario : scenario.with(overrides);
  }
}
