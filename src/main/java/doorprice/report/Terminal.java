package doorprice.report;

import doorprice.support.Json;
import doorprice.support.Text;
import java.io.PrintWriter;
import java.util.List;

/** A command's output: a report or one JSON object on standard output, the rest on error. */
public abstract class Terminal {
  private static final int WIDTH = 100;
  private static final int PROGRESS_WIDTH = 79;

  private boolean progressShown;

  public abstract boolean wantsJson();

  /** Whether a person is watching, so that a line can be redrawn. */
  @SuppressWarnings("SystemConsoleNull") // On JDK 22 to 24 the only harm is a redrawn log line.
  public boolean interactive() {
    return System.console() != null;
  }

  /** Standard output, for a command that streams. Text from users must be made printable first. */
  public abstract PrintWriter out();

  protected abstract PrintWriter err();

  /** Prints the value as JSON if that was asked for, and otherwise runs the report. */
  public void result(Object value, Runnable report) {
    clearProgress();
    if (wantsJson()) {
      out().print(Json.pretty(value));
    } else {
      report.run();
    }
    out().flush();
  }

  /** One line of a report. */
  public synchronized void line(String text) {
    clearProgress();
    out().println(Text.printable(text));
  }

  public synchronized void table(Table<?> table) {
    clearProgress();
    // Not with println, which flushes each line.
    List<String> lines = table.lines();
    for (int row = 0; row < lines.size(); row++) {
      out().print(Text.printable(lines.get(row)) + System.lineSeparator());
      wrap("    ", table.remarkUnder(row));
    }
  }

  /** A table under its heading, and an empty line. */
  public void section(String heading, Table<?> table) {
    line(heading);
    table(table);
    line("");
  }

  /** Prints text wrapped at spaces; nothing if it is empty. */
  public void paragraph(String text) {
    wrap("", text);
  }

  private void wrap(String indent, String text) {
    String rest = text.strip();
    while (!rest.isEmpty()) {
      int cut = rest.length() <= WIDTH ? -1 : rest.lastIndexOf(' ', WIDTH);
      line(indent + (cut < 0 ? rest : rest.substring(0, cut)));
      rest = cut < 0 ? "" : rest.substring(cut + 1);
    }
  }

  /** A paragraph of these sentences, and an empty line. */
  public void explain(String... sentences) {
    paragraph(String.join(" ", sentences));
    line("");
  }

  /** One line on standard error. */
  public synchronized void note(String text) {
    clearProgress();
    err().println(Text.printable(text));
  }

  public void warn(String text) {
    note("warning: " + text);
  }

  /** Redraws one line in a terminal, and adds a line anywhere else: call it sparingly. */
  public synchronized void progress(String text) {
    if (!interactive()) {
      note(text);
      return;
    }
    redraw(Text.printable(text));
    progressShown = true;
  }

  private synchronized void clearProgress() {
    if (progressShown) {
      redraw("");
      progressShown = false;
    }
  }

  private void redraw(String text) {
    PrintWriter err = err();
    err.print("\r" + (text + " ".repeat(PROGRESS_WIDTH)).substring(0, PROGRESS_WIDTH) + "\r");
    err.flush();
  }
}
