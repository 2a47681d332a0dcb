package doorprice.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.actors.Game;
import doorprice.actors.Simulator;
import doorprice.game.Observer;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.journal.Summary;
import doorprice.scenario.Scenario;
import doorprice.strategy.BuiltInStrategies;
import doorprice.strategy.StrategySource;
import doorprice.study.GameResult.Improvement;
import doorprice.study.GameResult.Status;
import doorprice.support.BadInputException;
import doorprice.support.Json;
import doorprice.support.RunFailedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** Turns a job into its outcome, in the same way for a local thread, a worker and a replay. */
final class GamePlayer implements AutoCloseable {
  private static final long SIGNAL_GRACE_MILLIS = 200;
  private static final int MAX_ATTEMPTS = 5;

  private final Simulator simulator;
  private final Shutdown shutdown = new Shutdown();

  GamePlayer() {
    this(Simulator.startForMatches());
  }

  /** It closes the simulator when it is closed. */
  GamePlayer(Simulator simulator) {
    this.simulator = simulator;
  }

  /**
   * Plays the game, and records it if it is given an empty folder. It throws, and leaves no record,
   * if the files of the policy or the strategy are no longer those that were loaded.
   */
  GameResult play(Job job, Scenario base, Players players, @Nullable Path folder)
      throws InterruptedException {
    // A file that was written during the game, and is now as before, may have differed meanwhile.
    for (int attempt = 1; ; attempt++) {
      var stamps = new LinkedHashMap<LoadedPlugin<?>, List<String>>();
      players.plugins().forEach(plugin -> stamps.put(plugin, plugin.requireUnchanged()));
      GameResult outcome = playOnce(job, base, players, folder);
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
        Folders.clear(folder);
      }
    }
  }

  private GameResult playOnce(Job job, Scenario base, Players players, @Nullable Path folder)
      throws InterruptedException {
    var tracker = new RoundTracker(job.game());
    GameResult outcome;
    try {
      Scenario scenario = base.with(job.settings());
      StrategySource strategy =
          players.strategy() == null ? BuiltInStrategies.of(scenario) : players.strategy().source();
      Summary summary =
          await(simulator.play(scenario, players.policy().source(), strategy, folder, tracker));
      Status status = summary.deal() == null ? Status.NO_AGREEMENT : Status.AGREED;
      outcome = tracker.end(status, summary.stopReason(), slim(summary, scenario));
    } catch (RunFailedException e) {
      outcome = tracker.end(statusAfterFailureOf(e.agent()), String.valueOf(e.getMessage()), null);
      // Ctrl-C reaches a plug-in's own process too, perhaps first. That is not its failure.
      Thread.sleep(SIGNAL_GRACE_MILLIS);
    } catch (BadInputException e) {
      outcome = tracker.end(Status.BAD_INPUT, String.valueOf(e.getMessage()), null);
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

  // Purchases grow with the market, and names of folders differ between hosts.
  private static Summary slim(Summary summary, Scenario scenario) {
    ObjectNode tree = Json.MAPPER.valueToTree(summary);
    for (String part : List.of("deal", "central", "equilibrium")) {
      if (tree.get(part) instanceof ObjectNode node) {
        node.putArray("purchases");
      }
    }
    tree.putNull("run").put("scenario", "").put("note", "");
    var warnings = new ArrayList<>(summary.warnings());
    warnings.removeAll(scenario.warnings());
    warnings.forEach(tree.putArray("warnings")::add);
    return Json.MAPPER.convertValue(tree, Summary.class);
  }

  @Override
  public void close() {
    shutdown.close();
    simulator.close();
  }

  /** Keeps what a summary lacks: the way to the deal, and how far a failed game got. */
  private static final class RoundTracker implements Observer {
    private final int game;
    private final List<Improvement> improvements = new ArrayList<>();
    private boolean informed;
    private int rounds;

    RoundTracker(int game) {
      this.game = game;
    }

    @Override
    public synchronized void recorded(List<Event> events) {
      for (Event event : events) {
        if (event instanceof Event.RunStarted start) {
          informed = start.informed();
        } else if (event instanceof Event.Purchase purchase) {
          rounds = purchase.round();
          if (purchase.best()) {
            improvements.add(new Improvement(rounds, purchase.cost()));
          }
        }
      }
    }

    synchronized GameResult end(Status status, String reason, @Nullable Summary summary) {
      return summary == null
          ? GameResult.unfinished(game, status, reason, informed, rounds)
          : new GameResult(
              game,
              status,
              reason,
              informed,
              summary.rounds(),
              summary,
              List.copyOf(improvements),
              WhoSells.CURRENT);
    }
  }
}
