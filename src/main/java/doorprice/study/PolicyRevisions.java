package doorprice.study;

import doorprice.scenario.CampaignPlace;
import java.util.Map;

/**
 * Numbers the versions of each built-in policy, so that no study mixes two. Raise a policy's number
 * whenever it comes to post other prices, be it through its own code or through a search or a
 * solver that it uses.
 */
final class PolicyRevisions {
  private static final Map<String, Integer> ABOVE_THE_FIRST =
      Map.of("explorer", 3, "ascent", 2, "shadow-price", 2);

  private PolicyRevisions() {}

  /** A user's own policy has 1: its fingerprint tells its versions apart. */
  static int of(PluginId policy) {
    return policy.builtIn() ? ofName(policy.name()) : 1;
  }

  static int ofName(String policy) {
    return ABOVE_THE_FIRST.getOrDefault(policy, 1);
  }

  /**
   * Whether this game was played out by another version of the policy, or of a rival's, than this
   * build's.
   */
  static boolean changedSince(GameResult game, PluginId policy) {
    return game.summary() != null
        && ((policy.builtIn() && game.policyRevision() != of(policy))
            || game.seasons().stream().anyMatch(PolicyRevisions::isRivalsOlder));
  }

  private static boolean isRivalsOlder(GameResult turn) {
    return turn.place() != null
        && !turn.place().buyer().equals(CampaignPlace.REFINERY)
        && turn.summary() != null
        && turn.policyRevision() != ofName(turn.summary().policy());
  }
}
