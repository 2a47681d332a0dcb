package doorprice.scenario.importing;

import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.Totals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Recognises the rows of one file that add up others. */
final class TotalsRows {
  private static final int MOST_REMEMBERED = 10_000;

  private final InputTable table;
  private final List<LabelColumn> columns = new ArrayList<>();

  private record LabelColumn(int index, Predicate<String> test, Map<String, Boolean> verdicts) {}

  TotalsRows(Layout layout) {
    table = layout.table();
    // A state's own code, as 45000, stands for all its counties.
    add(
        layout.index(ColumnRole.FIPS),
        cell -> Totals.isLabelOrBeginsSo(cell) || cell.matches("\\d\\d?000"));
    for (ColumnRole role : List.of(ColumnRole.STATE, ColumnRole.COUNTY, ColumnRole.RESOURCE)) {
      add(layout.index(role), Totals::isLabelOrBeginsSo);
    }
    add(layout.index(ColumnRole.SUPPLIER), Totals::isLabel);
    add(layout.index(ColumnRole.NAME), Totals::isLabel);
    add(layout.guesses().seller().orElse(-1), Totals::isLabel);
  }

  boolean isCurrentRow() {
    for (LabelColumn column : columns) {
      if (column.verdicts().size() == MOST_REMEMBERED) {
        column.verdicts().clear();
      }
      if (column.verdicts().computeIfAbsent(table.text(column.index()), column.test()::test)) {
        return true;
      }
    }
    return false;
  }

  // Where every row says "Total biomass", that is its name and sums nothing else in the file.
  private void add(int index, Predicate<String> test) {
    if (index >= 0 && table.preview().share(index, test) < 1) {
      columns.add(new LabelColumn(index, test, new HashMap<>()));
    }
  }
}
