package doorprice.report;

import doorprice.support.Text;

/**
 * The progress of many games or searches: a bar in a terminal, and a line now and then in a log.
 */
public final class ProgressBar {
  private static final int WIDTH = 30;
  private static final double TERMINAL_SECONDS = 0.1;
  private static final double LOG_SECONDS = 5;

  private final Terminal terminal;
  private final String things;
  private final long startNanos = System.nanoTime();
  private int finishedAtStart = -1;
  private int shown = -1;
  private double shownAtSeconds;
  private int finishedAtFirstResult = -1;
  private double firstResultSeconds;

  /** {@code things} is a plural, such as games. */
  public ProgressBar(Terminal terminal, String things) {
    this.things = things;
    this.terminal = terminal;
  }

  /** Called at the start, with what earlier attempts had finished, and then now and then. */
  public synchronized void show(int finished, int total) {
    double seconds = (System.nanoTime() - startNanos) / 1e9;
    if (finishedAtStart < 0) {
      finishedAtStart = finished;
      if (finished > 0) {
        terminal.note(
            Text.format("Resuming: %,d of %,d %s are finished already.", finished, total, things));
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
    terminal.progress(Text.format("[%s] %,d of %,d %s%s", bar, finished, total, things, time));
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
