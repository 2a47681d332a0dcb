package doorprice.study;

import doorprice.cluster.Hub;
import doorprice.cluster.Network;
import doorprice.report.Terminal;
import doorprice.study.GameResult.Status;
import doorprice.support.BadInputException;
import doorprice.support.Version;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plays the games that a study's folder still lacks. Only the calling thread writes results. */
public final class StudyRunner {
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
  private final Terminal terminal;
  private final ProgressBar progress;
  private final Map<Integer, GameResult> finished;
  private final BlockingQueue<GameResult> arrivals = new LinkedBlockingQueue<>();
  private final AtomicReference<@Nullable Throwable> crash = new AtomicReference<>();

  private StudyRunner(Study study, StudyFolder folder, Options options, Terminal terminal) {
    this.study = study;
    this.folder = folder;
    this.options = options;
    this.terminal = terminal;
    progress = new ProgressBar(terminal);
    finished = folder.finished();
    finished.keySet().removeIf(game -> game < 1 || game > study.plan().games());
  }

  /** Returns when every game has an outcome. */
  public static StudyResults run(
      Study study, StudyFolder folder, Options options, Terminal terminal)
      throws InterruptedException {
    return new StudyRunner(study, folder, options, terminal).run();
  }

  private StudyResults run() throws InterruptedException {
    List<Integer> games = IntStream.rangeClosed(1, study.plan().games()).boxed().toList();
    List<Integer> open = games.stream().filter(game -> !finished.containsKey(game)).toList();
    progress.games(finished.size(), games.size());
    if (!open.isEmpty()) {
      play(new GameQueue(study, open, arrivals::add, terminal));
    }
    return new StudyResults(
        study.plan(), games.stream().map(finished::get).toList(), study.warnings());
  }

  private void play(GameQueue queue) throws InterruptedException {
    Network network = options.network();
    try (Hub hub = network == null ? null : Hub.start(network, Version.CURRENT, queue);
        GamePlayer player = new GamePlayer()) {
      if (network != null && hub != null) {
        Optional<String> warning = network.loopbackWarning();
        warning.ifPresent(terminal::warn);
        terminal.note(
            (warning.isEmpty() ? "Workers can join" : "Only workers on this host can join")
                + " with: doorprice worker --join "
                + hub.endpoint());
      }
      ExecutorService threads = Executors.newCachedThreadPool();
      try {
        for (int i = 0; i < options.threads(); i++) {
          threads.execute(() -> playLocally(queue, player));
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

  private void playLocally(GameQueue queue, GamePlayer player) {
    try {
      while (true) {
        int game = queue.takeAny();
        Path run = options.record() ? StudyFolder.newRunFolder(folder.path(), game) : null;
        Job job = study.plan().job(game);
        GameResult outcome = player.play(job, study.scenarioOf(game), study.policyOf(game), run);
        if (run != null && outcome.counts()) {
          ReplayedGame.markAsRecordOf(run, outcome);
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
    var batch = new ArrayList<GameResult>();
    GameResult first = arrivals.poll(250, TimeUnit.MILLISECONDS);
    if (first != null) {
      batch.add(first);
      arrivals.drainTo(batch);
    }
    folder.record(batch.stream().filter(GameResult::counts).toList());
    for (GameResult outcome : batch) {
      if (outcome.status() == Status.BAD_INPUT) {
        throw new BadInputException(
            StudyResults.describe(study.plan(), outcome.game()) + ": " + outcome.reason());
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
