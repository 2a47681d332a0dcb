package doorprice.importing;

import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the row, or the two rows, that name the columns of a download. */
final class HeaderRows {
  /** As in Excel. */
  static final int MOST_COLUMNS = 16_384;

  static final String TOO_WIDE = "a row has more than the limit of 16,384 columns";
  private static final int ROLES_OF_A_SURE_HEADER = 4;
  private static final Predicate<String> PRICE =
      Pattern.compile("\\$? ?\\d[\\d.,]*(/\\D+)?").asMatchPredicate();

  private HeaderRows() {}

  /** The table under them; null, with a fault, if there is none. */
  static @Nullable InputTable open(TextFile file, ColumnHints hints, InputFaults faults) {
    InputTable found =
        InputTable.open(file, row -> recognised(row, hints), ROLES_OF_A_SURE_HEADER, faults);
    if (found == null) {
      return null;
    }
    InputTable table = found.withTwoRowHeader(HeaderRows::joined);
    if (table.header().names().size() > MOST_COLUMNS) {
      table.faultInHeader(TOO_WIDE);
      return null;
    }
    table.assume(hints.mapping().decimalMark());
    table.adviseOnAmbiguity("say which with --decimal-mark point or --decimal-mark comma");
    return table;
  }

  private static int recognised(List<String> row, ColumnHints hints) {
    int filled = Cells.where(row, cell -> !cell.isEmpty()).size();
    if (filled < 2 || row.size() > MOST_COLUMNS) {
      return 0;
    }
    int count = hints.namedIn(row).size();

    for (ColumnRole role : ColumnRole.values()) {
      count += role.candidates(row).isEmpty() ? 0 : 1;
    }
    // Sentences in a title can hold a role's word, but data never sits under so few columns.
    return Math.min(count, filled);
  }

  /** Names such as "Pine $40", where each resource spans its prices or each price its resources. */
  private static List<String> joined(List<String> upper, List<String> lower) {
    // A first cell that is merged down over a longer row makes the upper row a caption at most.
    boolean mergedDown =
        !upper.isEmpty()
            && !upper.get(0).isEmpty()
            && lower.size() > upper.size()
            && lower.get(0).equals(upper.get(0));
    var names = new ArrayList<String>();
    String spanning = "";
    boolean spans = false;
    for (int column = 0; column < Math.max(upper.size(), lower.size()); column++) {
      String above = column < upper.size() ? upper.get(column) : "";
      String below = column < lower.size() ? lower.get(column) : "";
      spanning = below.isEmpty() || below.equals(above) ? "" : above.isEmpty() ? spanning : above;
      if (spanning.isEmpty() && !PRICE.test(below)) {
        names.add(below.isEmpty() ? above : below);
      } else if (column > 0 && !spanning.isEmpty() && PRICE.test(below) != PRICE.test(spanning)) {
        names.add(PRICE.test(below) ? spanning + " " + below : below + " " + spanning);
        spans |= above.isEmpty();
      } else {
        return mergedDown ? lower : List.of();
      }
    }
    // A lower row that names every column on its own stands under a mere caption.
    boolean whole = !lower.contains("") && Set.copyOf(lower).size() == lower.size();
    return spans && (!whole || mergedDown) ? names : List.of();
  }
}
