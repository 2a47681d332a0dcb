package doorprice.scenario.table;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Splits a text's lines into cells, up to the first that has a quotation mark or is very long. Most
 * files have neither, and this is over twice as fast as a CSV parser.
 */
final class UnquotedLines {
  static final int BUFFER_CHARS = 1 << 14;

  private final Reader text;
  private final char separator;
  private final char[] buffer = new char[BUFFER_CHARS];
  private String[] cells = new String[16];
  private int start;
  private int end;
  private boolean allRead;
  private long count;

  UnquotedLines(Reader text, char separator) {
    this.text = text;
    this.separator = separator;
  }

  /** The next line's cells; null at the end, and at a line that needs a parser. */
  String @Nullable [] next() throws IOException {
    int lineEnd = firstBreakOrQuote();
    // One more character shows whether a line feed follows a carriage return.
    while (lineEnd + 1 >= end && !allRead && end - start < buffer.length) {
      readMore();
      lineEnd = firstBreakOrQuote();
    }
    boolean tooLong = lineEnd + 1 >= end && !allRead;
    if (start == end || tooLong || (lineEnd < end && buffer[lineEnd] == '"')) {
      return null;
    }
    String[] row = split(lineEnd);
    boolean twoCharBreak =
        lineEnd + 1 < end && buffer[lineEnd] == '\r' && buffer[lineEnd + 1] == '\n';
    start = Math.min(end, lineEnd + (twoCharBreak ? 2 : 1));
    count++;
    return row;
  }

  /** How many lines have been split. */
  long count() {
    return count;
  }

  /** The text after those lines, or null if there is none. */
  @Nullable Reader rest() throws IOException {
    if (start == end) {
      return null;
    }
    var rest = new PushbackReader(text, end - start);
    rest.unread(buffer, start, end - start);
    return rest;
  }

  private int firstBreakOrQuote() {
    for (int i = start; i < end; i++) {
      char c = buffer[i];
      if (c <= '"' && (c == '\n' || c == '\r' || c == '"')) {
        return i;
      }
    }
    return end;
  }

  private void readMore() throws IOException {
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    int read = text.read(buffer, end, buffer.length - end);
    allRead = read < 0;
    end += Math.max(read, 0);
  }

  private String[] split(int lineEnd) {
    int found = 0;
    int cellStart = start;
    for (int i = start; i <= lineEnd; i++) {
      if (i == lineEnd || buffer[i] == separator) {
        if (found == cells.length) {
          cells = Arrays.copyOf(cells, 2 * found);
        }
        cells[found++] = new String(buffer, cellStart, i - cellStart);
        cellStart = i + 1;
      }
    }
    return Arrays.copyOf(cells, found);
  }
}
