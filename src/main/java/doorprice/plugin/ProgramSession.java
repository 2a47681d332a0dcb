package doorprice.plugin;

import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.support.Json;
import doorprice.support.PluginDiagnostics;
import doorprice.support.RunFailedException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One game of a program that speaks JSON lines, in a process that starts with its first turn. */
final class ProgramSession implements PluginDiagnostics {
  private static final String ONE_ANSWER = "it is an answer too many; write one for each turn";

  private final String agent;
  private final ProgramGreeting greeting;
  private final Set<String> types;
  private final ProgramWarnings warnings;
  private @Nullable ProgramProcess child;
  private boolean closed;
  private volatile boolean answering;
  private volatile boolean stopped;
  private long turnBegan;
  private long slowestTurnNanos;

  /** {@code fields} are those of each type of message that the program may send. */
  ProgramSession(String agent, ProgramGreeting greeting, Map<String, List<String>> fields) {
    this.agent = agent;
    this.greeting = greeting;
    types = fields.keySet();
    warnings = new ProgramWarnings(fields);
  }

  boolean remembers() {
    return greeting.remembers();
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

  /**
   * Sends what begins a turn. An answer need not name its turn, so one too many shows only as a
   * message that waits here, or is left at the {@link #end}.
   */
  void beginTurn(List<ObjectNode> messages) throws ProgramException {
    answering = true;
    String early = running().poll();
    if (early != null) {
      throw ProgramMessage.parse(early).wrong(ONE_ANSWER);
    }
    turnBegan = System.nanoTime();
    for (ObjectNode message : messages) {
      send(message);
    }
  }

  void send(ObjectNode message) throws ProgramException {
    running().send(Json.line(message));
  }

  ProgramMessage receive() throws ProgramException {
    ProgramMessage message = ProgramMessage.parse(running().receive());
    warnings.checkFields(message);
    stopped = message.type().equals("stop");
    return message;
  }

  /** Notes that the program has ended its turn as it should. */
  void turnEnded() {
    slowestTurnNanos = Math.max(slowestTurnNanos, System.nanoTime() - turnBegan);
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

  @Override
  public void endAndCheck() {
    try {
      // A program that is one answer ahead is still working on the last turn.
      end(ProgramProcess.TIME_TO_EXIT.plusNanos(slowestTurnNanos));
    } catch (ProgramException e) {
      throw failureAtEnd(e);
    }
  }

  RunFailedException failureAtEnd(ProgramException cause) {
    return new RunFailedException(
        agent, "failed after its last turn: the program " + cause.getMessage());
  }

  /** Sends a last line, unless an answer too many waits, and then does as {@link #end}. */
  OptionalInt endWith(ObjectNode message, Duration allowed) throws ProgramException {
    ProgramProcess running = running();
    // A program that no longer reads would block the sending for ever.
    CompletableFuture<Void> watchdog =
        CompletableFuture.runAsync(
            running::kill,
            CompletableFuture.delayedExecutor(
                allowed.plus(ProgramProcess.TIME_TO_EXIT).toMillis(), TimeUnit.MILLISECONDS));
    try {
      beginTurn(List.of(message));
      return end(allowed);
    } finally {
      watchdog.cancel(false);
    }
  }

  /** Returns its status, if it exits in the time allowed. It throws if an answer is left over. */
  private OptionalInt end(Duration allowed) throws ProgramException {
    ProgramProcess running = takeChild();
    if (running == null) {
      return OptionalInt.empty();
    }
    var surplus = new AtomicReference<@Nullable ProgramMessage>();
    OptionalInt status =
        running.finish(
            allowed, line -> asSurplus(line).ifPresent(one -> surplus.compareAndSet(null, one)));

    ProgramMessage first = surplus.get();
    if (first != null) {
      throw first.wrong(ONE_ANSWER);
    }
    return status;
  }

  /** On its way out a program may print notes, even in JSON, and may stop if it has not yet. */
  private Optional<ProgramMessage> asSurplus(String line) {
    ProgramMessage message;
    try {
      message = ProgramMessage.parse(line);
    } catch (ProgramException note) {
      return Optional.empty();
    }
    if (message.type().equals("stop") && !stopped) {
      stopped = true;
      return Optional.empty();
    }
    return types.contains(message.type()) ? Optional.of(message) : Optional.empty();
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

  /** The process, for the one caller that is to end it. */
  private synchronized @Nullable ProgramProcess takeChild() {
    ProgramProcess running = closed ? null : child;
    closed = true;
    return running;
  }

  void close() {
    ProgramProcess running = takeChild();
    if (running == null) {
      return;
    }
    // A program that hangs or has broken the protocol gets no time to finish.
    if (answering) {
      running.kill();
    } else {
      running.finish(ProgramProcess.TIME_TO_EXIT, line -> {});
    }
  }
}
