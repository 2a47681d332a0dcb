package doorprice.older;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.risk.Shortfall;
import doorprice.support.Json;
import org.jspecify.annotations.Nullable;

/** How the runs of the first release (6ff90f2) differ from today's. */
public final class OlderRuns {
  private static final String HOURS = "hours";

  private OlderRuns() {}

  /** It timed only purchases. */
  public static boolean isTimed(JsonNode event) {
    return event.has(HOURS);
  }

  /**
   * Gives an event that has no time that of the purchase before it, and a short round that names no
   * obstacle the one that is certain, if any is.
   */
  public static void upgradeEvent(JsonNode line, double hoursOfLastPurchase) {
    if (!(line instanceof ObjectNode event)) {
      return;
    }
    double lacking = event.at("/quality/energy_shortfall_mmbtu").asDouble();
    if (!event.path("type").asText().equals("purchase")) {
      event.putIfAbsent(HOURS, event.numberNode(hoursOfLastPurchase));
    } else if (!event.has("shortfall") && lacking > 0 && event.path("declined").isEmpty()) {
      var shortfall = Shortfall.ofEnergy(event.at("/quality/energy_mmbtu").asDouble(), lacking);
      event
          .put("obstacle", Shortfall.obstacleOf(shortfall))
          .set("shortfall", Json.MAPPER.valueToTree(shortfall));
    }
  }

  /** It stored 0 % of a base that is $0 or less, of which there is no percentage. */
  public static void upgradeSummary(JsonNode summary) {
    boolean proved = summary.at("/equilibrium/status").asText().equals("optimal");
    String regretBase = proved ? "/equilibrium/cost" : "/equilibrium/bound";
    dropUnlessPositive(summary, "/central/linear_bound", "/central", "error_gap_percent");
    dropUnlessPositive(summary, "/central/cost", "/comparison", "gap_percent");
    dropUnlessPositive(summary, "/central/cost", "/comparison", "decentralization_percent");
    dropUnlessPositive(summary, "/equilibrium/cost", "", "regret_percent");
    dropUnlessPositive(summary, "/equilibrium/cost", "/comparison", "regret_low_percent");
    dropUnlessPositive(summary, regretBase, "/comparison", "regret_high_percent");
  }

  private static void dropUnlessPositive(
      JsonNode summary, String base, String part, String percent) {
    if (summary.at(base).asDouble(1) <= 0 && summary.at(part) instanceof ObjectNode fields) {
      fields.putNull(percent);
    }
  }

  /**
   * Whether a low regret was measured against the search's prices alone, though the deal is
   * cheaper. It is then negative, or missing if the search found no prices.
   */
  public static boolean lowRegretIgnoresDeal(
      boolean proved, @Nullable Double bound, @Nullable Double low) {
    return !proved && bound != null && bound <= 0 && (low == null || low < 0);
  }
}
