package doorprice.scenario.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import doorprice.support.SafeFiles;
import doorprice.support.Text;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;

/** Writes a CSV file that {@link Table} reads back exactly, and in which no text is a formula. */
public final class TableWriter {
  private final Writer out;

  /** Writes the rows of a table. */
  @FunctionalInterface
  public interface Body {
    void writeTo(TableWriter table) throws IOException;
  }

  private TableWriter(Writer out) {
    this.out = out;
  }

  /** Writes the whole file or none of it. */
  public static void write(Path file, List<String> header, Body body) {
    SafeFiles.write(
        file,
        out -> {
          var table = new TableWriter(out);
          table.row(header.toArray(String[]::new));
          body.writeTo(table);
        });
  }

  /** The fewest digits that give the number back, with no exponent where people expect none. */
  public static String digits(double number) {
    if (number == Math.rint(number) && Math.abs(number) < 1e15) {
      return Long.toString((long) number);
    }
    String shortest = NumberOutput.toString(number, true);
    boolean moderate = Math.abs(number) > 1e-10 && Math.abs(number) < 1e15;
    return moderate && shortest.indexOf('E') >= 0
        ? new BigDecimal(shortest).stripTrailingZeros().toPlainString()
        : shortest;
  }

  /** A user's text as a cell. */
  public static String cell(String text) {
    String safe = Text.csvCell(text);
    for (int i = 0; i < safe.length(); i++) {
      if (",;\"\t\r\n".indexOf(safe.charAt(i)) >= 0) {
        return '"' + safe.replace("\"", "\"\"") + '"';
      }
    }
    return safe;
  }

  /** One row of cells made by {@link #cell} and {@link #digits}. */
  public void row(String... cells) throws IOException {
    out.write(String.join(",", cells));
    out.write('\n');
  }
}
