package doorprice.cli;

import doorprice.analysis.Answer;
import doorprice.analysis.Column;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints an answer as it is found. Each format overrides the parts that it shows. */
abstract class LogsOutput implements Answer {
  /** The formats of {@code --format}. */
  enum Format {
    TABLE,
    CSV,
    JSON
  }

  /** Nobody reads the output any more, as after {@code | head}, or it cannot be written. */
  static final class ClosedException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final int ROWS_BETWEEN_FLUSHES = 1_000;

  final Terminal terminal;
  final List<String> warnings = new ArrayList<>();
  List<Column> columns = List.of();
  long rows;

  LogsOutput(Terminal terminal) {
    this.terminal = terminal;
  }

  static LogsOutput of(Format format, Terminal terminal) {
    return switch (format) {
      case TABLE -> new LogsTable(terminal);
      case CSV -> new LogsCsv(terminal);
      case JSON -> new LogsJson(terminal);
    };
  }

  abstract void write(@Nullable Object[] cells);

  /** Ends the output; after an error, what has been printed stays well formed. */
  abstract void end(@Nullable String error);

  @Override
  public void say(String sentence) {}

  @Override
  public void fact(String name, @Nullable Object value) {}

  @Override
  public final void columns(List<Column> columns) {
    this.columns = columns;
  }

  @Override
  public final void row(@Nullable Object... cells) {
    write(cells);
    if (++rows % ROWS_BETWEEN_FLUSHES == 0 && terminal.out().checkError()) {
      throw new ClosedException();
    }
  }

  @Override
  public final void warn(String warning) {
    warnings.add(warning);
  }

  final void finish(@Nullable String error) {
    end(error);
    terminal.out().flush();
    warnings.forEach(terminal::warn);
  }
}
