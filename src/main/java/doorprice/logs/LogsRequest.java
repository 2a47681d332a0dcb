package doorprice.logs;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A question's options, as the user wrote them.
 *
 * @param argument the second run of a diff
 * @param base what a ledger is compared against
 * @param out the folder of an export
 */
public record LogsRequest(
    List<String> agents,
    List<String> feedstocks,
    List<String> types,
    @Nullable String rounds,
    @Nullable Integer game,
    @Nullable String argument,
    LedgerOptions ledger,
    @Nullable GameSource base,
    @Nullable Path out,
    List<String> tables) {

  /** The rounds named for a ledger or an export; null if none are. */
  @Nullable RoundRange range() {
    if (rounds == null) {
      return null;
    }
    RoundRange range = RoundRange.parse(rounds);
    range.requireARound();
    return range;
  }
}
