package doorprice.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.actors.GameRequest;
import doorprice.comparison.ReferenceSolutions;
import doorprice.game.PenaltySearch;
import doorprice.game.Rules;
import doorprice.market.Catalog;
import doorprice.plugin.ClientPlayers;
import doorprice.plugin.PluginKind;
import doorprice.plugin.PluginLoader;
import doorprice.plugin.PluginSpec;
import doorprice.plugin.PolicyProtocol;
import doorprice.policy.PolicySource;
import doorprice.scenario.ExactMethod;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.strategy.BuiltInStrategies;
import doorprice.strategy.StrategySource;
import doorprice.support.BadInputException;
import doorprice.support.MadeBy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The scenario whose games the client starts.
 *
 * @param strategy the one that its suppliers follow; null if the client plays that too
 */
record OpenScenario(Scenario scenario, @Nullable StrategySource strategy, MadeBy madeBy) {
  static OpenScenario of(Request request) {
    String name =
        request
            .text("scenario")
            .orElseThrow(
                () ->
                    new BadInputException(
                        "open needs a scenario: a folder, or a bundled one's name"));
    Map<String, String> overrides = request.settings();
    String spec = request.text("strategy").orElse(null);
    StrategySource named = null;
    if (spec != null) {
      named = new PluginSpec(spec).isClients() ? null : PluginLoader.strategy(spec);
      overrides.put(
          Setting.STRATEGY.key(),
          named == null ? ClientPlayers.nameIn(PluginKind.STRATEGY, spec) : named.name());
    }
    Scenario scenario = Scenarios.open(name, overrides);

    scenario.requireOneNegotiation();
    if (PenaltySearch.appliesToNegotiation(new Rules(scenario))) {
      throw new BadInputException(
          "A penalty search plays many negotiations for one game, and has no regret. Play it with negotiate, or set risk.method to all-samples"
              + (ExactMethod.isAllowed(scenario) ? " or exact." : "."));
    }
    return new OpenScenario(
        scenario,
        spec == null ? BuiltInStrategies.of(scenario) : named,
        MadeBy.buildWith(List.of(), PluginSpec.digestsOf(spec)));
  }

  /**
   * What a client needs before a game, to choose the scale of its prices. It holds no supplier's
   * costs.
   */
  ObjectNode description() {
    Catalog catalog = scenario.market().catalog();
    Settings settings = scenario.settings();
    return PolicyProtocol.message("opened")
        .put("scenario", scenario.name())
        .putPOJO("settings", settings.resolved())
        .putPOJO("feedstocks", catalog.feedstockNames())
        .putPOJO("price_keys", catalog.pricing().keyNames())
        .putPOJO("limits", settings.limits())
        .putPOJO("remedies", settings.remedies())
        .put("typical_price", catalog.typicalPrice())
        .put("typical_tons", catalog.typicalTons(settings.get(Setting.ENERGY_MMBTU)))
        .putPOJO("warnings", scenario.warnings());
  }

  /** With the seed and the policy's name that a start asks for. */
  Scenario startedBy(Request start) {
    String policy = ClientPlayers.allowed(PluginKind.POLICY, start.text("policy").orElse("client"));
    var overrides = new HashMap<>(Map.of(Setting.POLICY.key(), policy));
    start.wholeNumber("seed").ifPresent(seed -> overrides.put(Setting.SEED.key(), seed.toString()));
    return scenario.with(overrides);
  }

  /** For that scenario, or for one of its seasons. */
  GameRequest request(
      Scenario played, ReferenceSolutions.Recent solved, ClientPlayers client, Request start) {
    StrategySource suppliers =
        strategy == null ? client.strategy(scenario.settings().get(Setting.STRATEGY)) : strategy;
    ReferenceSolutions solutions;
    if (!start.flag("regret").orElse(true)) {
      solutions = ReferenceSolutions.unsolved(played);
    } else {
      boolean readsOnlyRegret = start.path("out").isEmpty() && start.flag("brief").orElse(false);
      solutions = readsOnlyRegret ? solved.forRegret(played) : solved.of(played);
    }
    PolicySource policy = client.policy(played.settings().get(Setting.POLICY));
    return new GameRequest(played, policy, suppliers, madeBy, null, solutions);
  }
}
