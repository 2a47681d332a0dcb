package doorprice.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.actors.Game;
import doorprice.actors.Simulator;
import doorprice.game.Observer;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.journal.Summary;
import doorprice.scenario.Scenario;
import doorprice.study.GameResult.Improvement;
import doorprice.study.GameResult.Status;
import doorprice.support.BadInputException;
import doorprice.support.Json;
import doorprice.support.RunFailedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** Turns a job into its outcome, in the same way for a local thread, a worker and a replay. */
final class GamePlayer implements AutoCloseable {
  private static final long SIGNAL_GRACE_MILLIS = 200;
  private static final int MAX_ATTEMPTS = 5;

  private final Simulator simulator = Simulator.startForMatches();
  private final Shutdown shutdown = new Shutdown();

  /**
   * Plays the game, and records it if it is given an empty folder. It throws, and leaves no record,
   * if the policy's files are no longer those that were loaded.
   */
  GameResult play(Job job, Scenario base, LoadedPolicy policy, @Nullable Path folder)
      throws InterruptedException {
    // A file that was written during the game, and is now as before, may have differed meanwhile.
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      List<String> before = policy.requireUnchanged();
      GameResult outcome = playOnce(job, base, policy, folder);
      boolean oneVersion = false;
      try {
        oneVersion = policy.requireUnchanged().equals(before);
      } finally {
        if (!oneVersion && folder != null) {
          Folders.clear(folder);
        }
      }
      if (oneVersion) {
        return outcome;
      }
    }
    throw new RunFailedException(
        Agents.POLICY,
        policy.id().name()
            + " has a file that is written again in every game, so its version is not known; name a file that the program writes as --option=FILE");
  }

  private GameResult playOnce(Job job, Scenario base, LoadedPolicy policy, @Nullable Path folder)
      throws InterruptedException {
    var tracker = new RoundTracker(job.game());
    GameResult outcome;
    try {
      Scenario scenario = base.with(job.settings());
      Summary summary = await(simulator.play(scenario, policy.source(), folder, tracker));
      Status status = summary.deal() == null ? Status.NO_AGREEMENT : Status.AGREED;
      outcome = tracker.end(status, summary.stopReason(), slim(summary, scenario));
    } catch (RunFailedException e) {
      Status status = e.agent().equals(Agents.POLICY) ? Status.POLICY_FAILED : Status.ERROR;
      outcome = tracker.end(status, String.valueOf(e.getMessage()), null);
      // Ctrl-C reaches a policy's own process too, perhaps first. That is not the policy's failure.
      Thread.sleep(SIGNAL_GRACE_MILLIS);
    } catch (BadInputException e) {
      outcome = tracker.end(Status.BAD_INPUT, String.valueOf(e.getMessage()), null);
    }
    shutdown.holdIfBegun();
    return outcome;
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
