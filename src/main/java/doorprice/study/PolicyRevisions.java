package doorprice.study;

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
    return policy.builtIn() ? ABOVE_THE_FIRST.getOrDefault(policy.name(), 1) : 1;
  }

  /** Whether this game was played out by another version of the policy than this build's. */
  static boolean changedSince(GameResult game, PluginId policy) {
    return policy.builtIn() && game.summary() != null && game.policyRevision() != of(policy);
  }
}
