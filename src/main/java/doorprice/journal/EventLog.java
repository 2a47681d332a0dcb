package doorprice.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.EncoderBase;
import ch.qos.logback.core.status.Status;
import doorprice.support.Io;
import doorprice.support.Json;
import doorprice.support.OutputFolder;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/**
 * Writes events.jsonl through Logback. Each run has a logging context of its own, with a
 * synchronous appender, so no event is dropped and no outside configuration can redirect one.
 */
public final class EventLog implements AutoCloseable {
  /** The log's name in a run's folder. */
  public static final String FILE = "events.jsonl";

  /** The summary's name in a run's folder. It is written last, and only for a whole run. */
  public static final String SUMMARY_FILE = "summary.json";

  private final Path file;
  private final FileChannel channel;
  private final OutputStream stream;
  private final LoggerContext context = new LoggerContext();
  private final OutputStreamAppender<ILoggingEvent> appender = new OutputStreamAppender<>();
  private final Logger logger = context.getLogger("events");

  /** Starts the log of a run in this folder, which must not have one. */
  public static EventLog create(Path folder) {
    Path file = folder.resolve(FILE);
    try {
      OutputFolder.noteGrowing(file);
      return new EventLog(
          file, FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  EventLog(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
    stream = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
    context.setMDCAdapter(new LogbackMDCAdapter());
    appender.setContext(context);
    appender.setEncoder(new JsonLines());
    appender.setImmediateFlush(false);
    appender.setOutputStream(stream);
    appender.start();
    logger.addAppender(appender);
  }

  /** Appends the events and hands them to the operating system. */
  public synchronized void append(List<? extends Event> events) {
    // With no placeholder, Logback does not first turn the event into text of its own.
    events.forEach(event -> logger.info("", event));
    try {
      // Logback reports a failed write as a status, never as an exception.
      for (Status status : context.getStatusManager().getCopyOfStatusList()) {
        if (status.getThrowable() != null) {
          throw new IOException(status.getThrowable().getMessage(), status.getThrowable());
        }
      }
      stream.flush();
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  /** Returns once all events are on disk. */
  @Override
  public synchronized void close() {
    try (channel) {
      if (channel.isOpen()) {
        channel.force(false);
      }
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  private static UncheckedIOException cannotWrite(Path file, IOException cause) {
    return Io.cannot("write " + file, cause);
  }

  private static final class JsonLines extends EncoderBase<ILoggingEvent> {
    @Override
    public byte[] encode(ILoggingEvent event) {
      return (Json.line(event.getArgumentArray()[0]) + "\n").getBytes(UTF_8);
    }

    @Override
    public byte[] headerBytes() {
      return new byte[0];
    }

    @Override
    public byte[] footerBytes() {
      return new byte[0];
    }
  }
}
