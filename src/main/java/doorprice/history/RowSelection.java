package doorprice.history;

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
    List<String> where) {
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
