package doorprice.policy;

import doorprice.support.Added;
import doorprice.support.Text;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a policy does next. */
public sealed interface Move {
  /**
   * Posts dollars a ton by feedstock or price key. A feedstock's price serves each of its zones
   * that is not named, and what is left out gets 0.
   */
  static Move post(Map<String, Double> prices) {
    return post(prices, null);
  }

  /**
   * The same, with a short phrase that says why. It is logged, and changes nothing in the game. It
   * is kept as one printable line of at most 200 characters; a blank one counts as none.
   */
  static Move post(Map<String, Double> prices, @Nullable String reason) {
    return new Post(Collections.unmodifiableMap(new LinkedHashMap<>(prices)), reason);
  }

  /** Ends the negotiation; the deal is its best round. */
  static Move stop(String reason) {
    return new Stop(reason);
  }

  /** See {@link Move#post}. */
  record Post(Map<String, Double> prices, @Added(1) @Nullable String reason) implements Move {
    private static final int MAX_REASON_LENGTH = 200;

    /** Every policy's reason passes through here, so no log holds a long or unprintable one. */
    public Post {
      reason = reason == null || reason.isBlank() ? null : Text.oneLine(reason, MAX_REASON_LENGTH);
    }
  }

  /** See {@link Move#stop}. */
  record Stop(String reason) implements Move {}
}
