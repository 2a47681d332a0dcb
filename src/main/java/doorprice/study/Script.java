package doorprice.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.actors.StoredResults;
import doorprice.comparison.CentralPlan;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.journal.Lot;
import doorprice.journal.Summary;
import doorprice.market.Market;
import doorprice.older.OlderStudies;
import doorprice.plugin.PluginKind;
import doorprice.plugin.PolicyPlugin;
import doorprice.policy.Move;
import doorprice.policy.Negotiation;
import doorprice.policy.PolicySource;
import doorprice.purchase.Penalties;
import doorprice.strategy.StrategySource;
import doorprice.strategy.Turn;
import doorprice.support.Json;
import doorprice.support.MadeBy;
import doorprice.support.PluginDiagnostics;
import doorprice.support.RunFailedException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Stands in for a game's policy, its strategy and its searches, and gives their stored answers. */
record Script(StudyPlan.Variant variant, GameResult stored, Moves moves)
    implements PolicyPlugin, PluginDiagnostics {

  /** The built-in strategy, or else one that makes the stored offers. */
  @Nullable LoadedPlugin<StrategySource> strategy() {
    PluginId id = variant.strategy();
    if (id == null || id.builtIn()) {
      return id == null ? null : LoadedPlugin.builtInStrategy(id.name());
    }
    var source =
        StrategySource.of(
            id.name(),
            () -> {
              var standing = new HashMap<String, Double>();
              return turn -> offer(turn, standing);
            });
    return LoadedPlugin.standingIn(PluginKind.STRATEGY, id, source, madeBy().strategyFiles());
  }

  LoadedPlugin<PolicySource> policy() {
    PolicySource source =
        PolicyPlugin.source(variant.policy().name(), stored.informed(), () -> this);
    return LoadedPlugin.standingIn(
        PluginKind.POLICY, variant.policy(), source, madeBy().policyFiles());
  }

  @Override
  public Move next(Negotiation negotiation, @Nullable Market market) {
    // The stored warnings already name the parameters that were never read.
    negotiation.parameters();
    if (negotiation.round() <= moves.rounds().size()) {
      Moves.Round round = moves.rounds().get(negotiation.round() - 1);
      return Move.post(round.prices(), round.reason());
    }
    if (moves.stopReason() == null) {
      throw failure();
    }
    return Move.stop(moves.stopReason());
  }

  private Map<String, Double> offer(Turn turn, Map<String, Double> standing) {
    turn.parameters();
    Map<String, Map<String, Double>> changes = moves.rounds().get(turn.round() - 1).offers();
    if (changes == null) {
      throw failure();
    }
    standing.putAll(changes.getOrDefault(turn.supplier().id(), Map.of()));
    return standing;
  }

  private RunFailedException failure() {
    String agent =
        stored.status() == GameResult.Status.STRATEGY_FAILED
            ? Agents.strategy(variant.strategyName())
            : Agents.POLICY;
    return new RunFailedException(
        agent, stored.reason().replaceFirst("^" + Pattern.quote(agent + " "), ""));
  }

  @Override
  public void close() {}

  @Override
  public List<String> warnings() {
    return stored.summary() == null ? List.of() : stored.summary().warnings();
  }

  private MadeBy madeBy() {
    return Objects.requireNonNullElse(moves.madeBy(), MadeBy.BUILD);
  }

  /** Null if the game failed, and so has none. */
  @Nullable StoredResults results() {
    Summary summary = stored.summary();
    if (summary == null) {
      return null;
    }
    Penalties chosen = moves.chosenPenalties();
    return new StoredResults(
        new CentralPlan(
            withPurchases(summary.central(), moves.centralPurchases()), probesOf(Agents.CENTRAL)),
        withPurchases(summary.equilibrium(), moves.equilibriumPurchases()),
        chosen == null ? null : new StoredResults.Search(probesOf(Agents.REFINERY), chosen));
  }

  private List<Event.Probe> probesOf(String agent) {
    return moves.probes().stream().filter(probe -> probe.agent().equals(agent)).toList();
  }

  @SuppressWarnings("unchecked") // A record's class has no subclass.
  private static <T extends Record> T withPurchases(T solution, List<Lot> purchases) {
    ObjectNode fields = Json.MAPPER.valueToTree(solution);
    fields.set("purchases", Json.MAPPER.valueToTree(purchases));
    if (purchases.isEmpty() && fields.path("tons").asDouble() > 0) {
      fields.put("note", OlderStudies.noteWithoutSellers(fields.path("note").asText()));
    }
    return (T) Json.MAPPER.convertValue(fields, solution.getClass());
  }
}
