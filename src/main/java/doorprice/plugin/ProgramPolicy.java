package doorprice.plugin;

import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.journal.Agents;
import doorprice.journal.Summary;
import doorprice.market.Market;
import doorprice.policy.Move;
import doorprice.policy.Negotiation;
import doorprice.policy.PolicySource;
import doorprice.support.PluginDiagnostics;
import doorprice.support.RunFailedException;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One game of a policy that is a program. */
final class ProgramPolicy implements PolicyPlugin, PluginDiagnostics.Forwarding {
  private final ProgramSession session;
  private final boolean toldResult;
  private boolean opened;

  private ProgramPolicy(ProgramGreeting greeting, boolean toldResult) {
    this.toldResult = toldResult;
    session = new ProgramSession(Agents.POLICY, greeting, PolicyProtocol.FIELDS);
  }

  static PolicySource load(Program program) {
    return load(program, ProgramGreeting.TIME_ALLOWED);
  }

  static PolicySource load(Program program, Duration greetingTime) {
    var greeting = ProgramGreeting.hear(PluginKind.POLICY, program, greetingTime);
    return greeting.asksForResults()
        ? new PolicySource(
            program.name(), new LearningProgram(source(greeting, true), source(greeting, false)))
        : source(greeting, false);
  }

  private static PolicySource source(ProgramGreeting greeting, boolean toldResult) {
    return PolicyPlugin.source(
        greeting.program().name(),
        greeting.informed(),
        () -> new ProgramPolicy(greeting, toldResult));
  }

  @Override
  public Move next(Negotiation negotiation, @Nullable Market market) {
    try {
      boolean begins = !opened || (remembers() && negotiation.round() == 1);
      if (!opened) {
        opened = true;
        session.open(negotiation.parameters().keySet());
      }
      ObjectNode turn = PolicyProtocol.turn(negotiation);
      session.beginTurn(
          begins ? List.of(PolicyProtocol.start(negotiation, market), turn) : List.of(turn));
      Move move = awaitMove(negotiation);
      session.turnEnded();
      return move;
    } catch (ProgramException e) {
      throw new RunFailedException(
          Agents.POLICY,
          "failed in round " + negotiation.round() + ": the program " + e.getMessage());
    }
  }

  @Override
  public boolean remembers() {
    return session.remembers();
  }

  @Override
  public PluginDiagnostics diagnostics() {
    return session;
  }

  private Move awaitMove(Negotiation negotiation) throws ProgramException {
    while (true) {
      ProgramMessage message = session.receive();
      switch (message.type()) {
        case "post" -> {
          return Move.post(message.prices(), message.reasonForPrices());
        }
        case "stop" -> {
          return Move.stop(message.reasonForStop());
        }
        default -> session.send(PolicyProtocol.answer(message, negotiation));
      }
    }
  }

  @Override
  public void gameEnded(Summary summary, Duration allowed) {
    if (!toldResult) {
      return;
    }
    OptionalInt status;
    try {
      status = session.endWith(PolicyProtocol.result(summary), allowed);
    } catch (ProgramException e) {
      throw session.failureAtEnd(e);
    }
    if (status.orElse(1) != 0) {
      // The summary that it was told cannot hold this.
      System.err.println(
          "warning: once told its result, the policy's program "
              + (status.isPresent()
                  ? "exited with status " + status.getAsInt()
                  : "was still running after negotiation.timeout-seconds, and was killed")
              + ", so it may have learned nothing");
    }
  }

  @Override
  public void close() {
    session.close();
  }
}
