package doorprice.study;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.scenario.Scenarios;
import doorprice.support.Json;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FirstReleaseTest {
  private static final List<String> SIX =
      List.of("ladder", "fixed-step", "percent-raise", "shadow-price", "explorer", "equilibrium");

  @TempDir Path temp;

  private Path begun(List<String> policies) {
    Path folder = temp.resolve("of-" + policies.size());
    Study study =
        TournamentDesign.of(
            List.of(Scenarios.readBundled("tiny")),
            policies.stream().map(LoadedPlugin::builtInPolicy).toList(),
            List.of(),
            1);
    StudyFolder.open(folder, study).close();
    return folder;
  }

  @Test
  void aTournamentOfItsSixPoliciesKeepsThem() {
    assertThat(FirstRelease.policiesOfTournamentIn(begun(SIX))).contains(SIX);
    assertThat(FirstRelease.policiesOfTournamentIn(begun(SIX.subList(0, 2)))).isEmpty();
    assertThat(FirstRelease.policiesOfTournamentIn(temp.resolve("new"))).isEmpty();
  }

  @Test
  void aPlanWithoutStrategiesKeepsItsBytes() {
    Path released = Path.of("src/test/resources/released/6ff90f2/tournament");
    StudyPlan plan = StudyFolder.readPlan(released);

    assertThat(released.resolve("plan.json")).content().isEqualTo(Json.pretty(plan));
    assertThat(StudyPlan.formatFor(plan.variants())).isEqualTo(plan.format());
  }
}
