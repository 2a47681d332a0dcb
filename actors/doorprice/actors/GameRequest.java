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

  /** The same players on another scenario, which the simulator solves. */
  public GameRequest on(Scenario other) {
    return new GameRequest(other, policy, strategy, madeBy, null);
  }

  public GameRequest with(PolicySource other) {
    return new GameRequest(scenario, other, strategy, madeBy, stored, solutions);
  }

  /** For a turn: unless its solutions are known, it shares the central plan of its buyer alone. */
  public GameRequest sharing(ReferenceSolutions alone) {
    return solutions == null
        ? new GameRequest(scenario, policy, strategy, madeBy, stored, alone.amongRivals(scenario))
        : this;
  }

  /** A simulator may have solved the scenario for another game already. */
  public static ReferenceSolutions solutionsOf(Scenario scenario, Simulator simulator) {
    return simulator.solutionsOf(scenario);
  }

  /** Starts the game. If it is given a folder, it claims it, and is recorded there. */
  public Game start(Simulator simulator, @Nullable Path folder, Observer observer) {
    return start(simulator, folder, observer, new Lifetime());
  }

  /** The same, with agents whose life may be longer than this game. */
  public Game start(
      Simulator simulator, @Nullable Path folder, Observer observer, Lifetime lifetime) {
    if (folder == null) {
      return simulator.play(this, null, observer, lifetime, () -> {});
    }
    OutputFolder claimed = OutputFolder.claim(folder, EventLog.SUMMARY_FILE);
    try {
      return simulator.play(this, folder, observer, lifetime, claimed::close);
    } catch (RuntimeException | Error e) {
      claimed.close();
      throw e;
    }
  }

  /** The same, for a caller that holds the folder for longer than this game. */
  public Game startInHeldFolder(Simulator simulator, @Nullable Path folder, Observer observer) {
    return simulator.play(this, folder, observer, new Lifetime(), () -> {});
  }
}
