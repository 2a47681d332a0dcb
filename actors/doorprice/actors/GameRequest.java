package doorprice.actors;

import doorprice.comparison.ReferenceSolutions;
import doorprice.game.Observer;
import doorprice.journal.EventLog;
import doorprice.policy.PolicySource;
import doorprice.scenario.Scenario;
import doorprice.strategy.StrategySource;
import doorprice.support.MadeBy;
import doorprice.support.OutputFolder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A game to play, with more than the API's {@link Simulator#play} can be told.
 *
 * @param stored null to search for everything
 * @param solutions null for the simulator's
 */
public record GameRequest(
    Scenario scenario,
    PolicySource policy,
    StrategySource strategy,
    MadeBy madeBy,
    @Nullable StoredResults stored,
    @Nullable ReferenceSolutions solutions) {
  public GameRequest(
      Scenario scenario,
      PolicySource policy,
      StrategySource strategy,
      MadeBy madeBy,
      @Nullable StoredResults stored) {
    this(
        scenario,
        policy,
        strategy,
        madeBy,
        stored,
        stored == null
            ? null
            : ReferenceSolutions.known(scenario, stored.central(), stored.equilibrium()));
  }

  /** Starts the game. If it is given a folder, it claims it, and is recorded there. */
  public Game start(Simulator simulator, @Nullable Path folder, Observer observer) {
    if (folder == null) {
      return startInHeldFolder(simulator, null, observer);
    }
    OutputFolder claimed = OutputFolder.claim(folder, EventLog.SUMMARY_FILE);
    try {
      return simulator.play(this, folder, observer, claimed::close);
    } catch (RuntimeException | Error e) {
      claimed.close();
      throw e;
    }
  }

  /** The same, for a caller that holds the folder for longer than this game. */
  public Game startInHeldFolder(Simulator simulator, @Nullable Path folder, Observer observer) {
    return simulator.play(this, folder, observer, () -> {});
  }
}
