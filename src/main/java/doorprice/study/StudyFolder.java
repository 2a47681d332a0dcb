package doorprice.study;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.journal.StrictJson;
import doorprice.report.ReportFolder;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.BadInputException;
import doorprice.support.Io;
import doorprice.support.Json;
import doorprice.support.OutputFolder;
import doorprice.support.PartialFile;
import doorprice.support.SafeFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A study's folder, held by one writer at a time, and only ever for the plan that began it. */
public final class StudyFolder implements AutoCloseable {
  static final String RESULT_LOG = "games.jsonl";
  static final String PLAN = "plan.json";
  private static final String MOVES = "moves";

  private final OutputFolder held;
  private final Path path;
  private final ResultLog resultLog;

  private StudyFolder(OutputFolder held) throws IOException {
    this.held = held;
    path = held.path();
    OutputFolder.noteGrowing(path.resolve(RESULT_LOG));
    resultLog = new ResultLog(path.resolve(RESULT_LOG));
  }

  /** Begins the study in a new or empty folder, or takes it up where it stopped. */
  public static StudyFolder open(Path path, Study study) {
    return Io.attempt(
        "write in " + path,
        () -> {
          OutputFolder held = take(path, study);
          StudyFolder folder = null;
          try {
            folder = new StudyFolder(held);
            folder.prepare(study);
            return folder;
          } catch (IOException | RuntimeException e) {
            if (folder != null) {
              folder.close();
            }
            held.close();
            throw e;
          }
        });
  }

  // With its plan on disk a study is taken up where it stopped, so its files are not deleted.
  private static OutputFolder take(Path path, Study study) throws IOException {
    if (!Files.exists(path.resolve(PLAN))) {
      return isOlderFalseStart(path) ? OutputFolder.hold(path) : OutputFolder.claim(path, PLAN);
    }
    refuseFinishedClientStudy(path, study);
    requireSamePlan(path, study.plan());
    return OutputFolder.hold(path);
  }

  // An older release kept no journal, and left only these if it stopped before it had its plan.
  private static boolean isOlderFalseStart(Path path) throws IOException {
    Path resultLog = path.resolve(RESULT_LOG);
    return Files.isRegularFile(resultLog)
        && Files.size(resultLog) == 0
        && Set.of(resultLog, path.resolve(PLAN + PartialFile.SUFFIX))
            .containsAll(Folders.list(path));
  }

  private void prepare(Study study) throws IOException {
    if (!Files.exists(path.resolve(PLAN))) {
      SafeFiles.write(path.resolve(PLAN), Json.pretty(study.plan()));
    }
    // Again, now that nobody else can be writing.
    refuseFinishedClientStudy(path, study);
    StudyPlan plan = requireSamePlan(path, study.plan());
    if (hasClient(study)) {
      // The client's code may have changed, so a study that stopped begins again.
      resultLog.clear();
    }
    for (int scenario = 0; scenario < plan.scenarios().size(); scenario++) {
      Path copy = scenarioFolder(path, plan, scenario);
      if (!holds(copy, plan.scenarios().get(scenario))) {
        study.packs().get(scenario).writeTo(copy);
      }
    }
  }

  private static boolean hasClient(Study study) {
    return study.plugins().stream().anyMatch(LoadedPlugin::isClients);
  }

  private static void refuseFinishedClientStudy(Path path, Study study) {
    if (hasClient(study) && Files.exists(path.resolve(ReportFolder.RESULT_FILE))) {
      throw new BadInputException(
          path
              + " holds a study already. One in which a function or a session's client plays cannot be resumed, as its code may have changed; name a new folder");
    }
  }

  /** Returns the stored plan. */
  private static StudyPlan requireSamePlan(Path path, StudyPlan plan) throws IOException {
    StudyPlan stored = readPlan(path);
    var scenarios = new ArrayList<>(stored.scenarios());
    for (int i = 0; i < scenarios.size(); i++) {
      StudyPlan.Input input = scenarios.get(i);
      Path copy = scenarioFolder(path, stored, i);
      // Another release may have written the same scenario in other bytes.
      if (!plan.scenarios().contains(input) && holds(copy, input)) {
        String asWrittenToday =
            PackedScenario.of(Scenarios.read(copy, Map.of()), i, stored.variants()).sha256();
        scenarios.set(i, new StudyPlan.Input(input.name(), input.note(), asWrittenToday));
      }
    }
    List<String> differences = plan.differencesFrom(stored, scenarios);
    if (!differences.isEmpty()) {
      throw new BadInputException(
          (path + " holds the results of a different plan: " + String.join("; ", differences))
              + ". Nothing is overwritten; name a new folder with --out");
    }
    return stored;
  }

  static StudyPlan readPlan(Path path) {
    Path file = path.resolve(PLAN);
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          path + ": not the folder of a sweep, tournament or study (it has no " + PLAN + ")");
    }
    try {
      JsonNode tree = Json.MAPPER.readTree(file.toFile());
      StrictJson.requireFormat(file, tree, StudyPlan.FORMAT);
      // The fields that may be left out.
      for (JsonNode variant : tree.path("variants")) {
        if (variant instanceof ObjectNode fields) {
          List.of("strategy", "rivals")
              .forEach(name -> fields.putIfAbsent(name, fields.nullNode()));
        }
      }
      StudyPlan plan =
          Json.MAPPER
              .readerFor(StudyPlan.class)
              .with(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
              .readValue(tree);
      if (plan == null) {
        throw new IOException("it is empty");
      }
      return plan;
    } catch (IOException e) {
      throw new BadInputException(file + ": damaged, or not a plan of doorprice's");
    }
  }

  /** The plan of the study that was begun in this folder, if one was. */
  static Optional<StudyPlan> storedPlan(Path study) {
    return Files.isRegularFile(study.resolve(PLAN))
        ? Optional.of(readPlan(study))
        : Optional.empty();
  }

  /** The copy of a scenario of this name, if the folder holds a study with an intact one. */
  static Optional<Scenario> storedScenario(Path study, String name) {
    StudyPlan plan = storedPlan(study).orElse(null);
    if (plan == null) {
      return Optional.empty();
    }
    int index = plan.scenarios().stream().map(StudyPlan.Input::name).toList().indexOf(name);
    if (index < 0) {
      return Optional.empty();
    }
    Path copy = scenarioFolder(study, plan, index);
    return Io.attempt("read " + copy, () -> holds(copy, plan.scenarios().get(index)))
        ? Optional.of(Scenarios.read(copy, Map.of()))
        : Optional.empty();
  }

  static boolean holds(Path copy, StudyPlan.Input input) throws IOException {
    return Files.isDirectory(copy) && PackedScenario.read(copy).sha256().equals(input.sha256());
  }

  // Runs take their scenario's name from its folder; the number keeps similar names apart.
  static Path scenarioFolder(Path study, StudyPlan plan, int scenario) {
    String name = plan.scenarios().get(scenario).name().replaceAll("[^A-Za-z0-9_-]+", "_");
    return study.resolve("scenarios").resolve(Integer.toString(scenario + 1)).resolve(name);
  }

  static Path movesFile(Path study, int game) {
    return study.resolve(MOVES).resolve("game-" + game + ".json.gz");
  }

  /** Where a game's record goes. */
  static Path runFolder(Path study, int game) {
    return study.resolve("runs").resolve("game-" + game);
  }

  /** Claims the same, or a name beside it if that is taken. */
  static OutputFolder claimFreeRunFolder(Path study, int game) {
    Path run = runFolder(study, game);
    for (int copy = 2; ; copy++) {
      try {
        return OutputFolder.claim(run, StoredStudy.OUTCOME);
      } catch (BadInputException refused) {
        if (!Files.exists(run)) {
          throw refused;
        }
        run = run.resolveSibling("game-" + game + "-" + copy);
      }
    }
  }

  public Path path() {
    return path;
  }

  StoredGames stored() {
    return Io.attempt("read in " + path, resultLog::read);
  }

  /** The moves come first, so that no result is ever without them. */
  void record(List<PlayedGame> games) {
    for (PlayedGame game : games) {
      Path file = movesFile(path, game.result().game());
      Io.attempt("write in " + path, () -> Files.createDirectories(path.resolve(MOVES)));
      SafeFiles.write(file, game.moves());
    }
    resultLog.append(games.stream().map(PlayedGame::result).toList());
  }

  @Override
  public void close() {
    try (held) {
      resultLog.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
