package doorprice.plugin;

import doorprice.journal.Agents;
import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.policy.Move;
import doorprice.policy.Negotiation;
import doorprice.policy.PolicySource;
import doorprice.policy.Round;
import doorprice.support.PluginDiagnostics;
import doorprice.support.RunFailedException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One game of a policy that is a program. */
final class ProgramPolicy implements PolicyPlugin, PluginDiagnostics.Forwarding {
  private final ProgramSession session;

  private ProgramPolicy(ProgramGreeting greeting) {
    session = new ProgramSession(greeting, PolicyProtocol.FIELDS);
  }

  static PolicySource load(Program program) {
    return load(program, ProgramGreeting.TIME_ALLOWED);
  }

  static PolicySource load(Program program, Duration greetingTime) {
    var greeting = ProgramGreeting.hear(PluginKind.POLICY, program, greetingTime);
    return PolicyPlugin.source(
        program.name(), greeting.informed(), () -> new ProgramPolicy(greeting));
  }

  @Override
  public Move next(Negotiation negotiation, @Nullable Market market) {
    try {
      if (negotiation.round() == 1) {
        session.open(negotiation.parameters().keySet());
        session.send(PolicyProtocol.start(negotiation, market));
      }
      session.send(PolicyProtocol.turn(negotiation));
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
        default -> session.send(PolicyProtocol.answer(answer(message, negotiation)));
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
    session.close();
  }
}
