package doorprice.scenario;

import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Leaves out the rows of totals or means that people add to a table, and warns of the first. */
final class SummaryRows {
  private final InputTable table;
  private final int[] labelColumns;
  private boolean warned;

  SummaryRows(InputTable table, int... labelColumns) {
    this.table = table;
    this.labelColumns = labelColumns;
  }

  /**
   * Runs the action on the other rows, and says whether it reached the end of the file.
   *
   * @param hasKnownIds such a row is data, since a supplier may well be called Total
   */
  boolean forEachOtherRow(BooleanSupplier hasKnownIds, Runnable action) {
    return table.forEachRow(
        () -> {
          Optional<String> label = hasKnownIds.getAsBoolean() ? Optional.empty() : label();
          label.ifPresentOrElse(this::warn, action);
        });
  }

  private Optional<String> label() {
    return Arrays.stream(labelColumns).mapToObj(table::text).filter(Cells::isTotal).findFirst();
  }

  private void warn(String label) {
    if (!warned) {
      warned = true;
      table.warn(
          table.line(),
          InputFaults.quote(label)
              + " looks like a row of totals, so it and any like it are left out");
    }
  }
}
