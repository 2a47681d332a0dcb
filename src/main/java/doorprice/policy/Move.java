package doorprice.policy;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a policy does next. */
public sealed interface Move {
  /**
   * Posts dollars a ton by feedstock or price key. A feedstock's price serves each of its zones
   * that is not named, and what is left out gets 0.
   */
  static Move post(Map<String, Double> prices) {
    return new Post(Collections.unmodifiableMap(new LinkedHashMap<>(prices)));
  }

  /** Ends the negotiation; the deal is its best round. */
  static Move stop(String reason) {
    return new Stop(reason);
  }

  /** See {@link Move#post}. */
  record Post(Map<String, Double> prices) implements Move {}

  /** See {@link Move#stop}. */
  record Stop(String reason) implements Move {}
}
