package doorprice.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import doorprice.older.OlderRuns;
import doorprice.support.BadInputException;
import doorprice.support.Io;
import doorprice.support.Shell;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Streams a run's events, holding one line at a time. Events of a type that this release does not
 * know are skipped. A newer format or a damaged line is a {@link BadInputException}.
 */
public final class EventReader implements AutoCloseable {
  private static final int MAX_LINE_BYTES = 64 << 20;
  private static final ObjectReader EVENTS = StrictJson.readerFor(Event.class);

  /** Where a line starts: its number, from 1, its byte offset, and the last purchase's time. */
  public record Position(long line, long offset, double hours) {
    public static final Position START = new Position(1, 0, 0);
  }

  /** An event, where it starts, and its line as written, without the line break. */
  public record Entry(Event event, Position position, String json) {}

  private final Path file;
  private final FileChannel channel;
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private Position position;
  private boolean older;
  private boolean formatChecked;
  private boolean cut;
  private long skipped;

  private EventReader(Path file, FileChannel channel, Position from) {
    this.file = file;
    this.channel = channel;
    position = from;

    formatChecked = from.offset() > 0;
  }

  /** Reads the run in this folder from its first event. */
  public static EventReader open(Path run) {
    return open(run, Position.START);
  }

  /** Reads from a position that an earlier reader of the same run gave. */
  public static EventReader open(Path run, Position from) {
    Path file = run.resolve(EventLog.FILE);
    if (!Files.isRegularFile(file)) {
      String why = Files.exists(run) ? "it holds no " + EventLog.FILE : "there is no such folder";
      throw new BadInputException(
          run
              + ": not a recorded run: "
              + why
              + (Files.exists(run.resolve("plan.json"))
                  ? "; record one of its games with: "
                      + Shell.doorprice(List.of("replay", Shell.argument(run), "1"))
                  : "; name a folder that negotiate wrote"));
    }
    try {
      return new EventReader(file, FileChannel.open(file), from);
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot be read; check its permissions");
    }
  }

  /** The next event, or null at the end. On a log that is still growing, it may be called again. */
  public @Nullable Entry next() {
    cut = false;
    for (int length = bufferLine(); length > 0; length = bufferLine()) {
      Position here = position;
      boolean ended = buffer[start + length - 1] == '\n';
      String json = new String(buffer, start, length, UTF_8).strip();
      if (!ended && !isJson(json)) {
        cut = !json.isEmpty();
        return null;
      }
      Event event = json.isEmpty() ? null : parse(json);
      start += length;

      double hours = event instanceof Event.Purchase ? event.hours() : here.hours();

      position = new Position(here.line() + (ended ? 1 : 0), here.offset() + length, hours);
      if (event != null) {
        return new Entry(event, here, json);
      }
    }
    return null;
  }

  /** Where the next unread line starts. */
  public Position position() {
    return position;
  }

  /** A warning, if {@link #next} has just returned null because the log ends inside a line. */
  public Optional<String> cutWarning() {
    return cut
        ? Optional.of(where() + "the log is cut off in this line; it was read up to the cut")
        : Optional.empty();
  }

  /** How many events of unknown types were passed over. */
  public long skipped() {
    return skipped;
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Gets the next line into the buffer, and returns its length with any line break. */
  private int bufferLine() {
    int length = 0;
    do {
      while (start + length < end) {
        if (buffer[start + length++] == '\n') {
          return length;
        }
      }
    } while (readMore());
    return length;
  }

  private boolean readMore() {
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    if (end == MAX_LINE_BYTES) {
      throw damaged("it is longer than " + (MAX_LINE_BYTES >> 20) + " MB");
    }
    if (end == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * end);
    }
    var free = ByteBuffer.wrap(buffer, end, Math.min(buffer.length - end, 1 << 20));
    int read = Io.attempt("read " + file, () -> channel.read(free, position.offset() + end));
    end += Math.max(0, read);
    return read > 0;
  }

  private boolean isJson(String text) {
    try {
      return EVENTS.readTree(text).isObject();
    } catch (JsonProcessingException e) {
      return false;
    }
  }

  private @Nullable Event parse(String json) {
    try {
      if (!formatChecked) {
        checkFormat(EVENTS.readTree(json).path("format"));
      }
      Event event = upgraded(json);
      if (event == null) {
        throw damaged("it is not an event");
      }
      return event;
    } catch (InvalidTypeIdException e) {
      if (e.getTypeId() == null) {
        throw damaged("it has no type");
      }
      if (!isJson(json)) {
        throw damaged("it is not valid JSON");
      }
      skipped++;
      return null;
    } catch (JsonParseException e) {
      throw damaged("it is not valid JSON");
    } catch (JsonProcessingException e) {
      throw damaged(StrictJson.cause(e));
    }
  }

  /** Today's lines are read directly, which is quicker than through a tree. */
  private @Nullable Event upgraded(String json) throws JsonProcessingException {
    if (!older) {
      try {
        return EVENTS.readValue(json);
      } catch (MismatchedInputException e) {
        older = !OlderRuns.isTimed(EVENTS.readTree(json));
      }
    }
    JsonNode event = EVENTS.readTree(json);
    OlderRuns.upgradeEvent(event, position.hours());
    return EVENTS.treeToValue(event, Event.class);
  }

  // Comes before typed parsing, because a newer format's first line may have any other shape.
  private void checkFormat(JsonNode format) {
    if (!format.isIntegralNumber() || format.asLong() < 1) {
      throw damaged("a log's first line must give its format");
    }
    if (format.asLong() > Event.FORMAT) {
      throw new BadInputException(
          where()
              + ("the run has format " + format + ", and this release reads up to " + Event.FORMAT)
              + "; use a newer doorprice");
    }
    formatChecked = true;
  }

  private BadInputException damaged(String cause) {
    return new BadInputException(where() + "damaged line: " + cause);
  }

  private String where() {
    return file + ":" + position.line() + ": ";
  }
}
