package doorprice.plugin;

import doorprice.journal.Agents;
import doorprice.strategy.StrategyCalls;
import doorprice.strategy.StrategySource;
import doorprice.strategy.SupplierStrategy;
import doorprice.strategy.Turn;
import doorprice.support.PluginDiagnostics;
import doorprice.support.RunFailedException;
import java.util.List;
import java.util.Map;

/** One game of a strategy that is a program. One process takes the turns of all its followers. */
final class ProgramStrategy implements SupplierStrategy, PluginDiagnostics.Forwarding {
  /** The fields of each type of message that the program may send. */
  static final Map<String, List<String>> FIELDS =
      Map.of(
          "hello",
          List.of("protocol", "parameters", "remembers"),
          "offer",
          List.of("supplier", "round", "tons"));

  private final String agent;
  private final ProgramSession session;
  private boolean opened;

  private ProgramStrategy(ProgramGreeting greeting) {
    agent = Agents.strategy(greeting.program().name());
    session = new ProgramSession(agent, greeting, FIELDS);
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
      session.beginTurn(List.of(StrategyProtocol.turn(turn)));
      Map<String, Double> tons = session.receive().offerFor(turn);
      session.turnEnded();
      return tons;
    } catch (ProgramException e) {
      throw new RunFailedException(
          agent, "failed " + StrategyCalls.placeOf(turn) + ": the program " + e.getMessage());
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

  @Override
  public void close() {
    session.close();
  }
}
