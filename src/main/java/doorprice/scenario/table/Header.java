package doorprice.scenario.table;

import java.io.IOException;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The row that names a table's columns, and the sign that separates its cells. */
public record Header(char separator, long line, List<String> names) {
  private static final String SEPARATORS = ",;\t|";
  private static final int ROWS_SEARCHED = 40;

  /**
   * The first row, under any separator, in which most columns are recognised.
   *
   * @param recognised how many of a row's cells name a known column
   * @param enough a count that ends the search
   * @return null if the file has no rows
   */
  static @Nullable Header find(TextFile file, ToIntFunction<List<String>> recognised, int enough)
      throws IOException {
    Header best = null;
    long bestScore = -1;
    RowReader.Broken broken = null;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      try (var rows = new RowReader(file, SEPARATORS.charAt(i))) {
        String[] cells;
        for (int row = 0; row < ROWS_SEARCHED && (cells = rows.next()) != null; row++) {
          var header = new Header(SEPARATORS.charAt(i), rows.line(), List.of(cells));
          int known = recognised.applyAsInt(header.names());
          if (known >= enough) {
            return header;
          }
          // With nothing recognised, the widest row is the one to show the user.
          long score = known * 1_000_000L + (known == 0 ? cells.length : 0);
          if (score > bestScore) {
            best = header;
            bestScore = score;
          }
        }
      } catch (RowReader.Broken e) {
        broken = e; // Under the wrong separator, quotes seem misplaced.
      }
    }
    if (best == null && broken != null) {
      throw broken;
    }
    return best;
  }

  /** The first names, for a message. */
  public String shown() {
    List<String> first = names.stream().limit(20).map(InputFaults::quote).toList();
    return String.join(", ", first) + (names.size() > first.size() ? ", ..." : "");
  }

  /** Opens the file at the first row below this one. */
  RowReader rowsBelow(TextFile file) throws IOException {
    var rows = new RowReader(file, separator);
    boolean more = true;
    while (more && rows.line() < line) {
      more = rows.next() != null;
    }
    return rows;
  }
}
