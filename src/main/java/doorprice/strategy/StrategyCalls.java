package doorprice.strategy;

import doorprice.support.PluginDiagnostics;
import doorprice.support.RunFailedException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Asks one negotiation's strategy for its followers' offers, and checks them. The turns are taken
 * in a fixed order, so that a run repeats even if the followers share a process or a static field.
 */
public final class StrategyCalls {
  private final String agent;
  private final SupplierStrategy strategy;
  private volatile @Nullable Turn current;

  /** This may run the strategy's code. An invalid offer ends the game, as this agent's failure. */
  public StrategyCalls(StrategySource source, String agent) {
    this.agent = agent;
    strategy = source.create();
  }

  /** For each turn, the tons of each line. */
  public List<double[]> offers(List<Turn> turns) {
    return turns.stream().map(this::offer).toList();
  }

  private double[] offer(Turn turn) {
    current = turn;
    Map<String, Double> offer = strategy.offer(turn);
    if (offer == null) {
      throw new RunFailedException(agent, "returned null " + placeOf(turn));
    }
    try {
      return checked(turn, offer);
    } catch (IllegalArgumentException e) {
      // If a program has answered too often, this offer was meant for another turn.
      endAndCheck();
      throw new RunFailedException(agent, String.valueOf(e.getMessage()));
    } catch (ClassCastException e) {
      throw new RunFailedException(
          agent, "returned, " + placeOf(turn) + ", no map of names to doubles");
    }
  }

  /**
   * An offer's tons for each line.
   *
   * @throws IllegalArgumentException with a phrase that continues the strategy's name
   */
  public static double[] checked(Turn turn, Map<String, Double> offer) {
    try {
      return turn.checked(offer);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("offered, " + placeOf(turn) + ", " + e.getMessage(), e);
    }
  }

  /** As in "in round 3 for supplier 45001". */
  public static String placeOf(Turn turn) {
    return "in round " + turn.round() + " for supplier " + turn.supplier().id();
  }

  /** Where the strategy is, and why it may be overdue. Any thread may ask. */
  public Optional<String> likelyCauseOfTimeout() {
    return Optional.ofNullable(current)
        .map(
            turn ->
                "it was "
                    + placeOf(turn)
                    + PluginDiagnostics.of(strategy)
                        .likelyCauseOfTimeout()
                        .map(cause -> "; " + cause)
                        .orElse(""));
  }

  public List<String> warnings() {
    return PluginDiagnostics.of(strategy).warnings();
  }

  /** After the last turn; see {@link PluginDiagnostics#endAndCheck}. */
  public void endAndCheck() {
    PluginDiagnostics.of(strategy).endAndCheck();
  }

  public boolean remembers() {
    return strategy.remembers();
  }

  public void close() {
    strategy.close();
  }
}
