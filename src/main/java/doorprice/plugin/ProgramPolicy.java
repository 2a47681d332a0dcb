package doorprice.plugin;

import doorprice.journal.Agents;
import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.policy.Move;
import doorprice.policy.Negotiation;
import doorprice.policy.PolicySource;
import doorprice.policy.Round;
import doorprice.support.BadInputException;
import doorprice.support.RunFailedException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One game of a program that speaks JSON lines, in a process that starts with the first move. */
final class ProgramPolicy implements Plugin {
  private static final Duration GREETING_TIME = Duration.ofSeconds(30);

  private final Program program;
  private final boolean informed;
  private final ProgramParameters parameters;
  private final ProgramWarnings warnings = new ProgramWarnings();
  private @Nullable ProgramProcess child;
  private boolean closed;
  private volatile boolean moving;

  private ProgramPolicy(Program program, boolean informed, ProgramParameters parameters) {
    this.parameters = parameters;
    this.program = program;
    this.informed = informed;
  }

  static PolicySource load(Program program) {
    return load(program, GREETING_TIME);
  }

  /** Starts the program once, to see that it works and to learn whether it is informed. */
  static PolicySource load(Program program, Duration greetingTime) {
    var silence = new CompletableFuture<Boolean>();
    var likelyCause = new AtomicReference<String>();
    try {
      ProgramProcess probe = ProgramProcess.start(program, remark -> {});
      // This trial process is killed when its time is up, or as soon as it has spoken.
      var killing =
          silence
              .completeOnTimeout(true, greetingTime.toMillis(), TimeUnit.MILLISECONDS)
              .thenRun(
                  () -> {
                    likelyCause.set(probe.likelyCauseOfSilence());
                    probe.kill();
                  });
      try {
        ProgramMessage hello = ProgramMessage.parse(probe.receive());
        boolean informed = hello.declaresInformed();
        var parameters = new ProgramParameters(program, hello);
        return Plugin.source(
            program.name(), informed, () -> new ProgramPolicy(program, informed, parameters));
      } finally {
        silence.complete(false);
        killing.join();
      }
    } catch (ProgramException e) {
      String reason =
          silence.getNow(false)
              ? ("did not say hello within " + greetingTime.toSeconds() + " s; before it reads")
                  + (" anything it must write the line " + PolicyProtocol.HELLO + " and flush it; ")
                  + likelyCause.get()
              : e.getMessage();
      throw new BadInputException(program.name() + ": the program " + reason);
    }
  }

  @Override
  public Move next(Negotiation negotiation, @Nullable Market market) {
    moving = true;
    try {
      ProgramProcess running = running();
      if (negotiation.round() == 1) {
        ProgramMessage hello = ProgramMessage.parse(running.receive());
        if (hello.declaresInformed() != informed) {
          throw hello.wrong("it must be informed in every game or in none");
        }
        warnings.checkFields(hello);
        warnings.checkParameters(negotiation.parameters().keySet(), parameters);
        running.send(PolicyProtocol.start(negotiation, market));
      }
      running.send(PolicyProtocol.turn(negotiation));
      Move move = awaitMove(running, negotiation);
      moving = false;
      return move;
    } catch (ProgramException e) {
      throw new RunFailedException(
          Agents.POLICY,
          "failed in round " + negotiation.round() + ": the program " + e.getMessage());
    }
  }

  @Override
  public List<String> warnings() {
    return warnings.all();
  }

  @Override
  public synchronized Optional<String> likelyCauseOfTimeout() {
    return Optional.ofNullable(child).map(ProgramProcess::likelyCauseOfSilence);
  }

  private synchronized ProgramProcess running() throws ProgramException {
    if (closed) {
      throw new ProgramException("was stopped");
    }
    if (child == null) {
      child = ProgramProcess.start(program, remark -> System.err.println(remark));
    }
    return child;
  }

  private Move awaitMove(ProgramProcess child, Negotiation negotiation) throws ProgramException {
    while (true) {
      ProgramMessage message = ProgramMessage.parse(child.receive());
      warnings.checkFields(message);
      switch (message.type()) {
        case "post" -> {
          return Move.post(message.prices());
        }
        case "stop" -> {
          return Move.stop(message.reason());
        }
        default -> child.send(PolicyProtocol.answer(answer(message, negotiation)));
      }
    }
  }

  private static Optional<Round> answer(ProgramMessage question, Negotiation negotiation)
      throws ProgramException {
    Catalog catalog = negotiation.catalog();
    try {
      return switch (question.type()) {
        case "what-if" ->
            Optional.of(negotiation.whatIf(question.prices(), question.offersByLine(catalog)));
        case "best-prices-if" -> negotiation.bestPricesIf(question.supply(catalog), question.gap());
        default -> throw question.wrong("type must be post, stop, what-if or best-prices-if");
      };
    } catch (IllegalArgumentException e) {
      throw question.wrong(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void close() {
    ProgramProcess running;
    synchronized (this) {
      running = closed ? null : child;
      closed = true;
    }
    if (running == null) {
      return;
    }
    // A program that hangs or has broken the protocol gets no time to finish.
    if (moving) {
      running.kill();
    } else {
      running.finish();
    }
  }
}
