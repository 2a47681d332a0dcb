package doorprice.plugin;

import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.support.Json;
import doorprice.support.PluginDiagnostics;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One game of a program that speaks JSON lines, in a process that starts with its first turn. */
final class ProgramSession implements PluginDiagnostics {
  private final ProgramGreeting greeting;
  private final ProgramWarnings warnings;
  private @Nullable ProgramProcess child;
  private boolean closed;
  private volatile boolean answering;

  /** {@code fields} are those of each type of message that the program may send. */
  ProgramSession(ProgramGreeting greeting, Map<String, List<String>> fields) {
    this.greeting = greeting;
    warnings = new ProgramWarnings(fields);
  }

  /** Starts the process and hears its hello. {@code parameters} are the names that were given. */
  void open(Set<String> parameters) throws ProgramException {
    answering = true;
    ProgramMessage hello = receive();
    if (hello.declaresInformed() != greeting.informed()) {
      throw hello.wrong("it must be informed in every game or in none");
    }
    warnings.checkParameters(parameters, greeting.parameters());
  }

  void send(ObjectNode message) throws ProgramException {
    answering = true;
    running().send(Json.line(message));
  }

  ProgramMessage receive() throws ProgramException {
    ProgramMessage message = ProgramMessage.parse(running().receive());
    warnings.checkFields(message);
    return message;
  }

  /** Notes that the program has ended its turn as it should. */
  void turnEnded() {
    answering = false;
  }

  @Override
  public List<String> warnings() {
    return warnings.all();
  }

  @Override
  public synchronized Optional<String> likelyCauseOfTimeout() {
    return Optional.ofNullable(child).map(ProgramProcess::likelyCauseOfSilence);
  }

  /** Sends a last line, and waits for the program to exit. */
  void sendLast(ObjectNode message, Duration allowed) throws ProgramException {
    ProgramProcess running = running();
    running.send(Json.line(message));
    OptionalInt status = running.finish(allowed);
    if (status.isEmpty()) {
      throw new ProgramException(
          "was still running after negotiation.timeout-seconds, and was killed");
    }
    if (status.getAsInt() != 0) {
      throw new ProgramException("exited with status " + status.getAsInt());
    }
  }

  private synchronized ProgramProcess running() throws ProgramException {
    if (closed) {
      throw new ProgramException("was stopped");
    }
    if (child == null) {
      child = ProgramProcess.start(greeting.program(), remark -> System.err.println(remark));
    }
    return child;
  }

  void close() {
    ProgramProcess running;
    synchronized (this) {
      running = closed ? null : child;
      closed = true;
    }
    if (running == null) {
      return;
    }
    // A program that hangs or has broken the protocol gets no time to finish.
    if (answering) {
      running.kill();
    } else {
      running.finish(ProgramProcess.TIME_TO_EXIT);
    }
  }
}
