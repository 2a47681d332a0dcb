package doorprice.study;

import doorprice.plugin.PluginKind;
import doorprice.policy.PolicySource;
import doorprice.scenario.Followers;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Settings;
import doorprice.strategy.StrategySource;
import doorprice.support.BadInputException;
import doorprice.support.Json;
import doorprice.support.SafeFiles;
import doorprice.support.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One game of a study, played again into an ordinary run folder. Games repeat exactly, so a study
 * need not keep their logs, nor workers send them.
 *
 * @param stored the study's result for it, if it has one
 * @param byEarlierExplorer whether that result is of an explorer that has changed since
 */
public record ReplayedGame(
    Path run,
    String description,
    PaymentRule rule,
    GameResult outcome,
    @Nullable GameResult stored,
    boolean byEarlierExplorer) {

  /** Null if the study has no result for the game. */
  public @Nullable Repetition repetition() {
    return stored == null ? null : Repetition.of(stored, outcome);
  }

  /**
   * Plays the game from the study's folder alone.
   *
   * @param policy the user's own, if the game had one: the folder cannot make a program run
   * @param strategy likewise
   * @param out a new or empty folder; null for one inside the study's
   */
  public static ReplayedGame of(
      Path study,
      int game,
      @Nullable LoadedPlugin<PolicySource> policy,
      @Nullable LoadedPlugin<StrategySource> strategy,
      @Nullable Path out)
      throws IOException, InterruptedException {
    StudyPlan plan = StudyFolder.readPlan(study);
    plan.requireGame(game, study);
    String description = StudyResults.describe(plan, game);
    GameResult stored;
    try (InputStream resultLog = Files.newInputStream(study.resolve(StudyFolder.RESULT_LOG))) {
      stored = ResultLog.read(resultLog).of(game);
    }
    Path kept = StudyFolder.runFolder(study, game);
    Optional<GameResult> recorded = outcomeRecordedIn(kept);
    if (out == null
        && stored != null
        && recorded.isPresent()
        && Repetition.of(stored, recorded.get()).repeats()) {
      PaymentRule rule = PaymentRule.of(Scenarios.readSettings(kept));
      return new ReplayedGame(kept, description, rule, recorded.get(), stored, false);
    }
    StudyPlan.Variant variant = plan.variantOf(game);
    Players players = players(variant, policy, strategy);
    Scenario scenario = scenario(study, plan, variant.scenario());
    Path run = out == null ? freeFolder(kept) : SafeFiles.emptyFolder(out);
    try (var player = new GamePlayer()) {
      GameResult outcome = player.play(plan.job(game), scenario, players, run);
      if (stored != null && Repetition.of(stored, outcome).repeats()) {
        markAsRecordOf(run, outcome);
      }
      Settings settings = scenario.settings().with(variant.overrides());
      boolean byEarlierExplorer =
          stored != null && FirstRelease.explorerChangedSince(stored, variant.policy());
      return new ReplayedGame(
          run, description, PaymentRule.of(settings), outcome, stored, byEarlierExplorer);
    }
  }

  /** Leaves the outcome in a run's folder, to show that the run is whole and is that game. */
  static void markAsRecordOf(Path run, GameResult outcome) {
    SafeFiles.write(run.resolve("outcome.json"), Json.line(outcome));
  }

  static Optional<GameResult> outcomeRecordedIn(Path run) throws IOException {
    Path mark = run.resolve("outcome.json");
    return Files.isRegularFile(mark) ? ResultLog.parse(Files.readAllBytes(mark)) : Optional.empty();
  }

  private static Path freeFolder(Path wanted) {
    Path run = wanted;
    for (int copy = 2; Files.exists(run); copy++) {
      run = wanted.resolveSibling(wanted.getFileName() + "-" + copy);
    }
    return SafeFiles.emptyFolder(run);
  }

  /** The variant's two sides. One that is not built in must be among those that the user gave. */
  static Players players(
      StudyPlan.Variant variant,
      @Nullable LoadedPlugin<PolicySource> policy,
      @Nullable LoadedPlugin<StrategySource> strategy) {
    PluginId played =
        Objects.requireNonNullElse(variant.strategy(), new PluginId(Followers.TRUTHFUL, null));
    return new Players(
        LoadedPlugin.withoutResults(
            samePlugin(PluginKind.POLICY, variant.policy(), policy, LoadedPlugin::builtInPolicy)),
        samePlugin(PluginKind.STRATEGY, played, strategy, LoadedPlugin::builtInStrategy));
  }

  private static <S> LoadedPlugin<S> samePlugin(
      PluginKind kind,
      PluginId played,
      @Nullable LoadedPlugin<S> given,
      Function<String, LoadedPlugin<S>> builtIn) {
    if (given == null && played.builtIn()) {
      return builtIn.apply(played.name());
    }
    if (given == null) {
      throw new BadInputException(
          Text.format(
              "this game was played by %s, which is not built in; name it with --%s, as when the games were played",
              played.name(), kind.word()));
    }
    if (!given.id().equals(played) && played.builtIn()) {
      throw new BadInputException(
          Text.format(
              "this game's %s was the built-in %s; leave out --%s",
              kind.word(), played.name(), kind.word()));
    }
    if (!given.id().equals(played)) {
      throw new BadInputException(
          Text.format(
              "--%s is not the %s that played this game, or it has changed",
              kind.word(), played.name()));
    }
    return given;
  }

  /** The study's copy of a scenario, which must be as the plan says. */
  static Scenario scenario(Path study, StudyPlan plan, int scenario) throws IOException {
    Path copy = StudyFolder.scenarioFolder(study, plan, scenario);
    if (!StudyFolder.holds(copy, plan.scenarios().get(scenario))) {
      throw new BadInputException(
          copy + ": missing or changed; run the study's command again to restore it");
    }
    return Scenarios.read(copy, Map.of());
  }
}
