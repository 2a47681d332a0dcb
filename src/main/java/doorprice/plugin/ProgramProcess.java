package doorprice.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import doorprice.support.BoundedLines;
import doorprice.support.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A running program, as lines to and from it. What else it prints is kept to explain a failure. */
final class ProgramProcess {
  private static final int MAX_REMARK_CHARS = 2_000;
  private static final int REMARKS_KEPT = 8;
  static final Duration TIME_TO_EXIT = Duration.ofSeconds(2);

  private final ProcessTree tree;
  private final Process process;
  private final BoundedLines messages;
  private final Thread errors;
  private final UnreadOutput unread;
  private final Consumer<String> echo;
  private final Deque<String> remarks = new ArrayDeque<>();

  private ProgramProcess(ProcessTree tree, UnreadOutput unread, Consumer<String> echo) {
    this.unread = unread;
    this.tree = tree;
    this.echo = echo;
    process = tree.process();
    messages = new BoundedLines(process.getInputStream());
    errors = daemon(this::echoErrors);
  }

  /** Starts the program; {@code echo} gets each line that is not a message. */
  static ProgramProcess start(Program program, Consumer<String> echo) throws ProgramException {
    try {
      var running =
          new ProgramProcess(
              ProcessTree.start(program.command()), new UnreadOutput(program.mayBuffer()), echo);
      running.errors.start();
      daemon(running::killLeftovers).start();
      return running;
    } catch (IOException e) {
      throw new ProgramException("could not be started: " + e.getMessage());
    }
  }

  void send(String line) {
    unread.clear();
    try {
      OutputStream in = process.getOutputStream();
      in.write((line + "\n").getBytes(UTF_8));
      in.flush();
    } catch (IOException e) {
      // It has stopped reading; receive() finds out whether it answered first, or why it ended.
      LoggerFactory.getLogger(ProgramProcess.class).debug("cannot write to a program", e);
    }
  }

  /** The next line that starts like a JSON object. It blocks until there is one, or a kill. */
  String receive() throws ProgramException {
    String message = nextMessage(true);
    if (message != null) {
      return message;
    }
    String end =
        exits(TIME_TO_EXIT) ? "exited with status " + process.exitValue() : "closed its output";
    throw new ProgramException(end + " without an answer" + lastRemarks());
  }

  /** The same, but null if the program has not begun one by now. */
  @Nullable String poll() throws ProgramException {
    String message = nextMessage(false);
    // An unbuffered print writes the end of its line separately, so that may still be to come.
    String unfinished = messages.unfinished();
    return message == null && isMessage(unfinished) ? unfinished : message;
  }

  private static boolean isMessage(String line) {
    return line.stripLeading().startsWith("{");
  }

  private @Nullable String nextMessage(boolean wait) throws ProgramException {
    try {
      String line;
      while ((line = wait ? messages.next() : messages.poll()) != null) {
        if (isMessage(line)) {
          return line;
        }
        unread.skippedOnStandardOutput(shortened(line));
        remark(line);
      }
    } catch (BoundedLines.TooLongException e) {
      throw new ProgramException("wrote " + e.getMessage());
    } catch (IOException e) {
      throw new ProgramException("could not be read: " + e.getMessage() + lastRemarks());
    }
    return null;
  }

  /** Why {@link #receive} may still be waiting. Any thread may ask. */
  String likelyCauseOfSilence() {
    return unread.likelyCauseOfSilence(messages.unfinished());
  }

  /**
   * Closes its input, gives it time to exit, and kills what is left. Returns its status, if it did.
   *
   * @param lastLines gets, on another thread, each line that it has left on standard output
   */
  OptionalInt finish(Duration allowed, Consumer<String> lastLines) {
    tree.noteDescendants();
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      LoggerFactory.getLogger(ProgramProcess.class).debug("cannot close a program's input", e);
    }
    // What it prints meanwhile would otherwise fill the pipe, and hold it up.
    Thread rest = daemon(() -> echoRest(lastLines));
    rest.start();
    try {
      return exits(allowed, rest) ? OptionalInt.of(process.exitValue()) : OptionalInt.empty();
    } finally {
      kill();
    }
  }

  void kill() {
    tree.kill();
  }

  private boolean exits(Duration allowed, Thread... otherReaders) {
    try {
      boolean exited = process.waitFor(allowed.toMillis(), TimeUnit.MILLISECONDS);
      if (exited) {
        errors.join(TIME_TO_EXIT.toMillis());
        for (Thread reader : otherReaders) {
          reader.join(TIME_TO_EXIT.toMillis());
        }
      }
      return exited;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  // Children that outlive a crash would hold its output open, and the crash would pass for a hang.
  private void killLeftovers() {
    try {
      process.waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    kill();
  }

  // In pieces, as a bar of progress may never end its line.
  private void echoErrors() {
    try (Reader in = new BufferedReader(new InputStreamReader(process.getErrorStream(), UTF_8))) {
      String piece;
      while ((piece = nextPiece(in)) != null) {
        unread.printedOnStandardError(piece);
        remark(piece);
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(ProgramProcess.class).debug("cannot read a program's errors", e);
    }
  }

  private static @Nullable String nextPiece(Reader in) throws IOException {
    var piece = new StringBuilder();
    int c = 0;
    while (piece.length() < MAX_REMARK_CHARS && (c = in.read()) >= 0 && c != '\n') {
      piece.append((char) c);
    }
    return c < 0 && piece.isEmpty() ? null : piece.toString();
  }

  private void echoRest(Consumer<String> note) {
    try {
      String line;
      while ((line = messages.next()) != null) {
        note.accept(line);
        remark(line);
      }
    } catch (BoundedLines.TooLongException e) {
      remark("(" + e.getMessage() + ")");
      echoRest(note);
    } catch (IOException e) {
      LoggerFactory.getLogger(ProgramProcess.class).debug("cannot read a program's output", e);
    }
  }

  private void remark(String line) {
    String safe = Text.printable(shortened(line).stripTrailing().replace("\t", "    "));
    echo.accept(safe);
    synchronized (remarks) {
      remarks.addLast(safe);
      if (remarks.size() > REMARKS_KEPT) {
        remarks.removeFirst();
      }
    }
  }

  private static String shortened(String line) {
    return line.substring(0, Math.min(line.length(), MAX_REMARK_CHARS));
  }

  private String lastRemarks() {
    synchronized (remarks) {
      return remarks.isEmpty() ? "" : "; it last printed:\n" + String.join("\n", remarks);
    }
  }

  private static Thread daemon(Runnable task) {
    var thread = new Thread(task, "plugin-program");
    thread.setDaemon(true);
    return thread;
  }
}
