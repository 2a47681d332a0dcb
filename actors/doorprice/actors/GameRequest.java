package doorprice.actors;

import doorprice.game.Observer;
import doorprice.policy.PolicySource;
import doorprice.scenario.Scenario;
import doorprice.strategy.StrategySource;
import doorprice.support.MadeBy;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A game to play, with more than the API's {@link Simulator#play} can be told.
 *
 * @param stored null to solve everything
 */
public record GameRequest(
    Scenario scenario,
    PolicySource policy,
    StrategySource strategy,
    MadeBy madeBy,
    @Nullable StoredResults stored) {

  /** Starts the game, and records it if it is given an empty folder. */
  public Game start(Simulator simulator, @Nullable Path folder, Observer observer) {
    return simulator.play(this, folder, observer);
  }
}
