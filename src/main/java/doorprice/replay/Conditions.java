package doorprice.replay;

import doorprice.journal.Event;
import doorprice.journal.StrictJson;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.scenario.TableContents;
import doorprice.support.MadeBy;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that a run was played under: its settings, its tables and its users' code.
 *
 * @param scenario null if the run's folder lacks it, and then only the seed and policy are known
 */
public record Conditions(
    @Nullable Scenario scenario, Event.@Nullable RunStarted started, MadeBy madeBy) {

  /** A setting's value in each run; null where it has none. */
  public record Changed(String key, @Nullable Object first, @Nullable Object second) {}

  /** The settings that differ, in the manual's order, and the files whose contents do. */
  public record Differences(List<Changed> settings, List<String> files) {}

  /** {@code started} is null if the log lacks its first event. */
  public static Conditions of(RecordedRun run, Event.@Nullable RunStarted started) {
    return new Conditions(run.hasScenario() ? run.wholeScenario() : null, started, madeBy(run));
  }

  /** Whatever is known of both runs, and is not the same. */
  public Differences against(Conditions other) {
    Map<String, Object> ours = settings(other.scenario != null);
    Map<String, Object> theirs = other.settings(scenario != null);
    var keys = new LinkedHashSet<>(ours.keySet());
    keys.addAll(theirs.keySet());
    var files = new ArrayList<String>();
    if (scenario != null && other.scenario != null) {
      files.addAll(TableContents.differing(scenario, other.scenario));
    }
    files.addAll(edited(madeBy.policyFiles(), other.madeBy.policyFiles()));
    files.addAll(edited(madeBy.strategyFiles(), other.madeBy.strategyFiles()));
    return new Differences(
        keys.stream()
            .map(key -> new Changed(key, ours.get(key), theirs.get(key)))
            .filter(setting -> !Objects.equals(setting.first(), setting.second()))
            .toList(),
        files);
  }

  private Map<String, Object> settings(boolean otherHasScenario) {
    var settings = new LinkedHashMap<String, Object>();
    if (scenario != null && otherHasScenario) {
      settings.putAll(scenario.settings().resolved());
    }
    if (started != null) {
      settings.put(Setting.SEED.key(), started.seed());
      settings.put(Setting.POLICY.key(), started.policy());
    }
    return settings;
  }

  private static List<String> edited(List<MadeBy.File> ours, List<MadeBy.File> theirs) {
    return ours.stream()
        .filter(file -> !theirs.contains(file))
        .map(MadeBy.File::name)
        .filter(name -> theirs.stream().anyMatch(file -> file.name().equals(name)))
        .toList();
  }

  private static MadeBy madeBy(RecordedRun run) {
    try {
      byte[] json = Files.readAllBytes(run.folder().resolve(MadeBy.FILE));
      MadeBy stamp = StrictJson.readerFor(MadeBy.class).readValue(json);
      return Objects.requireNonNullElse(stamp, MadeBy.BUILD);
    } catch (IOException missingOrDamaged) {
      return MadeBy.BUILD;
    }
  }
}
