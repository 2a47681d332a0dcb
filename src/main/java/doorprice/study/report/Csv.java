package doorprice.study.report;

import doorprice.study.analysis.Row;
import doorprice.support.Json;
import doorprice.support.SafeFiles;
import doorprice.support.Text;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Rows as a CSV file, with every digit, and with text that stays text in a spreadsheet. */
public final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private Csv() {}

  /** A missing figure is an empty cell. */
  public static void write(Path file, List<Row> rows) {
    var columns = new LinkedHashSet<String>();
    rows.forEach(row -> columns.addAll(row.cells().keySet()));
    SafeFiles.write(
        file,
        out -> {
          var csv = new CSVPrinter(out, FORMAT);
          csv.printRecord(columns.stream().map(Text::csvCell));
          for (Row row : rows) {
            csv.printRecord(columns.stream().map(column -> cell(row.cells().get(column))));
          }
        });
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Number number) {
      return new BigDecimal(Json.line(number)).toPlainString();
    }
    return value == null ? "" : Text.csvCell(value.toString());
  }
}
