package doorprice.older;

import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How the studies of the first release (6ff90f2) and the second (349e730) differ from today's. */
public final class OlderStudies {
  private static final String NO_SELLERS = "The study did not store who sells in it.";

  /** The first release's name for the tables that ship as {@link #RENAMED_SCENARIO_NOW}. */
  public static final String RENAMED_SCENARIO = "south-carolina";

  public static final String RENAMED_SCENARIO_NOW = "south-carolina-even";

  /** The first release's built-in policies. Each later release's begin with these. */
  public static final List<String> FIRST_POLICIES =
      List.of("ladder", "fixed-step", "percent-raise", "shadow-price", "explorer", "equilibrium");

  private OlderStudies() {}

  /** Adds to a line of games.jsonl the fields that its release did not write. */
  public static void upgradeResult(ObjectNode result) {
    if (result.get("summary") instanceof ObjectNode summary) {
      OlderRuns.upgradeSummary(summary);
      boolean firstRelease = !result.hasNonNull("who_sells");
      if (firstRelease) {
        result.put("who_sells", WhoSells.SOLVER_CHOICE.word());
      }
      if (!result.has("policy_revision")) {
        // Only the explorer changed between the two.
        boolean changed = !firstRelease && summary.path("policy").asText().equals("explorer");
        result.put("policy_revision", changed ? 2 : 1);
      }
    }
  }

  /**
   * Neither release stored who sells in a central plan or an equilibrium, so a rebuilt run's note
   * says that.
   */
  public static String noteWithoutSellers(String note) {
    return (note + " " + NO_SELLERS).strip();
  }

  public static boolean listsSellers(String note) {
    return !note.endsWith(NO_SELLERS);
  }

  /**
   * The renamed tables with this note and these settings, if a study that holds {@code stored}
   * began on them.
   */
  public static Optional<Scenario> renamedScenario(Scenario stored, Map<String, String> overrides) {
    Scenario first =
        Scenarios.readBundled(RENAMED_SCENARIO_NOW)
            .with(Map.of(Setting.NOTE.key(), stored.settings().get(Setting.NOTE)))
            .with(overrides);
    return Optional.of(first.named(RENAMED_SCENARIO))
        .filter(one -> one.market().equals(stored.market()));
  }
}
