package doorprice.session;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.slf4j.LoggerFactory;

/**
 * The client's lines. A thread of its own reads them, so that their end is seen during a long
 * request.
 */
final class InputLines {
  private static final int READ_AHEAD = 16;

  private final BlockingQueue<Optional<String>> lines = new ArrayBlockingQueue<>(READ_AHEAD);

  InputLines(InputStream in, Runnable atEnd) {
    var reader = new Thread(() -> read(in, atEnd), "session-input");
    reader.setDaemon(true);
    reader.start();
  }

  /** Empty once the input has ended. */
  Optional<String> next() throws InterruptedException {
    return lines.take();
  }

  private void read(InputStream in, Runnable atEnd) {
    try {
      try (var text = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))) {
        for (String line = text.readLine(); line != null; line = text.readLine()) {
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
