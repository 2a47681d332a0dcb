package doorprice.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Prints an answer while it is being found, so that it may be longer than memory. It has sentences,
 * facts, and either figures or one table. Each format shows the parts that suit it.
 */
public abstract sealed class Answer permits TextAnswer, CsvAnswer, JsonAnswer {
  /** The formats of {@code --format}. */
  public enum Format {
    TABLE,
    CSV,
    JSON
  }

  /** Nobody reads the output any more, as after {@code | head}, or it cannot be written. */
  public static final class ClosedException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  static final int PAGE_ROWS = 1_000;

  final Terminal terminal;
  final List<String> warnings = new ArrayList<>();
  long rows;

  Answer(Terminal terminal) {
    this.terminal = terminal;
  }

  public static Answer in(Format format, Terminal terminal) {
    return switch (format) {
      case TABLE -> new TextAnswer(terminal);
      case CSV -> new CsvAnswer(terminal);
      case JSON -> new JsonAnswer(terminal);
    };
  }

  /** A sentence for people. */
  public void say(String sentence) {}

  /** A value for programs. */
  public void fact(String name, @Nullable Object value) {}

  /** A value for both: people see the label, and programs the path of names. */
  public abstract void figure(String label, Unit unit, @Nullable Object value, String... path);

  /** Begins the table, and returns what takes its rows. */
  public <T> Consumer<T> table(Table<T> table) {
    return begin(table)
        .andThen(
            row -> {
              if (++rows % PAGE_ROWS == 0 && terminal.out().checkError()) {
                throw new ClosedException();
              }
            });
  }

  /**
   * Ends the table with its total. JSON has that as a field, with only the columns of {@code
   * figures}.
   */
  public <T> void total(Consumer<T> tableRows, Table<T> figures, T total) {
    tableRows.accept(total);
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Ends the output. After an error, what has been printed stays well formed. */
  public void finish(@Nullable String error) {
    end(error);
    terminal.out().flush();
    warnings.forEach(terminal::warn);
  }

  abstract <T> Consumer<T> begin(Table<T> table);

  abstract void end(@Nullable String error);
}
