package doorprice.report;

import doorprice.support.Text;
import java.util.ArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An answer for people. A long table comes in pages, since aligning it needs all its rows. */
final class TextAnswer extends Answer {
  private Runnable printPage = () -> {};
  private boolean printed;

  TextAnswer(Terminal terminal) {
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
  <T> Consumer<T> begin(Table<T> table) {
    var page = new ArrayList<T>();
    printPage =
        () -> {
          say("");
          terminal.table(table.with(page));
          page.clear();
          printed = true;
        };
    return row -> {
      page.add(row);
      if (page.size() == PAGE_ROWS) {
        printPage.run();
      }
    };
  }

  @Override
  void end(@Nullable String error) {
    if (rows % PAGE_ROWS > 0) {
      printPage.run();
    } else if (!printed && error == null) {
      say("Nothing matches.");
    }
  }
}
