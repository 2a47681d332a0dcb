package doorprice.study;

import doorprice.cluster.Hub;
import doorprice.cluster.Network;
import doorprice.plugin.PluginKind;
import doorprice.report.ProgressBar;
import doorprice.report.Terminal;
import doorprice.study.GameResult.Status;
import doorprice.support.BadInputException;
import doorprice.support.OutputFolder;
import doorprice.support.Text;
import doorprice.support.Version;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plays the games that a study's folder still lacks. Only the calling thread writes results. */
public final class StudyRunner {
  /**
   * Where games are played, and which stored ones are played again.
   *
   * @param threads games at a time in this process
   * @param network where workers join; null to open no port
   * @param tlsOptions those with which the study was started, for a worker's command
   * @param record whether games played in this process leave run folders
   * @param keepFailed whether a stored game that its policy or strategy failed counts as finished
   * @param redoOldGames whether to play again the games of a built-in policy that has changed
   *     since, and those of the earlier {@link WhoSells}
   */
  public record Options(
      int threads,
      @Nullable Network network,
      List<String> tlsOptions,
      boolean record,
      boolean keepFailed,
      boolean redoOldGames) {}

  private static final int MAX_WARNINGS = 20;
  private static final String NOT_FINGERPRINTED =
      "Files that a policy or strategy imports or opens are not fingerprinted";

  private final Study study;
  private final StudyFolder folder;
  private final Options options;
  private final Terminal terminal;
  private final ProgressBar progress;
  private final StoredGames stored;
  private final Map<Integer, GameResult> finished = new HashMap<>();
  private final GameWarnings gameWarnings;
  private final Set<String> warned = new HashSet<>();
  private final BlockingQueue<PlayedGame> arrivals = new LinkedBlockingQueue<>();
  private final AtomicReference<@Nullable Throwable> crash = new AtomicReference<>();

  private StudyRunner(Study study, StudyFolder folder, Options options, Terminal terminal) {
    this.study = study;
    this.folder = folder;
    this.options = options;
    this.terminal = terminal;
    progress = new ProgressBar(terminal, "games");
    stored = folder.stored();
    gameWarnings = new GameWarnings(study.plan(), List.of());
  }

  /** Returns when every game has an outcome. */
  public static StudyResults run(
      Study study, StudyFolder folder, Options options, Terminal terminal)
      throws InterruptedException {
    return new StudyRunner(study, folder, options, terminal).run();
  }

  private StudyResults run() throws InterruptedException {
    List<Integer> games = IntStream.rangeClosed(1, study.plan().games()).boxed().toList();
    keepStored(games);
    List<Integer> open = games.stream().filter(game -> !finished.containsKey(game)).toList();
    List<String> changed = changedPolicies(open);
    progress.show(finished.size(), games.size());
    if (!open.isEmpty()) {
      play(new GameQueue(study, open, arrivals::add, terminal));
    }
    var warnings = new ArrayList<>(study.warnings());
    for (String warning :
        Stream.concat(changed.stream(), warningsAboutPlugins().stream()).toList()) {
      terminal.warn(warning);
      warnings.add(warning);
    }
    return new StudyResults(
        study.plan(),
        games.stream().map(finished::get).toList(),
        warnings,
        stored.ofLearnersIn(study),
        study.plugins().stream()
            .filter(plugin -> plugin.kind() == PluginKind.STRATEGY && study.mayLearn(plugin))
            .map(plugin -> plugin.id().name())
            .toList());
  }

  private void keepStored(List<Integer> games) {
    int retried = 0;
    for (int game : games) {
      GameResult result = stored.of(game);
      if (result != null && result.pluginFailed() && !options.keepFailed()) {
        retried++;
      } else if (result != null && !(options.redoOldGames() && isOld(result))) {
        finished.put(game, result);
      }
    }
    if (retried > 0) {
      terminal.note(
          "Playing "
              + Text.count(retried, "failed game")
              + " again; --keep-failed would keep the failures.");
    }
    boolean resumesUsersCode =
        games.stream()
            .filter(game -> stored.of(game) != null)
            .flatMap(game -> study.playersOf(game).plugins().stream())
            .anyMatch(LoadedPlugin::isUsers);
    if (resumesUsersCode) {
      terminal.note(
          NOT_FINGERPRINTED
              + ". If you changed one, games that are finished still show the old version: use a new --out.");
    }
  }

  private boolean isOld(GameResult game) {
    return game.followsEarlierRule() || PolicyRevisions.changedSince(game, policyOf(game.game()));
  }

  private PluginId policyOf(int game) {
    return study.plan().variantOf(game).policy();
  }

  /**
   * A warning for each built-in policy that has changed. It throws if one has open games to play.
   */
  private List<String> changedPolicies(List<Integer> open) {
    var warnings = new ArrayList<String>();
    for (PluginId policy : study.plan().policies()) {
      long old =
          finished.values().stream()
              .filter(
                  game ->
                      policyOf(game.game()).equals(policy)
                          && PolicyRevisions.changedSince(game, policy))
              .count();
      if (old > 0) {
        String changed =
            Text.format(
                "the built-in policy %s has changed since it played %s of this study, and may now post other prices",
                policy.name(), Text.count(old, "game"));
        if (open.stream().map(this::policyOf).anyMatch(policy::equals)) {
          throw new BadInputException(
              folder.path()
                  + ": "
                  + changed
                  + ". A study does not mix two versions: add --redo-old-games to play those games again too, or name a new folder with --out");
        }
        warnings.add(changed + "; --redo-old-games plays those games again");
      }
    }
    return warnings;
  }

  private List<String> warningsAboutPlugins() {
    var warnings = new ArrayList<String>();
    List<Integer> retried = stored.playedOutAfterFailing();
    if (!retried.isEmpty()) {
      warnings.add(
          Text.format(
              "the %s failed at first in %s (the first is game %d), and a later attempt counts. %s, so they may have changed in between",
              study.plan().untruthfulStrategies().isEmpty() ? "policy" : "policy or strategy",
              Text.count(retried.size(), "game"),
              retried.get(0),
              NOT_FINGERPRINTED));
    }
    for (LoadedPlugin<?> plugin : study.plugins()) {
      plugin
          .editedFile()
          .ifPresent(
              file ->
                  warnings.add(
                      file
                          + " was edited meanwhile. Every game was played by the version at the start, which resuming needs"));
    }
    return warnings;
  }

  private void play(GameQueue queue) throws InterruptedException {
    Network network = options.network();
    try (Hub hub = network == null ? null : Hub.start(network, Version.CURRENT, queue);
        GamePlayer player = new GamePlayer()) {
      if (network != null && hub != null) {
        WorkerHint.print(study, network, hub.endpoint(), options.tlsOptions(), terminal);
      }
      ExecutorService threads = Executors.newCachedThreadPool();
      try {
        int atOnce =
            study.plugins().stream().anyMatch(LoadedPlugin::mayLearn)
                ? Math.min(1, options.threads())
                : options.threads();
        for (int i = 0; i < atOnce; i++) {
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
        boolean record =
            options.record()
                || study.playersOf(game).plugins().stream().anyMatch(LoadedPlugin::mayLearn);
        arrivals.add(record ? playAndRecord(game, player) : playOne(game, player, null));
      }
    } catch (InterruptedException over) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | Error e) {
      crash.compareAndSet(null, e);
    }
  }

  private PlayedGame playAndRecord(int game, GamePlayer player) throws InterruptedException {
    // The command replay writes here too.
    try (var run = OutputFolder.hold(StudyFolder.runFolder(folder.path(), game))) {
      Folders.deleteRunFiles(run.path());
      PlayedGame played = playOne(game, player, run.path());
      if (played.result().counts()) {
        StoredStudy.markAsRecordOf(run.path(), played.result());
      }
      return played;
    }
  }

  private PlayedGame playOne(int game, GamePlayer player, @Nullable Path run)
      throws InterruptedException {
    return player.play(study.plan().job(game), study.scenarioOf(game), study.playersOf(game), run);
  }

  // At once, so that a misspelt parameter does not show only when hours of games are over.
  private void warnOnce(GameResult outcome) {
    gameWarnings.add(outcome);
    for (String warning : gameWarnings.of(outcome)) {
      if (warned.size() < MAX_WARNINGS && warned.add(warning)) {
        terminal.warn(study.plan().variantOf(outcome.game()).players() + ": " + warning);
      }
    }
  }

  private void collect() throws InterruptedException {
    var batch = new ArrayList<PlayedGame>();
    PlayedGame first = arrivals.poll(250, TimeUnit.MILLISECONDS);
    if (first != null) {
      batch.add(first);
      arrivals.drainTo(batch);
    }
    folder.record(batch.stream().filter(played -> played.result().counts()).toList());
    for (PlayedGame played : batch) {
      GameResult outcome = played.result();
      if (outcome.status() == Status.BAD_INPUT) {
        throw new BadInputException(
            StudyResults.describe(study.plan(), outcome.game()) + ": " + outcome.reason());
      }
      finished.put(outcome.game(), outcome);
      stored.add(outcome);
      warnOnce(outcome);
    }
    Throwable failure = crash.get();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    progress.show(finished.size(), study.plan().games());
  }
}
