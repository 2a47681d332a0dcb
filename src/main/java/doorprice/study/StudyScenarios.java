package doorprice.study;

import static doorprice.older.OlderStudies.RENAMED_SCENARIO;
import static doorprice.older.OlderStudies.RENAMED_SCENARIO_NOW;

import doorprice.older.OlderStudies;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Opens a study's scenarios. A study that began on tables that were renamed since resumes on them,
 * under either name.
 */
public final class StudyScenarios {

  private final @Nullable Path folder;
  private final Set<String> warnings = new LinkedHashSet<>();

  /** For a study in this folder, which may hold one that was begun; null for a new folder. */
  public StudyScenarios(@Nullable Path folder) {
    this.folder = folder;
  }

  /** As {@link Scenarios#open}. */
  public Scenario open(String folderOrBundledName, Map<String, String> overrides) {
    Scenario named = Scenarios.open(folderOrBundledName, overrides);
    if (folder == null || !List.of(RENAMED_SCENARIO, RENAMED_SCENARIO_NOW).contains(named.name())) {
      return named;
    }
    Optional<Scenario> renamed =
        StudyFolder.storedScenario(folder, RENAMED_SCENARIO)
            .filter(stored -> named.equals(Scenarios.readBundled(named.name()).with(overrides)))
            .flatMap(stored -> OlderStudies.renamedScenario(stored, overrides));
    if (renamed.isPresent()) {
      warnings.add(
          Text.format(
              "the study goes on with the tables that are stored with it, which were %1$s when it began. They now ship as %2$s, and a new study of %1$s plays on other tables",
              RENAMED_SCENARIO, RENAMED_SCENARIO_NOW));
    }
    // The plan's fingerprint then confirms that its files are those stored, settings and all.
    return renamed.orElse(named);
  }

  /** Says if a scenario that was opened is not the one that its name now stands for. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
