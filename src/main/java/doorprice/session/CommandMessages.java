package doorprice.session;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A command's standard error. Its warnings and errors are kept for the reply, and its other lines,
 * such as its progress, are passed on at once.
 */
final class CommandMessages extends Writer {
  private static final String WARNING = "warning: ";
  private static final String ERROR = "error: ";

  private final Consumer<String> notes;
  private final StringBuilder line = new StringBuilder();
  private final List<String> kept = new ArrayList<>();
  private boolean keeping;

  CommandMessages(Consumer<String> notes) {
    this.notes = notes;
  }

  @Override
  public synchronized void write(char[] text, int from, int length) {
    for (int i = from; i < from + length; i++) {
      if (text[i] == '\n') {
        sort(line.toString().stripTrailing());
        line.setLength(0);
      } else {
        line.append(text[i]);
      }
    }
  }

  // A message's later lines are indented.
  private void sort(String text) {
    if (keeping && text.startsWith("  ")) {
      kept.set(kept.size() - 1, kept.get(kept.size() - 1) + "\n" + text.substring(2));
      return;
    }
    keeping = text.startsWith(WARNING) || text.startsWith(ERROR);
    if (keeping) {
      kept.add(text);
    } else {
      notes.accept(text);
    }
  }

  List<String> warnings() {
    return after(WARNING);
  }

  List<String> errors() {
    return after(ERROR);
  }

  private synchronized List<String> after(String prefix) {
    return kept.stream()
        .filter(text -> text.startsWith(prefix))
        .map(text -> text.substring(prefix.length()))
        .toList();
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
