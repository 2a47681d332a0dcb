package doorprice.cli;

import doorprice.analysis.Column;
import doorprice.analysis.Unit;
import doorprice.support.Json;
import doorprice.support.Text;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** An answer's rows as CSV, with every digit. Figures become rows of name and value. */
final class LogsCsv extends LogsOutput {
  private static final List<Column> FIGURES =
      List.of(new Column("name", null, Unit.PLAIN), new Column("value", null, Unit.PLAIN));

  LogsCsv(Terminal terminal) {
    super(terminal);
  }

  @Override
  public void figure(String label, Unit unit, @Nullable Object value, String... path) {
    columns(FIGURES);
    row(String.join(".", path), value);
  }

  @Override
  void write(@Nullable Object[] cells) {
    if (rows == 0) {
      printHeader();
    }
    print(cells);
  }

  @Override
  void end(@Nullable String error) {
    if (rows == 0 && error == null) {
      printHeader();
    }
  }

  private void printHeader() {
    print(columns.stream().map(Column::name).toArray());
  }

  private void print(@Nullable Object[] cells) {
    Object[] texts =
        IntStream.range(0, cells.length)
            .filter(i -> columns.get(i).unit() != Unit.OBJECT)
            .mapToObj(i -> text(cells[i]))
            .toArray();
    terminal.out().print(CSVFormat.DEFAULT.format(texts) + "\n");
  }

  private static @Nullable String text(@Nullable Object cell) {
    if (cell instanceof String text) {
      return Text.printable(Text.csvCell(text));
    }
    return cell == null ? null : Json.line(cell);
  }
}
