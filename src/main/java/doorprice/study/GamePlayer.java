package doorprice.study;

import doorprice.actors.Game;
import doorprice.actors.GameRequest;
import doorprice.actors.Simulator;
import doorprice.actors.StoredResults;
import doorprice.campaign.Campaign;
import doorprice.comparison.SeasonEnd;
import doorprice.journal.Agents;
import doorprice.scenario.Scenario;
import doorprice.scenario.Seasons;
import doorprice.strategy.BuiltInStrategies;
import doorprice.strategy.StrategySource;
import doorprice.study.GameRecorder.Recorded;
import doorprice.study.GameResult.Status;
import doorprice.support.BadInputException;
import doorprice.support.MadeBy;
import doorprice.support.RunFailedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Turns a job into its outcome, in the same way for a local thread, a worker and a rebuild. */
final class GamePlayer implements AutoCloseable {
  private static final long SIGNAL_GRACE_MILLIS = 200;
  private static final int MAX_ATTEMPTS = 5;

  private final Simulator simulator = Simulator.startForMatches();
  private final Shutdown shutdown = new Shutdown();

  /** Who plays a negotiation, and any stored results that take the place of its searches. */
  record Cast(Players players, @Nullable StoredResults stored) {
    MadeBy madeBy() {
      return Players.madeBy(players.plugins());
    }

    GameRequest on(Scenario scenario) {
      StrategySource strategy =
          players.strategy() == null ? BuiltInStrategies.of(scenario) : players.strategy().source();
      return new GameRequest(
          scenario, players.policyIn(scenario.settings()), strategy, madeBy(), stored);
    }
  }

  /** Plays the game with every search, and records it if it is given a folder to use. */
  PlayedGame play(Job job, Scenario base, Players players, @Nullable Path folder)
      throws InterruptedException {
    return play(job, base, number -> new Cast(players, null), folder);
  }

  /**
   * The same, with a cast for each negotiation, by its number from 1. It throws, and leaves no
   * record, if the files of the policy or the strategy are no longer those that were loaded.
   */
  PlayedGame play(Job job, Scenario base, IntFunction<Cast> castOf, @Nullable Path folder)
      throws InterruptedException {
    // Making a cast may copy a game's stored purchases, so the first is made once.
    Cast first = castOf.apply(1);
    IntFunction<Cast> casts = number -> number == 1 ? first : castOf.apply(number);
    // A file that was written during the game, and is now as before, may have differed meanwhile.
    for (int attempt = 1; ; attempt++) {
      var stamps = new LinkedHashMap<LoadedPlugin<?>, List<String>>();
      first.players.plugins().forEach(plugin -> stamps.put(plugin, plugin.requireUnchanged()));
      PlayedGame outcome = playOnce(job, base, casts, folder);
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
      Job job, Scenario base, IntFunction<Cast> casts, @Nullable Path folder)
      throws InterruptedException {
    MadeBy madeBy = casts.apply(1).madeBy();
    var recorder = new GameRecorder(job, madeBy);
    Recorded outcome;
    try {
      Scenario scenario = base.with(job.settings());
      outcome =
          scenario.settings().makesCampaign()
              ? playCampaign(job, Seasons.asSet(scenario), casts, folder)
              : follow(
                  casts.apply(1).on(scenario).startInHeldFolder(simulator, folder, recorder),
                  recorder,
                  scenario);
    } catch (RunFailedException simulatorIsClosed) {
      outcome = recorder.failed(Status.ERROR, String.valueOf(simulatorIsClosed.getMessage()));
    } catch (BadInputException e) {
      outcome = recorder.failed(Status.BAD_INPUT, String.valueOf(e.getMessage()));
    }
    shutdown.holdIfBegun();
    return outcome.packed();
  }

  private Recorded playCampaign(
      Job job, Seasons seasons, IntFunction<Cast> casts, @Nullable Path folder)
      throws InterruptedException {
    var results = new ArrayList<GameResult>();
    var moves = new ArrayList<Moves>();
    try (var campaign = new Campaign(seasons, folder)) {
      do {
        Cast cast = casts.apply(results.size() + 1);
        var recorder = new GameRecorder(job, cast.madeBy());
        Scenario scenario = campaign.upcoming();
        Recorded one = follow(campaign.next(simulator, cast::on, recorder), recorder, scenario);
        SeasonEnd end = null;
        try {
          end = one.result().summary() == null ? null : campaign.played().get(results.size()).end();
        } catch (RunFailedException atTheAgentsEnd) {
          one =
              recorder.failed(
                  statusAfterFailureOf(atTheAgentsEnd.agent()),
                  String.valueOf(atTheAgentsEnd.getMessage()));
        }
        results.add(one.result().at(scenario.settings(), end));
        moves.add(one.moves());
      } while (campaign.hasNext() && results.get(results.size() - 1).summary() != null);
    }
    return new Recorded(
        GameResult.ofCampaign(job, seasons.normalYear().settings(), results),
        Moves.ofCampaign(casts.apply(1).madeBy(), moves));
  }

  private static Recorded follow(Game game, GameRecorder recorder, Scenario scenario)
      throws InterruptedException {
    try {
      return recorder.finished(game.awaitOrCancel(), scenario);
    } catch (RunFailedException e) {
      // Ctrl-C reaches a plug-in's own process too, perhaps first. That is not its failure.
      Thread.sleep(SIGNAL_GRACE_MILLIS);
      return recorder.failed(statusAfterFailureOf(e.agent()), String.valueOf(e.getMessage()));
    }
  }

  private static Status statusAfterFailureOf(String agent) {
    if (Agents.isStrategy(agent)) {
      return Status.STRATEGY_FAILED;
    }
    return agent.equals(Agents.POLICY) ? Status.POLICY_FAILED : Status.ERROR;
  }

  @Override
  public void close() {
    shutdown.close();
    simulator.close();
  }
}
