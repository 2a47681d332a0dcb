package doorprice.session;

import doorprice.support.BoundedLines;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The client's lines. The thread that wants one reads it, as waking another would slow each
 * request. During a long request a second thread reads ahead, so that their end is still seen.
 */
final class InputLines {
  private static final int READ_AHEAD = 16;
  private static final long MILLIS_BETWEEN_LOOKS = 100;

  /** A line's text, or else why it was refused. */
  record Line(String text, @Nullable String refusal) {}

  private final BoundedLines source;
  private final Runnable atEnd;
  private final Queue<Line> lines = new ArrayDeque<>();
  private boolean reading;
  private boolean ended;

  InputLines(InputStream in, Runnable atEnd) {
    source = new BoundedLines(in);
    this.atEnd = atEnd;
    var reader = new Thread(this::readAhead, "session-input");
    reader.setDaemon(true);
    reader.start();
  }

  /** Empty once the input has ended. */
  Optional<Line> next() throws InterruptedException {
    synchronized (this) {
      while (reading && lines.isEmpty()) {
        wait();
      }
      if (ended || !lines.isEmpty()) {
        return Optional.ofNullable(lines.poll());
      }
      reading = true;
    }
    readOne();
    return next();
  }

  private void readAhead() {
    try {
      while (!hasEnded()) {
        Thread.sleep(MILLIS_BETWEEN_LOOKS);
        if (beginReadingAhead()) {
          readOne();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized boolean hasEnded() {
    return ended;
  }

  private synchronized boolean beginReadingAhead() {
    long waiting = lines.stream().mapToLong(line -> line.text.length()).sum();
    if (reading || ended || lines.size() == READ_AHEAD || waiting >= BoundedLines.MAX_BYTES) {
      return false;
    }
    reading = true;
    return true;
  }

  private void readOne() {
    Line line = null;
    try {
      String text = source.next();
      line = text == null ? null : new Line(text, null);
    } catch (BoundedLines.TooLongException e) {
      line = new Line("", "the request is " + e.getMessage());
    } catch (IOException e) {
      LoggerFactory.getLogger(InputLines.class).debug("cannot read the session's input", e);
    } finally {
      deliver(line);
    }
  }

  private void deliver(@Nullable Line line) {
    if (line == null) {
      atEnd.run();
    }
    synchronized (this) {
      reading = false;
      ended = line == null;
      if (line != null) {
        lines.add(line);
      }
      notifyAll();
    }
  }
}
