package doorprice.importing;

import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises the rows of one file that add up others. */
final class TotalsRows {
  private static final int MOST_REMEMBERED = 10_000;

  private static final Pattern FIRST_WORD =
      Pattern.compile("(?i:totals?)[\\h_\\p{Lu}].*|(?i:tot)[\\h_].*");

  private final Layout layout;
  private final InputTable table;
  private final List<LabelColumn> columns = new ArrayList<>();

  /** With the resources that it splits into parts, if it is a column such as Owner; else null. */
  private record LabelColumn(
      int index,
      Predicate<String> test,
      Map<String, Boolean> verdicts,
      @Nullable Set<String> split) {}

  /** A resource that the user asks for by name is no total. */
  TotalsRows(Layout layout, Predicate<String> askedFor) {
    this.layout = layout;
    table = layout.table();
    // A state's own code, as 45000, stands for all its counties.
    Predicate<String> ofPlaces = cell -> isTotalOrBeginsSo(cell) || cell.matches("\\d\\d?000");
    add(layout.index(ColumnRole.FIPS), ofPlaces, null);
    add(layout.index(ColumnRole.COUNTY), ofPlaces, null);
    add(layout.index(ColumnRole.STATE), TotalsRows::isTotalOrBeginsSo, null);
    add(
        layout.index(ColumnRole.RESOURCE),
        askedFor.negate().and(TotalsRows::isTotalOrBeginsSo),
        null);
    add(layout.index(ColumnRole.SUPPLIER), Cells::isTotal, null);
    add(layout.index(ColumnRole.NAME), Cells::isTotal, null);
    layout.free().seller().ifPresent(seller -> add(seller, Cells::isTotal, null));
    for (int index : layout.free().texts().toList()) {
      if (table.preview().share(index, TotalsRows::isTotalOfParts) > 0) {
        add(index, TotalsRows::isTotalOfParts, splitInPreview(index));
      }
    }
  }

  /** For a resource, a county or a header, where "Total residues" seldom means anything else. */
  static boolean isTotalOrBeginsSo(String cell) {
    return Cells.isTotal(cell) || FIRST_WORD.matcher(cell).matches();
  }

  boolean isCurrentRow() {
    boolean total = false;
    for (LabelColumn column : columns) {
      if (column.verdicts().size() == MOST_REMEMBERED) {
        column.verdicts().clear();
      }
      String cell = table.text(column.index());
      boolean labelled = column.verdicts().computeIfAbsent(cell, column.test()::test);
      Set<String> split = column.split();
      if (split != null && !labelled && !Cells.isMissing(cell)) {
        split.add(layout.resourceName());
      }
      // "All" owners is a total only of a resource that also has rows for single owners.
      if (labelled && (split == null || split.contains(layout.resourceName()))) {
        total = true;
        layout.remark(column.index(), "labels a row of totals, which is left out");
      }
    }
    return total;
  }

  private static boolean isTotalOfParts(String cell) {
    return Cells.isTotal(cell) && cell.matches("(?i)\\(?all\\b.*|.*total.*");
  }

  private Set<String> splitInPreview(int index) {
    List<String> cells = table.preview().cells(index);
    List<String> resources = table.preview().cells(layout.index(ColumnRole.RESOURCE));
    var split = new HashSet<String>();
    for (int row = 0; row < cells.size(); row++) {
      if (!Cells.isMissing(cells.get(row)) && !isTotalOfParts(cells.get(row))) {
        split.add(layout.has(ColumnRole.RESOURCE) ? resources.get(row) : layout.resourceName());
      }
    }
    return split;
  }

  // Where every row says "Total biomass", that is its name and sums nothing else in the file.
  private void add(int index, Predicate<String> test, @Nullable Set<String> split) {
    if (index >= 0 && table.preview().share(index, test) < 1) {
      columns.add(new LabelColumn(index, test, new HashMap<>(), split));
    }
  }
}
