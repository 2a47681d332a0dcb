package doorprice.cli;

import doorprice.analysis.Column;
import doorprice.analysis.Unit;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An answer for people. A long table comes in pages, since aligning it needs all its rows. */
final class LogsTable extends LogsOutput {
  private static final int PAGE_ROWS = 1_000;

  private final List<String[]> page = new ArrayList<>();
  private boolean printed;

  LogsTable(Terminal terminal) {
    super(terminal);
  }

  @Override
  public void say(String sentence) {
    if (printed || !sentence.isEmpty()) {
      terminal.line(sentence);
      printed = true;
    }
  }

  @Override
  public void figure(String label, Unit unit, @Nullable Object value, String... path) {
    say(Text.format("%-28s %s", label, unit.show(value)));
  }

  @Override
  void write(@Nullable Object[] cells) {
    var shown = new ArrayList<String>();
    for (int i = 0; i < cells.length; i++) {
      if (columns.get(i).heading() != null) {
        shown.add(columns.get(i).unit().show(cells[i]));
      }
    }
    page.add(shown.toArray(String[]::new));
    if (page.size() == PAGE_ROWS) {
      printPage();
    }
  }

  @Override
  void end(@Nullable String error) {
    if (!page.isEmpty()) {
      printPage();
    } else if (!printed && error == null) {
      say("Nothing matches.");
    }
  }

  private void printPage() {
    var table =
        new TextTable(
            columns.stream().map(Column::heading).filter(Objects::nonNull).toArray(String[]::new));
    page.forEach(table::row);
    page.clear();
    say("");
    // Not line by line through the terminal, which flushes each one.
    table
        .lines()
        .forEach(line -> terminal.out().print(Text.printable(line) + System.lineSeparator()));
    printed = true;
  }
}
