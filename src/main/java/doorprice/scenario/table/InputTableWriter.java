package doorprice.scenario.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import doorprice.support.SafeFiles;
import doorprice.support.Text;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/**
 * Writes a CSV file that {@link InputTable} reads back exactly, and in which no text is a formula.
 */
public final class InputTableWriter {
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\t\r\n]");
  private static final CSVFormat QUOTED =
      CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.ALL).get();

  private InputTableWriter() {}

  /** Writes the whole file or none of it. */
  public static void write(Path file, List<String> header, SafeFiles.Content rows) {
    SafeFiles.write(
        file,
        out -> {
          row(out, header.toArray(String[]::new));
          rows.writeTo(out);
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

  /** Far beyond any measurement, and short enough to keep a written file readable. */
  public static double toSixDecimals(double number) {
    return Math.rint(number * 1e6) / 1e6;
  }

  /** A user's text as a cell. */
  public static String cell(String text) {
    String safe = Text.csvCell(text);
    // Stored studies are fingerprinted by these bytes, so which cells are quoted must not change.
    return NEEDS_QUOTES.matcher(safe).find() ? QUOTED.format(safe) : safe;
  }

  /** One row of cells made by {@link #cell} and {@link #digits}. */
  public static void row(Writer out, String... cells) throws IOException {
    out.write(String.join(",", cells));
    out.write('\n');
  }
}
