package doorprice.actors;

import doorprice.comparison.PlayedRun;
import doorprice.journal.Event;
import doorprice.policy.PricingPolicy;
import doorprice.strategy.StrategyCalls;
import doorprice.support.PluginDiagnostics;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The life of one buyer's policy and of the suppliers' strategy: one game, or the games of a
 * campaign, one after another. Whoever makes it for several games closes it.
 */
public final class Lifetime implements AutoCloseable {
  final OpenInstances<PricingPolicy> policy =
      new OpenInstances<>(PricingPolicy::remembers, PricingPolicy::close);
  final OpenInstances<StrategyCalls> strategy;

  private @Nullable PlayedRun lastSeason;
  private int turn = 1;
  private volatile boolean goesOn;
  private volatile List<Event.OfLine> holds = List.of();

  public Lifetime() {
    strategy = new OpenInstances<>(StrategyCalls::remembers, StrategyCalls::close);
  }

  /** Another buyer's, who meets the same suppliers. */
  public Lifetime(Lifetime other) {
    strategy = other.strategy;
  }

  /** Call it before each game. If another follows, the agents that remember outlive this one. */
  public void prepare(@Nullable PlayedRun before, int ownTurn, boolean anotherFollows) {
    turn = ownTurn;
    holds = List.of();
    lastSeason = before;
    goesOn = anotherFollows;
  }

  Optional<PlayedRun> lastSeason() {
    return Optional.ofNullable(lastSeason);
  }

  /** What the suppliers hold for the last game's deal, and whom that outbid. */
  public List<Event.OfLine> holds() {
    return holds;
  }

  void hold(List<Event.OfLine> events) {
    holds = events;
  }

  int turn() {
    return turn;
  }

  /**
   * Ends the agents that were kept for a game that did not follow. It throws if a program answered
   * more than it was asked.
   */
  public void end() {
    policy.kept().ifPresent(kept -> PluginDiagnostics.of(kept).endAndCheck());
    strategy.kept().ifPresent(StrategyCalls::endAndCheck);
  }

  boolean goesOn() {
    return goesOn;
  }

  @Override
  public void close() {
    policy.close();
    strategy.close();
  }
}
