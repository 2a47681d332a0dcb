package doorprice.study;

import doorprice.journal.EventLog;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Settings;
import doorprice.support.BadInputException;
import doorprice.support.Io;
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
      lastScenario =
          Io.attempt("read in " + folder, () -> ReplayedGame.scenario(folder, plan, index));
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

  /** The run that the folder holds of a game, if it is whole and repeats the stored result. */
  Optional<GameRecords.GameRun> recordOf(GameResult stored) {
    Path run = StudyFolder.runFolder(folder, stored.game());
    return Io.attempt("read in " + run, () -> ReplayedGame.outcomeRecordedIn(run))
        .filter(recorded -> Files.isRegularFile(run.resolve(EventLog.FILE)))
        .map(
            recorded ->
                new GameRecords.GameRun(
                    run, Repetition.of(stored, recorded), GameRecords.Making.FOUND_IN_STUDY))
        .filter(record -> record.repetition().repeats());
  }

  private Path resultLog() {
    return folder.resolve(StudyFolder.RESULT_LOG);
  }
}
