package doorprice.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.comparison.Yardsticks;
import doorprice.journal.EventLog;
import doorprice.journal.StrictJson;
import doorprice.report.ReportFolder;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Seasons;
import doorprice.support.BadInputException;
import doorprice.support.Json;
import doorprice.support.OutputFolder;
import doorprice.support.SafeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A campaign's folder, which may be unfinished. It holds the scenario with the yields that were
 * played, and a run for each season that was begun.
 */
public final class StoredCampaign {
  /** It is written before the first season, and marks the folder as a campaign's. */
  public static final String FILE = "campaign.json";

  private static final int FORMAT = 1;
  private static final String SEASON = "season-";

  private record Head(int format, String scenario, int seasons) {}

  private final Path folder;
  private final Head head;

  private StoredCampaign(Path folder, Head head) {
    this.folder = folder;
    this.head = head;
  }

  /**
   * Takes the folder that the user named, or else a new one under {@code logs}. No season is ever
   * replaced.
   */
  public static OutputFolder claim(@Nullable Path out, Path logs, Scenario scenario) {
    return OutputFolder.claim(
        out == null ? SafeFiles.newFolder(logs, "campaign-" + scenario.name()) : out, FILE);
  }

  static void begin(Path folder, Seasons seasons) {
    seasons.write(folder);
    SafeFiles.write(
        folder.resolve(FILE),
        Json.pretty(new Head(FORMAT, seasons.normalYear().name(), seasons.count())));
  }

  public static boolean isCampaign(Path folder) {
    return Files.isRegularFile(folder.resolve(FILE));
  }

  public static StoredCampaign open(Path folder) {
    Path file = folder.resolve(FILE);
    try {
      JsonNode tree = Json.MAPPER.readTree(file.toFile());
      StrictJson.requireFormat(file, tree, FORMAT);
      return new StoredCampaign(
          folder,
          StrictJson.readerFor(Head.class)
              .readValue(tree.isObject() ? tree : Json.MAPPER.createObjectNode()));
    } catch (IOException e) {
      throw new BadInputException(file + ": damaged, or not a campaign of doorprice's");
    }
  }

  public static Path runFolder(Path campaign, int season) {
    return campaign.resolve(SEASON + season);
  }

  /** Which season of the campaign around it a run is; empty if it stands alone. */
  public static OptionalInt seasonOf(Path run) {
    String name = String.valueOf(run.getFileName());
    return name.matches(SEASON + "[1-9][0-9]{0,8}") && isCampaign(run.resolveSibling(""))
        ? OptionalInt.of(Integer.parseInt(name.substring(SEASON.length())))
        : OptionalInt.empty();
  }

  public Path folder() {
    return folder;
  }

  /** How many seasons it has when it is finished. */
  public int count() {
    return head.seasons;
  }

  public Path runOf(int season) {
    return runFolder(folder, season);
  }

  /** How many seasons have a log. The last of them may be unfinished. */
  public int begun() {
    return (int)
        IntStream.rangeClosed(1, count())
            .takeWhile(season -> runOf(season).resolve(EventLog.FILE).toFile().length() > 0)
            .count();
  }

  /** Read afresh. */
  public Scenario normalYear() {
    return Scenarios.read(folder, Map.of()).named(head.scenario);
  }

  /** Empty unless the campaign was finished with a report. */
  public Optional<Yardsticks> yardsticks() {
    try {
      return Optional.ofNullable(
          StrictJson.readerFor(Yardsticks.class)
              .readValue(folder.resolve(ReportFolder.RESULT_FILE).toFile()));
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }
}
