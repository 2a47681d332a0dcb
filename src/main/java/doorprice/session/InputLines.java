package doorprice.session;

import doorprice.support.BoundedLines;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The client's lines. A thread of its own reads them, so that their end is seen during a long
 * request.
 */
final class InputLines {
  private static final int READ_AHEAD = 16;

  /** A line's text, or else why it was refused. */
  record Line(String text, @Nullable String refusal) {}

  private final BlockingQueue<Optional<Line>> lines = new ArrayBlockingQueue<>(READ_AHEAD);

  // The lines that wait may together be as long as one line, and no longer.
  private final Semaphore room = new Semaphore(BoundedLines.MAX_BYTES);

  InputLines(InputStream in, Runnable atEnd) {
    var reader = new Thread(() -> read(in, atEnd), "session-input");
    reader.setDaemon(true);
    reader.start();
  }

  /** Empty once the input has ended. */
  Optional<Line> next() throws InterruptedException {
    Optional<Line> next = lines.take();
    next.ifPresent(line -> room.release(line.text.length()));
    return next;
  }

  private static @Nullable Line nextOf(BoundedLines source) throws IOException {
    try {
      String text = source.next();
      return text == null ? null : new Line(text, null);
    } catch (BoundedLines.TooLongException e) {
      return new Line("", "the request is " + e.getMessage());
    }
  }

  private void read(InputStream in, Runnable atEnd) {
    try {
      try (in) {
        var source = new BoundedLines(in);
        for (Line line = nextOf(source); line != null; line = nextOf(source)) {
          room.acquire(line.text.length());
          lines.put(Optional.of(line));
        }
      } catch (IOException e) {
        LoggerFactory.getLogger(InputLines.class).debug("cannot read the session's input", e);
      } finally {
        atEnd.run();
        lines.put(Optional.empty());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
