package doorprice.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * How the first release's built-in policies differ from today's, for the studies that it stored.
 */
public final class FirstRelease {
  /** Why its explorer's games do not repeat, as a clause. */
  public static final String EXPLORER_CHANGE =
      "the first release's explorer, which searched in another way and so tried other prices";

  private static final PluginId EXPLORER = new PluginId("explorer", null);
  private static final List<String> POLICIES =
      List.of("ladder", "fixed-step", "percent-raise", "shadow-price", "explorer", "equilibrium");

  private FirstRelease() {}

  /** Its built-in policies, if this folder holds a tournament of just those. */
  public static Optional<List<String>> policiesOfTournamentIn(Path folder) {
    List<PluginId> all = POLICIES.stream().map(name -> new PluginId(name, null)).toList();
    return StudyFolder.storedPlan(folder)
        .filter(plan -> plan.kind().equals(TournamentDesign.KIND) && plan.policies().equals(all))
        .map(plan -> POLICIES);
  }

  /** Whether today's explorer may play this stored game differently. */
  public static boolean explorerChangedSince(GameResult stored, PluginId policy) {
    // No later release stores a game under the earlier rule.
    return stored.followsEarlierRule() && policy.equals(EXPLORER);
  }
}
