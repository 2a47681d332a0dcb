package doorprice.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import doorprice.comparison.Yardsticks;
import doorprice.journal.EventLog;
import doorprice.journal.StrictJson;
import doorprice.report.ReportFolder;
import doorprice.scenario.CampaignPlace;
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
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A campaign's folder, which may be unfinished. It holds the scenario with the yields that were
 * played, and a run for each negotiation that was begun.
 */
public final class StoredCampaign {
  /** It is written before the first season, and marks the folder as a campaign's. */
  public static final String FILE = "campaign.json";

  private static final int FORMAT = 1;
  private static final Pattern RUN =
      Pattern.compile("season-([1-9]\\d{0,8})(?:-(?:turn-([1-9]\\d{0,8})|final)-([\\w-]+))?");

  private static final Comparator<CampaignPlace> AS_PLAYED =
      Comparator.comparingInt(CampaignPlace::season)
          .thenComparing(CampaignPlace::closesSeason)
          .thenComparing(place -> Objects.requireNonNullElse(place.turn(), 0))
          .thenComparing(place -> !place.buyer().equals(CampaignPlace.REFINERY))
          .thenComparing(CampaignPlace::buyer);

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

  public static Path runFolder(Path campaign, CampaignPlace place) {
    String within =
        place.turn() == null
            ? ""
            : (place.takesTurn() ? "-turn-" + place.turn() : "-final") + "-" + place.buyer();
    return campaign.resolve("season-" + place.season() + within);
  }

  /** Where a run stands in the campaign around it; empty if it stands alone. */
  public static Optional<CampaignPlace> placeOf(Path run) {
    return placeNamed(run).filter(place -> isCampaign(run.resolveSibling("")));
  }

  private static Optional<CampaignPlace> placeNamed(Path run) {
    Matcher name = RUN.matcher(String.valueOf(run.getFileName()));
    if (!name.matches()) {
      return Optional.empty();
    }
    int season = Integer.parseInt(name.group(1));
    int turn =
        name.group(2) == null ? CampaignPlace.FINAL_PURCHASE : Integer.parseInt(name.group(2));
    return Optional.of(
        name.group(3) == null
            ? CampaignPlace.ofSeason(season)
            : new CampaignPlace(season, name.group(3), turn));
  }

  /** Those that have a folder in this one, in the order of play. */
  public static List<CampaignPlace> placesIn(Path campaign) {
    return Stream.of(Objects.requireNonNullElse(campaign.toFile().list(), new String[0]))
        .flatMap(name -> placeNamed(campaign.resolve(name)).stream())
        .sorted(AS_PLAYED)
        .toList();
  }

  public Path folder() {
    return folder;
  }

  /** How many seasons it has when it is finished. */
  public int count() {
    return head.seasons;
  }

  public Path runOf(CampaignPlace place) {
    return runFolder(folder, place);
  }

  /** The negotiations that have a log. The last of them may be unfinished. */
  public List<CampaignPlace> begun() {
    return placesIn(folder).stream()
        .filter(
            place ->
                place.season() <= count()
                    && runOf(place).resolve(EventLog.FILE).toFile().length() > 0)
        .toList();
  }

  /** The run of its first negotiation, which is refused if that has not begun. */
  public Path firstRun() {
    return runOf(
        begun().stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        folder + ": the campaign has not begun its first season")));
  }

  /** Read afresh. */
  public Scenario normalYear() {
    return Scenarios.read(folder, Map.of()).named(head.scenario);
  }

  /** The seasons of its JSON; an empty list unless the campaign was finished with a report. */
  public JsonNode results() {
    try {
      return Json.MAPPER.readTree(folder.resolve(ReportFolder.RESULT_FILE).toFile()).path("seasons")
              instanceof ArrayNode seasons
          ? seasons
          : Json.MAPPER.createArrayNode();
    } catch (IOException missingOrDamaged) {
      return Json.MAPPER.createArrayNode();
    }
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
