package doorprice.study;

import doorprice.report.ProgressBar;
import doorprice.report.Terminal;
import doorprice.scenario.Setting;
import doorprice.support.BadInputException;
import doorprice.support.TaskFailures;
import doorprice.support.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * A run for each of some games of a stored study, one after another. A game that the study did not
 * record is rebuilt in a temporary folder, a few games ahead of the reader. Nothing is written in
 * the study's folder.
 */
public final class GameRuns implements AutoCloseable {
  // What a game in play takes of the heap, from measurements with a margin.
  private static final long BYTES_PER_LINE = 4_000;
  private static final long BYTES_PER_LINE_SAMPLE = 32;

  private final StoredStudy study;
  private final UsersPlugins plugins;
  private final Rebuilder.Detail detail;
  private final List<Integer> games;
  private final Set<Integer> unrecorded = new LinkedHashSet<>();
  private final Iterator<Integer> unstarted;
  private final Deque<Future<GameRun>> started = new ArrayDeque<>();
  private final ProgressBar progress;
  private @Nullable Workers workers;
  private int handedOut;
  private int rebuilt;

  /** What rebuilds the games. It is started only if one was not recorded. */
  private record Workers(
      int count, ExecutorService threads, GamePlayer player, ScratchRuns scratch) {}

  /** Each of the games must have a stored result. */
  public GameRuns(
      StoredStudy study,
      UsersPlugins plugins,
      List<Integer> games,
      Rebuilder.Detail detail,
      Terminal terminal) {
    this.study = study;
    this.plugins = plugins;
    this.detail = detail;
    this.games = List.copyOf(games);
    games.stream().filter(game -> study.recordOf(game).isEmpty()).forEach(unrecorded::add);
    unstarted = unrecorded.iterator();
    progress = new ProgressBar(terminal, "games");
    if (!unrecorded.isEmpty()) {
      terminal.note(
          Text.format(
              "Rebuilding %s that the study did not record.",
              Text.count(unrecorded.size(), "game")));
    }
  }

  /**
   * The run of the next game, which may be gone once another is asked for. Look at its origin
   * before trusting it.
   */
  public GameRun next() throws InterruptedException {
    if (workers != null && handedOut > 0) {
      workers.scratch.delete(games.get(handedOut - 1));
    }
    int game = games.get(handedOut++);
    if (!unrecorded.contains(game)) {
      return study
          .recordOf(game)
          .orElseThrow(
              () -> new BadInputException(study.folder() + ": changed while it was being read"));
    }
    Workers busy = workers();
    while (unstarted.hasNext() && started.size() < busy.count) {
      int later = unstarted.next();
      started.add(
          busy.threads.submit(
              () ->
                  new Rebuilder(
                          study, plugins, detail, busy.player, later, busy.scratch.newRun(later))
                      .rebuild()));
    }
    try {
      GameRun run = started.remove().get();
      showProgress(++rebuilt);
      return run;
    } catch (ExecutionException e) {
      throw TaskFailures.unwrapped(e);
    }
  }

  private Workers workers() {
    if (workers == null) {
      int count = gamesAtATime();
      workers =
          new Workers(
              count, Executors.newFixedThreadPool(count), new GamePlayer(), new ScratchRuns());
      showProgress(0);
    }
    return workers;
  }

  private void showProgress(int done) {
    if (unrecorded.size() > 1) {
      progress.show(done, unrecorded.size());
    }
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

  @Override
  public void close() {
    if (workers != null) {
      workers.threads.shutdownNow();
      workers.player.close();
      workers.scratch.close();
    }
  }
}
