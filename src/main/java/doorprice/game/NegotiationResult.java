package doorprice.game;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a negotiation ended.
 *
 * @param closest the deal if there is one, and otherwise the round nearest to being feasible
 */
public record NegotiationResult(
    int rounds, String reason, @Nullable PlayedRound closest, List<String> warnings) {

  public Optional<PlayedRound> deal() {
    return Optional.ofNullable(closest).filter(played -> played.blend().feasible());
  }
}
