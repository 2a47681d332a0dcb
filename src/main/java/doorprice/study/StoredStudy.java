package doorprice.study;

import doorprice.campaign.StoredCampaign;
import doorprice.journal.EventLog;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Settings;
import doorprice.support.BadInputException;
import doorprice.support.Io;
import doorprice.support.Json;
import doorprice.support.SafeFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A study's folder, for reading only. The study may be unfinished or still going. Results stay on
 * disk until they are asked for, so memory does not grow with the size of the games.
 */
public final class StoredStudy {
  static final String OUTCOME = "outcome.json";

  private final Path folder;
  private final StudyPlan plan;
  private final Map<Integer, ResultLog.Place> results = new HashMap<>();
  private final Map<Integer, Settings> settingsByScenario = new HashMap<>();

  // A scenario's games are numbered together, so remembering one is enough.
  private @Nullable Scenario lastScenario;
  private int lastScenarioIndex;

  private StoredStudy(Path folder) {
    this.folder = folder;
    plan = StudyFolder.readPlan(folder);
  }

  public static boolean isStudy(Path folder) {
    return Files.isRegularFile(folder.resolve(StudyFolder.PLAN));
  }

  public static StoredStudy open(Path folder) {
    var study = new StoredStudy(folder);
    try (InputStream bytes = Files.newInputStream(study.resultLog())) {
      ResultLog.scan(bytes, (result, place) -> study.results.put(result.game(), place));
    } catch (IOException e) {
      throw new BadInputException(study.resultLog() + ": missing, or cannot be read");
    }
    return study;
  }

  public Path folder() {
    return folder;
  }

  public StudyPlan plan() {
    return plan;
  }

  /** The game's last result; null if it has none yet. */
  public @Nullable GameResult result(int game) {
    ResultLog.Place place = results.get(game);
    return place == null
        ? null
        : Io.attempt("read " + resultLog(), () -> ResultLog.readAt(resultLog(), place));
  }

  /** The scenario at this index of the plan, with no game's settings. */
  public synchronized Scenario scenario(int index) {
    if (lastScenario == null || lastScenarioIndex != index) {
      Path copy = StudyFolder.scenarioFolder(folder, plan, index);
      if (!Io.attempt("read " + copy, () -> StudyFolder.holds(copy, plan.scenarios().get(index)))) {
        throw new BadInputException(
            copy + ": missing or changed; run the study's command again to restore it");
      }
      lastScenario = Scenarios.read(copy, Map.of());
      lastScenarioIndex = index;
    }
    return lastScenario;
  }

  /** The scenario as this game played it. */
  public Scenario scenarioOf(int game) {
    return scenario(plan.variantOf(game).scenario()).with(plan.job(game).settings());
  }

  /** The settings of {@link #scenarioOf}, which are far quicker to get. */
  public synchronized Settings settingsOf(int game) {
    return settingsByScenario
        .computeIfAbsent(
            plan.variantOf(game).scenario(),
            index -> Scenarios.readSettings(StudyFolder.scenarioFolder(folder, plan, index)))
        .with(plan.job(game).settings());
  }

  /** Leaves the outcome in a run's folder, to show that the run is whole and is that game. */
  static void markAsRecordOf(Path run, GameResult outcome) {
    SafeFiles.write(run.resolve(OUTCOME), Json.line(outcome));
  }

  /** The run that the folder holds of a game, if it is whole and agrees with the stored result. */
  Optional<GameRun> recordOf(int game) {
    Path run = StudyFolder.runFolder(folder, game);
    Path mark = run.resolve(OUTCOME);
    GameResult stored = result(game);
    if (stored == null
        || !Files.isRegularFile(mark)
        || !(Files.isRegularFile(run.resolve(EventLog.FILE)) || StoredCampaign.isCampaign(run))) {
      return Optional.empty();
    }
    return ResultLog.parse(Io.attempt("read " + mark, () -> Files.readAllBytes(mark)))
        .filter(recorded -> Agreement.ofGames(stored, recorded))
        .map(recorded -> GameRun.agreeing(run, stored, recorded, Origin.RECORDED));
  }

  private Path resultLog() {
    return folder.resolve(StudyFolder.RESULT_LOG);
  }
}
