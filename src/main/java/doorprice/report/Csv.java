package doorprice.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import doorprice.market.PrintedPrice;
import doorprice.support.Json;
import doorprice.support.Keyword;
import doorprice.support.SafeFiles;
import doorprice.support.Text;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** A table as CSV, with every digit, and with text that stays text in a spreadsheet. */
public final class Csv {
  private Csv() {}

  public static <T> void write(Path file, Table<T> table) {
    SafeFiles.write(
        file,
        out -> {
          out.write(header(table) + "\n");
          for (T row : table.rows()) {
            out.write(line(table, row) + "\n");
          }
        });
  }

  static <T> String header(Table<T> table) {
    return join(table, Column::name);
  }

  static <T> String line(Table<T> table, T row) {
    return join(table, column -> column.of(row));
  }

  private static <T> String join(Table<T> table, Function<Column<T>, @Nullable Object> cell) {
    return CSVFormat.DEFAULT.format(
        table.columns().stream()
            .filter(column -> column.unit() != Unit.OBJECT)
            .map(cell)
            .map(Csv::text)
            .toArray());
  }

  /**
   * A line in which all text is quoted, and nothing else is. A reader that guesses the dialect from
   * the first rows then meets no surprise later.
   */
  public static <T> CharSequence quotedLine(List<Column<T>> columns, T row) {
    var line = new StringBuilder();
    for (int i = 0; i < columns.size(); i++) {
      Object cell = columns.get(i).of(row);
      String text = text(cell);
      line.append(i == 0 ? "" : ",");
      if (cell instanceof Boolean flag) {
        // R reads only capitals as logical.
        line.append(flag ? "TRUE" : "FALSE");
      } else if (cell instanceof Number) {
        line.append(text);
      } else if (text != null && !text.isEmpty()) {
        line.append('"').append(text.replace("\"", "\"\"")).append('"');
      }
    }
    return line.append('\n');
  }

  private static @Nullable String text(@Nullable Object value) {
    if (value instanceof Integer) {
      return value.toString();
    } else if (value instanceof PrintedPrice price) {
      return text(price.exact());
    } else if (value instanceof Double number && Double.isFinite(number)) {
      // The digits of JSON. Adding 0 drops the sign of a negative zero.
      String digits = NumberOutput.toString(number + 0.0, true);
      return digits.indexOf('E') < 0 ? digits : new BigDecimal(digits).toPlainString();
    } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return new BigDecimal(Json.line(number)).toPlainString();
    }
    return value == null
        ? null
        : Text.csvCell(value instanceof Keyword word ? word.word() : value.toString());
  }
}
