package doorprice.study;

import doorprice.actors.Simulator;
import doorprice.journal.Summary;
import doorprice.report.Terminal;
import doorprice.risk.RiskMethod;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.support.BadInputException;
import doorprice.support.RunFailedException;
import doorprice.support.TaskFailures;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * A run for each of some games of a stored study, one after another. A game that the study did not
 * record is played again into a temporary folder, a few games ahead of the reader. Nothing is
 * written in the study's folder.
 */
public final class GameRecords implements AutoCloseable {
  /** How much of a game the reader needs. The less it is, the sooner it is there. */
  public enum Detail {
    DEAL,
    /** Every round, but not the central plan, the equilibrium or the risk check. */
    ROUNDS,
    WHOLE
  }

  /** How a game's run came about. */
  public enum Making {
    FOUND_IN_STUDY,
    PLAYED_AGAIN,
    /** The run's only round is the game's deal, under the number 1. */
    DEAL_POSTED_AGAIN
  }

  /** A game's run, which may be gone once the next is asked for. */
  public record GameRun(Path run, Repetition repetition, Making making) {}

  private static final String FEWEST_CHECK_SAMPLES = "100";

  // What a game in play takes of the heap, from measurements with a margin.
  private static final long BYTES_PER_LINE = 4_000;
  private static final long BYTES_PER_LINE_SAMPLE = 32;

  private final StoredStudy study;
  private final UsersPlugins plugins;
  private final Detail detail;
  private final List<Integer> games;
  private final Set<Integer> unrecorded = new LinkedHashSet<>();
  private final Iterator<Integer> unstarted;
  private final Deque<Future<GameRun>> started = new ArrayDeque<>();
  private final ProgressBar progress;
  private @Nullable Workers workers;
  private int handedOut;
  private int played;

  /** What plays the games. It is started only if one was not recorded. */
  private record Workers(
      int count, ExecutorService threads, GamePlayer player, ScratchRuns scratch) {}

  /**
   * Refuses at once a game that needs a policy or a strategy which the user did not name.
   *
   * @param games each must have a stored result
   */
  public GameRecords(
      StoredStudy study,
      UsersPlugins plugins,
      List<Integer> games,
      Detail detail,
      Terminal terminal) {
    this.study = study;
    this.plugins = plugins;
    this.detail = detail;
    this.games = List.copyOf(games);
    for (int game : games) {
      if (study.recordOf(stored(game)).isEmpty()) {
        unrecorded.add(game);
        if (!dealFollowsFromItsPrices(game)) {
          plugins.playersOf(study.plan(), game);
        }
      }
    }
    unstarted = unrecorded.iterator();
    progress = new ProgressBar(terminal);
    if (!unrecorded.isEmpty()) {
      terminal.note(
          Text.format(
              "Rebuilding %s that the study did not record.",
              Text.count(unrecorded.size(), "game")));
    }
  }

  /** The run of the next game, in the order given. Look at its repetition before trusting it. */
  public GameRun next() throws InterruptedException {
    if (workers != null && handedOut > 0) {
      workers.scratch.delete(games.get(handedOut - 1));
    }
    int game = games.get(handedOut++);
    if (!unrecorded.contains(game)) {
      return study
          .recordOf(stored(game))
          .orElseThrow(
              () -> new BadInputException(study.folder() + ": changed while it was being read"));
    }
    Workers busy = workers();
    while (unstarted.hasNext() && started.size() < busy.count) {
      int later = unstarted.next();
      started.add(busy.threads.submit(() -> play(later, busy)));
    }
    GameRun record = await(started.remove());
    if (unrecorded.size() > 1) {
      progress.games(++played, unrecorded.size());
    }
    return record;
  }

  private Workers workers() {
    if (workers == null) {
      int count = gamesAtATime();
      workers =
          new Workers(
              count,
              Executors.newFixedThreadPool(count),
              detail == Detail.WHOLE
                  ? new GamePlayer()
                  : new GamePlayer(Simulator.startForRoundsOnly()),
              new ScratchRuns());
      if (unrecorded.size() > 1) {
        progress.games(0, unrecorded.size());
      }
    }
    return workers;
  }

  /** One for each core, or as many of the largest as the heap holds. */
  private int gamesAtATime() {
    long largest = 1;
    var variantsSeen = new HashSet<Integer>();
    for (int game : unrecorded) {
      if (variantsSeen.add(study.plan().variantIndexOf(game))) {
        long lines =
            study.scenario(study.plan().variantOf(game).scenario()).market().curves().size();
        long samples = study.settingsOf(game).get(Setting.SAMPLES);
        largest = Math.max(largest, lines * (BYTES_PER_LINE + samples * BYTES_PER_LINE_SAMPLE));
      }
    }
    Runtime runtime = Runtime.getRuntime();
    return (int)
        Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / largest));
  }

  private GameRun play(int game, Workers using) throws InterruptedException {
    GameResult stored = stored(game);
    Scenario scenario = study.scenario(study.plan().variantOf(game).scenario());
    Job job = jobOf(game);
    Summary.Deal deal = stored.deal();
    if (deal != null && dealFollowsFromItsPrices(game)) {
      var players = new Players(LoadedPlugin.postingOnce(job.policy().name(), deal.prices()), null);
      Path run = using.scratch.newRun(game);
      Repetition repetition =
          Repetition.ofDeal(stored, using.player.play(job, scenario, players, run));
      if (repetition.repeats()) {
        return new GameRun(run, repetition, Making.DEAL_POSTED_AGAIN);
      }
    }
    Path run = using.scratch.newRun(game);
    GameResult again = using.player.play(job, scenario, plugins.playersOf(study.plan(), game), run);
    if (!again.counts()) {
      throw new RunFailedException(
          StudyResults.describe(study.plan(), game), "could not be rebuilt: " + again.reason());
    }
    return new GameRun(
        run,
        detail == Detail.WHOLE ? Repetition.of(stored, again) : Repetition.ofRounds(stored, again),
        Making.PLAYED_AGAIN);
  }

  /**
   * Truthful suppliers who do not push back answer to the prices alone, and the purchase is unique.
   * So one round at the stored prices gives the deal, with no need for the policy.
   */
  private boolean dealFollowsFromItsPrices(int game) {
    Settings settings = study.settingsOf(game);
    return detail == Detail.DEAL
        && !settings.hasStrategy()
        && !settings.suppliersPushBack()
        && settings.get(Setting.RISK_METHOD) == RiskMethod.ALL_SAMPLES;
  }

  private Job jobOf(int game) {
    Job job = study.plan().job(game);
    var settings = new LinkedHashMap<>(job.settings());
    if (detail != Detail.WHOLE) {
      settings.put(Setting.CHECK_SAMPLES.key(), FEWEST_CHECK_SAMPLES);
    }
    return new Job(game, job.scenario(), job.policy(), job.strategy(), settings);
  }

  private GameResult stored(int game) {
    return Objects.requireNonNull(study.result(game));
  }

  private static GameRun await(Future<GameRun> game) throws InterruptedException {
    try {
      return game.get();
    } catch (ExecutionException e) {
      throw TaskFailures.unwrapped(e);
    }
  }

  @Override
  public void close() {
    if (workers != null) {
      workers.threads.shutdownNow();
      workers.player.close();
      workers.scratch.close();
    }
  }
}
