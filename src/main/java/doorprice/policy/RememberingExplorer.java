package doorprice.policy;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The policy {@code explorer}: an {@link Explorer} for each negotiation, which knows what those
 * before it saw.
 */
final class RememberingExplorer implements BlindPolicy {
  private Explorer explorer = new Explorer(null, Map.of());
  private @Nullable Negotiation latest;

  @Override
  public Move next(Negotiation negotiation) {
    // Only now does it see the last round of the negotiation before.
    if (latest != null && negotiation.round() == 1) {
      explorer =
          new Explorer(
              explorer.memoryAfter(latest), latest.best().map(Round::byPriceKey).orElse(Map.of()));
    }
    latest = negotiation;
    return explorer.next(negotiation);
  }

  @Override
  public boolean remembers() {
    return true;
  }
}
