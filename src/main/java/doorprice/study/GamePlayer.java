package doorprice.study;

import doorprice.actors.Game;
import doorprice.actors.GameRequest;
import doorprice.actors.Simulator;
import doorprice.actors.StoredResults;
import doorprice.journal.Agents;
import doorprice.journal.Summary;
import doorprice.scenario.Scenario;
import doorprice.strategy.BuiltInStrategies;
import doorprice.strategy.StrategySource;
import doorprice.study.GameResult.Status;
import doorprice.support.BadInputException;
import doorprice.support.MadeBy;
import doorprice.support.RunFailedException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** Turns a job into its outcome, in the same way for a local thread, a worker and a rebuild. */
final class GamePlayer implements AutoCloseable {
  private static final long SIGNAL_GRACE_MILLIS = 200;
  private static final int MAX_ATTEMPTS = 5;

  private final Simulator simulator = Simulator.startForMatches();
  private final Shutdown shutdown = new Shutdown();

  /** Plays the game with every search, and records it if it is given a folder to use. */
  PlayedGame play(Job job, Scenario base, Players players, @Nullable Path folder)
      throws InterruptedException {
    return play(job, base, players, null, folder);
  }

  /**
   * The same, with stored results in place of the searches. It throws, and leaves no record, if the
   * files of the policy or the strategy are no longer those that were loaded.
   */
  PlayedGame play(
      Job job,
      Scenario base,
      Players players,
      @Nullable StoredResults stored,
      @Nullable Path folder)
      throws InterruptedException {
    // A file that was written during the game, and is now as before, may have differed meanwhile.
    for (int attempt = 1; ; attempt++) {
      var stamps = new LinkedHashMap<LoadedPlugin<?>, List<String>>();
      players.plugins().forEach(plugin -> stamps.put(plugin, plugin.requireUnchanged()));
      PlayedGame outcome = playOnce(job, base, players, stored, folder);
      Optional<LoadedPlugin<?>> written = writtenSince(stamps, folder);
      if (written.isEmpty()) {
        return outcome;
      }
      if (attempt == MAX_ATTEMPTS) {
        throw written
            .get()
            .failure(
                "has a file that is written again in every game, so its version is not known; name a file that the program writes as --option=FILE");
      }
    }
  }

  /** The first whose files were written. The game's record stays only if there is none. */
  private static Optional<LoadedPlugin<?>> writtenSince(
      Map<LoadedPlugin<?>, List<String>> stamps, @Nullable Path folder) {
    boolean oneVersion = false;
    try {
      Optional<LoadedPlugin<?>> written =
          stamps.keySet().stream()
              .filter(plugin -> !plugin.requireUnchanged().equals(stamps.get(plugin)))
              .findFirst();
      oneVersion = written.isEmpty();
      return written;
    } finally {
      if (!oneVersion && folder != null) {
        Folders.deleteRunFiles(folder);
      }
    }
  }

  private PlayedGame playOnce(
      Job job,
      Scenario base,
      Players players,
      @Nullable StoredResults stored,
      @Nullable Path folder)
      throws InterruptedException {
    MadeBy madeBy = Players.madeBy(players.plugins());
    var recorder = new GameRecorder(job, madeBy);
    PlayedGame outcome;
    try {
      Scenario scenario = base.with(job.settings());
      StrategySource strategy =
          players.strategy() == null ? BuiltInStrategies.of(scenario) : players.strategy().source();
      var request = new GameRequest(scenario, players.policy().source(), strategy, madeBy, stored);
      outcome =
          recorder.finished(
              await(request.startInHeldFolder(simulator, folder, recorder)), scenario);
    } catch (RunFailedException e) {
      outcome = recorder.failed(statusAfterFailureOf(e.agent()), String.valueOf(e.getMessage()));
      // Ctrl-C reaches a plug-in's own process too, perhaps first. That is not its failure.
      Thread.sleep(SIGNAL_GRACE_MILLIS);
    } catch (BadInputException e) {
      outcome = recorder.failed(Status.BAD_INPUT, String.valueOf(e.getMessage()));
    }
    shutdown.holdIfBegun();
    return outcome;
  }

  private static Status statusAfterFailureOf(String agent) {
    if (Agents.isStrategy(agent)) {
      return Status.STRATEGY_FAILED;
    }
    return agent.equals(Agents.POLICY) ? Status.POLICY_FAILED : Status.ERROR;
  }

  private static Summary await(Game game) throws InterruptedException {
    try {
      return game.summary().get();
    } catch (ExecutionException e) {
      return game.await();
    } catch (InterruptedException e) {
      game.cancel();
      throw e;
    }
  }

  @Override
  public void close() {
    shutdown.close();
    simulator.close();
  }
}
