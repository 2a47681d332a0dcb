package doorprice.study;

import doorprice.actors.cluster.Hub;
import doorprice.actors.cluster.Network;
import doorprice.study.Outcome.Status;
import doorprice.support.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plays the games that a study's folder still lacks. Only the calling thread writes results. */
public final class Runner {
  /**
   * Where games are played, which has no effect on their results.
   *
   * @param threads games at a time in this process
   * @param network where workers join; null to open no port
   * @param record whether games played in this process leave run folders
   */
  public record Options(int threads, @Nullable Network network, boolean record) {}

  private final Study study;
  private final StudyFolder folder;
  private final Options options;
  private final Progress progress;
  private final Map<Integer, Outcome> finished;
  private final BlockingQueue<Outcome> arrivals = new LinkedBlockingQueue<>();
  private final AtomicReference<@Nullable Throwable> crash = new AtomicReference<>();

  private Runner(Study study, StudyFolder folder, Options options, Progress progress) {
    this.study = study;
    this.folder = folder;
    this.options = options;
    this.progress = progress;
    finished = folder.finished();
    finished.keySet().removeIf(game -> game < 1 || game > study.plan().games());
  }

  /** Returns when every game has an outcome. */
  public static Results run(Study study, StudyFolder folder, Options options, Progress progress)
      throws InterruptedException {
    return new Runner(study, folder, options, progress).run();
  }

  private Results run() throws InterruptedException {
    List<Integer> games = IntStream.rangeClosed(1, study.plan().games()).boxed().toList();
    List<Integer> open = games.stream().filter(game -> !finished.containsKey(game)).toList();
    progress.games(finished.size(), games.size());
    if (!open.isEmpty()) {
      play(new Board(study, open, arrivals::add, progress));
    }
    return new Results(study.plan(), games.stream().map(finished::get).toList(), study.warnings());
  }

  private void play(Board board) throws InterruptedException {
    Network network = options.network();
    try (Hub hub = network == null ? null : Hub.start(network, Plan.RELEASE, board);
        Player player = new Player()) {
      if (hub != null) {
        progress.note("Workers can join with: doorprice worker --join " + hub.endpoint());
      }
      ExecutorService threads = Executors.newCachedThreadPool();
      try {
        for (int i = 0; i < options.threads(); i++) {
          threads.execute(() -> playLocally(board, player));
        }
        while (finished.size() < study.plan().games()) {
          collect();
        }
      } finally {
        threads.shutdownNow();
        threads.awaitTermination(10, TimeUnit.SECONDS);
      }
    }
  }

  private void playLocally(Board board, Player player) {
    try {
      while (true) {
        int game = board.takeAny();
        Path run = options.record() ? StudyFolder.newRunFolder(folder.path(), game) : null;
        Job job = study.plan().job(game);
        Outcome outcome = player.play(job, study.scenarioOf(game), study.entrantOf(game), run);
        if (run != null && outcome.counts()) {
          Replay.markAsRecordOf(run, outcome);
        }
        arrivals.add(outcome);
      }
    } catch (InterruptedException over) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | Error e) {
      crash.compareAndSet(null, e);
    }
  }

  private void collect() throws InterruptedException {
    var batch = new ArrayList<Outcome>();
    Outcome first = arrivals.poll(250, TimeUnit.MILLISECONDS);
    if (first != null) {
      batch.add(first);
      arrivals.drainTo(batch);
    }
    folder.record(batch.stream().filter(Outcome::counts).toList());
    for (Outcome outcome : batch) {
      if (outcome.status() == Status.BAD_INPUT) {
        throw new BadInputException(
            Results.describe(study.plan(), outcome.game()) + ": " + outcome.reason());
      }
      finished.put(outcome.game(), outcome);
    }
    Throwable failure = crash.get();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    progress.games(finished.size(), study.plan().games());
  }
}
