package doorprice.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The UTF-8 lines of another program, which cannot fill the heap by never ending one. */
public final class BoundedLines {
  /** The longest line. The whole supply of a national market takes about half as much. */
  public static final int MAX_BYTES = 32 << 20;

  private static final int BUFFER_BYTES = 8192;

  /** A line was too long. The next read passes over the rest of it. */
  public static final class TooLongException extends Exception {
    private static final long serialVersionUID = 1L;

    private TooLongException(String description) {
      super(description);
    }
  }

  private final InputStream in;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private int position;
  private int filled;
  private boolean skipping;

  private byte[] line = new byte[BUFFER_BYTES];
  private int length;

  public BoundedLines(InputStream in) {
    this.in = in;
  }

  /** Waits for the next line; null once the input has ended. */
  public @Nullable String next() throws IOException, TooLongException {
    return read(true);
  }

  /** The next line if all of it has come, and else null. */
  public @Nullable String poll() throws IOException, TooLongException {
    return read(false);
  }

  /** The start of a line that has not ended yet. Any thread may ask. */
  public synchronized String unfinished() {
    return new String(line, 0, Math.min(length, BUFFER_BYTES), UTF_8);
  }

  private @Nullable String read(boolean wait) throws IOException, TooLongException {
    try {
      while (!takeBuffered()) {
        if (!wait && in.available() == 0) {
          return null;
        }
        position = 0;
        filled = Math.max(0, in.read(buffer));
        if (filled == 0) {
          return length == 0 ? null : takeLine();
        }
      }
      return takeLine();
    } catch (OutOfMemoryError e) {
      throw tooLong("a line that does not fit in Java's memory");
    }
  }

  /** Adds to the line what has been read of it, and says whether that ends it. */
  private synchronized boolean takeBuffered() throws TooLongException {
    for (; position < filled; position++) {
      if (buffer[position] == '\n' && !skipping) {
        return true;
      } else if (skipping) {
        skipping = buffer[position] != '\n';
      } else if (length == MAX_BYTES) {
        throw tooLong("a line of over " + (MAX_BYTES >> 20) + " MB");
      } else {
        line = length < line.length ? line : Arrays.copyOf(line, 2 * length);
        line[length++] = buffer[position];
      }
    }
    return false;
  }

  private synchronized String takeLine() {
    String text = new String(line, 0, length, UTF_8);
    position++;
    dropLine();
    return text;
  }

  private synchronized TooLongException tooLong(String description) {
    dropLine();
    skipping = true;
    return new TooLongException(description);
  }

  private void dropLine() {
    length = 0;
    line = line.length == BUFFER_BYTES ? line : new byte[BUFFER_BYTES];
  }
}
