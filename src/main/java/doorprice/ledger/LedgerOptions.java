package doorprice.ledger;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the ledger is to be shaped, as the user wrote it.
 *
 * @param across a label whose values become columns
 */
public record LedgerOptions(
    List<String> by,
    @Nullable String across,
    List<String> sort,
    @Nullable Integer limit,
    List<String> columns,
    boolean total) {}
