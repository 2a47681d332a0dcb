package doorprice.logs;

import doorprice.history.RowSelection;
import doorprice.ledger.LedgerOptions;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A question's options, as the user wrote them.
 *
 * @param argument the second run of a diff
 * @param out the folder of an export
 */
public record LogsRequest(
    RowSelection selection,
    List<String> types,
    @Nullable String argument,
    LedgerOptions ledger,
    @Nullable Path out,
    List<String> tables) {}
