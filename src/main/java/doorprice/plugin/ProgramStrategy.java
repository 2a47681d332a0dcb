package doorprice.plugin;

import doorprice.journal.Agents;
import doorprice.market.Bracket;
import doorprice.market.Supplier;
import doorprice.market.SupplyCurve;
import doorprice.strategy.OwnLine;
import doorprice.strategy.PastOffer;
import doorprice.strategy.StrategyCalls;
import doorprice.strategy.StrategySource;
import doorprice.strategy.SupplierStrategy;
import doorprice.strategy.Turn;
import doorprice.support.Json;
import doorprice.support.PluginDiagnostics;
import doorprice.support.RunFailedException;
import java.util.List;
import java.util.Map;

/**
 * One game of a strategy that is a program. One process takes the turns of all its followers, and a
 * turn holds all that the program needs, so it need keep nothing. Within a version of the protocol,
 * fields may be added but never changed.
 */
final class ProgramStrategy implements SupplierStrategy, PluginDiagnostics.Forwarding {
  /** The fields of each type of message that the program may send. */
  static final Map<String, List<String>> FIELDS =
      Map.of(
          "hello",
          List.of("protocol", "parameters"),
          "offer",
          List.of("supplier", "round", "tons"));

  private record TurnMessage(
      String type,
      int round,
      double hours,
      long seed,
      Map<String, String> parameters,
      Supplier supplier,
      List<LineMessage> lines) {}

  private record LineMessage(
      String feedstock,
      double price,
      double bestTons,
      double maxTons,
      double haulage,
      List<Bracket> brackets,
      List<SupplyCurve.Step> steps,
      PastOffer last) {
    static LineMessage of(OwnLine line) {
      SupplyCurve curve = line.curve();
      return new LineMessage(
          line.feedstock(),
          line.price(),
          line.tonsAt(line.price()),
          line.maxTons(),
          curve.haulage(),
          curve.brackets(),
          curve.steps(),
          line.last());
    }
  }

  private final String agent;
  private final ProgramSession session;
  private boolean opened;

  private ProgramStrategy(ProgramGreeting greeting) {
    agent = Agents.strategy(greeting.program().name());
    session = new ProgramSession(greeting, FIELDS);
  }

  static StrategySource load(Program program) {
    var greeting = ProgramGreeting.hear(PluginKind.STRATEGY, program, ProgramGreeting.TIME_ALLOWED);
    return StrategySource.shared(program.name(), () -> new ProgramStrategy(greeting));
  }

  @Override
  public Map<String, Double> offer(Turn turn) {
    try {
      if (!opened) {
        opened = true;
        session.open(turn.parameters().keySet());
      }
      session.send(
          Json.line(
              new TurnMessage(
                  "turn",
                  turn.round(),
                  turn.hours(),
                  turn.seed(),
                  turn.parameters(),
                  turn.supplier(),
                  turn.lines().stream().map(LineMessage::of).toList())));
      Map<String, Double> tons = session.receive().offerFor(turn);
      session.turnEnded();
      return tons;
    } catch (ProgramException e) {
      throw new RunFailedException(
          agent, "failed " + StrategyCalls.placeOf(turn) + ": the program " + e.getMessage());
    }
  }

  @Override
  public PluginDiagnostics diagnostics() {
    return session;
  }

  @Override
  public void close() {
    session.close();
  }
}
