package doorprice.history;

import doorprice.columns.GameFacts;
import doorprice.replay.RoundRange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The games, rounds and lines that a question is about, as the user wrote them.
 *
 * @param where conditions on columns
 */
public record RowSelection(
    List<String> agents,
    List<String> feedstocks,
    @Nullable String rounds,
    @Nullable Integer game,
    @Nullable Integer season,
    List<String> where) {
  /** Whether it is of the game and the season that are named, if any are. */
  public boolean includes(GameFacts facts) {
    return (game == null || game == facts.number()) && (season == null || season == facts.season());
  }

  /** The rounds named for a ledger or an export; null if none are. */
  public @Nullable RoundRange range() {
    if (rounds == null) {
      return null;
    }
    RoundRange range = RoundRange.parse(rounds);
    range.requireARound();
    return range;
  }
}
