package doorprice.report;

import doorprice.support.Text;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An answer's table as CSV. Figures become rows of name and value. */
final class CsvAnswer extends Answer {
  private record Figure(String name, @Nullable Object value) {}

  private static final Table<Figure> FIGURES =
      Table.<Figure>empty().data("name", Figure::name).data("value", Figure::value);

  private String header = "";

  CsvAnswer(Terminal terminal) {
    super(terminal);
  }

  @Override
  public void figure(String label, Unit unit, @Nullable Object value, String... path) {
    table(FIGURES).accept(new Figure(String.join(".", path), value));
  }

  @Override
  <T> Consumer<T> begin(Table<T> table) {
    header = Csv.header(table) + "\n";
    UnaryOperator<String> safe = terminal.interactive() ? Text::printable : Text::printableLines;
    return row ->
        terminal.out().print((rows == 0 ? header : "") + safe.apply(Csv.line(table, row)) + "\n");
  }

  @Override
  void end(@Nullable String error) {
    if (rows == 0 && error == null) {
      terminal.out().print(header);
    }
  }
}
