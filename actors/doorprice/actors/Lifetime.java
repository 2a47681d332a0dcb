package doorprice.actors;

import doorprice.comparison.PlayedSeason;
import doorprice.policy.PricingPolicy;
import doorprice.strategy.StrategyCalls;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The life of a policy and a strategy: one game, or the games of a campaign, one after another.
 * Whoever makes it for several games closes it.
 */
public final class Lifetime implements AutoCloseable {
  final OpenInstances<PricingPolicy> policy =
      new OpenInstances<>(PricingPolicy::remembers, PricingPolicy::close);
  final OpenInstances<StrategyCalls> strategy =
      new OpenInstances<>(StrategyCalls::remembers, StrategyCalls::close);

  private @Nullable PlayedSeason lastSeason;
  private volatile boolean goesOn;

  /** Call it before each game. If another follows, the agents that remember outlive this one. */
  public void prepare(@Nullable PlayedSeason before, boolean anotherFollows) {
    lastSeason = before;
    goesOn = anotherFollows;
  }

  Optional<PlayedSeason> lastSeason() {
    return Optional.ofNullable(lastSeason);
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
