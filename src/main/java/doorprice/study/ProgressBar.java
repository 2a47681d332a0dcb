package doorprice.study;

import doorprice.report.Terminal;
import doorprice.support.Text;

/** A study's progress: a bar in a terminal, and a line now and then in a log. */
final class ProgressBar {
  private static final int WIDTH = 30;
  private static final double TERMINAL_SECONDS = 0.1;
  private static final double LOG_SECONDS = 5;

  private final Terminal terminal;
  private final long startNanos = System.nanoTime();
  private int finishedAtStart = -1;
  private int shown = -1;
  private double shownAtSeconds;
  private int finishedAtFirstResult = -1;
  private double firstResultSeconds;

  ProgressBar(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Called at the start, with what earlier attempts had finished, and then now and then. */
  synchronized void games(int finished, int total) {
    double seconds = (System.nanoTime() - startNanos) / 1e9;
    if (finishedAtStart < 0) {
      finishedAtStart = finished;
      if (finished > 0) {
        terminal.note(
            Text.format("Resuming: %,d of %,d games are finished already.", finished, total));
      }
    }
    // The pace is measured from the first result, before which time may go on waiting for workers.
    if (finishedAtFirstResult < 0 && finished > finishedAtStart) {
      finishedAtFirstResult = finished;
      firstResultSeconds = seconds;
    }
    double pause = terminal.interactive() ? TERMINAL_SECONDS : LOG_SECONDS;
    boolean due = shown < 0 || finished == total || seconds - shownAtSeconds >= pause;
    if (!due || (finished == shown && !terminal.interactive())) {
      return;
    }
    shown = finished;
    shownAtSeconds = seconds;
    int filled = WIDTH * finished / total;
    int played = finishedAtFirstResult < 0 ? 0 : finished - finishedAtFirstResult;
    String time =
        finished == total || played == 0
            ? ""
            : ", about "
                + duration((seconds - firstResultSeconds) / played * (total - finished))
                + " left";
    String bar = "#".repeat(filled) + ".".repeat(WIDTH - filled);
    terminal.progress(Text.format("[%s] %,d of %,d games%s", bar, finished, total, time));
  }

  private static String duration(double seconds) {
    if (seconds < 100) {
      return Text.whole(Math.ceil(seconds)) + " s";
    }
    return seconds < 6000
        ? Text.whole(seconds / 60) + " min"
        : Text.format("%.1f h", seconds / 3600);
  }
}
