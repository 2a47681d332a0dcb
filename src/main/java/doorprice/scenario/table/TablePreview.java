package doorprice.scenario.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.Predicate;

/**
 * The first rows of a table, from which to tell what its columns hold, and the notes around them.
 */
public final class TablePreview {
  private static final int MOST_ROWS = 500;
  private static final int MOST_NOTES = 100;
  private static final int MOST_CHARS = 1_000_000;

  private final List<String[]> rows = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();
  private String[] unitRow = {};
  private long firstLine;
  private long lastLine;

  /** A title, a comment or a footnote. */
  record Note(long line, String text) {}

  TablePreview(TextFile file, Header header) {
    String[] names = header.names().toArray(String[]::new);
    long chars = 0;
    try (var reader = new RowReader(file, header.separator())) {
      String[] row;
      while (rows.size() < MOST_ROWS && chars < MOST_CHARS && (row = reader.next()) != null) {
        chars += row.length + Arrays.stream(row).mapToInt(String::length).sum();
        lastLine = reader.line();
        if (reader.line() < header.line() || isNote(row)) {
          addNote(reader.line(), row);
        } else if (!Arrays.equals(row, names)) {
          firstLine = rows.isEmpty() ? reader.line() : firstLine;
          rows.add(row);
        }
      }
    } catch (IOException e) {
      // The reading proper comes to the same place, and reports it.
    }
  }

  /** A column's cells that have a value. */
  public List<String> values(int column) {
    return cells(column).stream().filter(cell -> !Cells.isMissing(cell)).toList();
  }

  /** A column's cell in each row. */
  public List<String> cells(int column) {
    return rows.stream().map(row -> Cells.at(row, column)).toList();
  }

  /** The share of a column's values that pass the test; 0 if it has none. */
  public double share(int column, Predicate<String> test) {
    List<String> values = values(column);
    var verdicts = new HashMap<String, Boolean>();
    long passed = values.stream().filter(one -> verdicts.computeIfAbsent(one, test::test)).count();
    return values.isEmpty() ? 0 : (double) passed / values.size();
  }

  public boolean holdsNumbers(int column) {
    return share(column, cell -> Numeral.besideUnit(cell).isNumber()) >= 0.5;
  }

  /** A rough middle of a column's numbers that are not 0; NaN if it has none. */
  public double typicalNumber(int column) {
    double[] sorted =
        values(column).stream()
            .map(Numeral::besideUnit)
            .filter(Numeral::isNumber)
            .mapToDouble(one -> Double.isNaN(one.withPoint()) ? one.withComma() : one.withPoint())
            .filter(value -> value != 0)
            .sorted()
            .toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  /** Keeps a row from beyond the preview if it is a footnote. */
  void watchForNote(long line, String[] row) {
    if (line > lastLine && isNote(row)) {
      addNote(line, row);
    }
  }

  private static boolean isNote(String[] row) {
    for (int i = 1; i < row.length; i++) {
      if (!row[i].isEmpty()) {
        return InputTable.isComment(row);
      }
    }
    return true;
  }

  private void addNote(long line, String[] row) {
    if (notes.size() < MOST_NOTES) {
      notes.add(new Note(line, String.join(";", row)));
    }
  }

  List<Note> notes() {
    return notes;
  }

  /** A column's cell in any row of units. */
  public String underHeader(int column) {
    return Cells.at(unitRow, column);
  }

  String firstCell(int column) {
    return rows.isEmpty() ? "" : Cells.at(rows.get(0), column);
  }

  /** Forgets the first row, which has proved to hold units, and returns its line. */
  long dropFirstRow() {
    unitRow = rows.remove(0);
    return firstLine;
  }
}
