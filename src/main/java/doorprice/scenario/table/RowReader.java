package doorprice.scenario.table;

import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** A file's rows that are not blank, as clean cells, one at a time in bounded memory. */
final class RowReader implements Closeable {
  private static final int LONGEST_ROW_CHARS = 1_000_000;

  private final Reader text;
  private final char separator;
  private final UnquotedLines unquoted;

  /** Takes over at the first line that is not simply split. */
  private @Nullable CSVParser parser;

  private long line;
  private long rowChars;

  /** A row that cannot be split into cells. */
  static final class Broken extends IOException {
    private static final long serialVersionUID = 1L;

    Broken(String problem) {
      super(problem);
    }
  }

  RowReader(TextFile file, char separator) throws IOException {
    text = file.open();
    this.separator = separator;
    unquoted = new UnquotedLines(text, separator);
  }

  /** The next row, or null at the end. */
  String @Nullable [] next() throws IOException {
    try {
      for (String[] cells = nextRecord(); cells != null; cells = nextRecord()) {
        boolean blank = true;
        for (int i = 0; i < cells.length; i++) {
          cells[i] = Cells.clean(cells[i]);
          blank &= cells[i].isEmpty();
        }
        if (!blank) {
          return cells;
        }
      }
      return null;
    } catch (IOException e) {
      throw new Broken(String.valueOf(e.getMessage()));
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new Broken("a quotation mark here is not closed at the end of its cell; close it");
      }
      throw new Broken(String.valueOf(e.getCause() == null ? e : e.getCause().getMessage()));
    }
  }

  private String @Nullable [] nextRecord() throws IOException {
    if (parser == null) {
      line = unquoted.count() + 1;
      String[] cells = unquoted.next();
      Reader rest = cells == null ? unquoted.rest() : null;
      if (rest == null) {
        return cells;
      }
      CSVFormat format =
          CSVFormat.RFC4180
              .builder()
              .setDelimiter(separator)
              .setIgnoreSurroundingSpaces(true)
              .get();
      parser = format.parse(new Bounded(rest));
    }
    line = unquoted.count() + parser.getCurrentLineNumber() + 1;
    rowChars = 0;
    Iterator<CSVRecord> records = parser.iterator();
    return records.hasNext() ? records.next().values() : null;
  }

  /** The line on which the last row began. */
  long line() {
    return line;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private final class Bounded extends FilterReader {
    Bounded(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      rowChars += count;
      if (rowChars > LONGEST_ROW_CHARS) {
        throw new Broken("the row is over a million characters long; look for an open quote");
      }
      return count;
    }
  }
}
