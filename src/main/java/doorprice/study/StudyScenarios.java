package doorprice.study;

import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Opens a study's scenarios. The first release's south-carolina is now south-carolina-even, and a
 * study that began on those tables resumes on them, under either name.
 */
public final class StudyScenarios {
  private static final String FIRST_NAME = "south-carolina";
  private static final String PRESENT_NAME = "south-carolina-even";

  private final @Nullable Path folder;
  private final Set<String> warnings = new LinkedHashSet<>();

  /** For a study in this folder, which may hold one that was begun; null for a new folder. */
  public StudyScenarios(@Nullable Path folder) {
    this.folder = folder;
  }

  /** As {@link Scenarios#open}. */
  public Scenario open(String folderOrBundledName, Map<String, String> overrides) {
    Scenario named = Scenarios.open(folderOrBundledName, overrides);
    if (folder == null || !List.of(FIRST_NAME, PRESENT_NAME).contains(named.name())) {
      return named;
    }
    Scenario stored = StudyFolder.storedScenario(folder, FIRST_NAME).orElse(null);
    if (stored == null || !named.equals(Scenarios.readBundled(named.name()).with(overrides))) {
      return named;
    }
    Scenario first =
        Scenarios.readBundled(PRESENT_NAME)
            .with(Map.of(Setting.NOTE.key(), stored.settings().get(Setting.NOTE)))
            .with(overrides);
    if (!first.market().equals(stored.market())) {
      return named;
    }
    warnings.add(
        Text.format(
            "the study goes on with the tables that are stored with it, which were %s when it began. They now ship as %s, and a new study of %s plays on other tables",
            FIRST_NAME, PRESENT_NAME, FIRST_NAME));
    // The plan's fingerprint then confirms that its files are those stored, settings and all.
    return first.named(FIRST_NAME);
  }

  /** Says if a scenario that was opened is not the one that its name now stands for. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
