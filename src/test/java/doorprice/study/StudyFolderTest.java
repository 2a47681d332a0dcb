package doorprice.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import doorprice.policy.BuiltInPolicies;
import doorprice.scenario.Scenarios;
import doorprice.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFolderTest {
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
  void aTournamentOfAllOfAReleasesPoliciesKeepsThem() {
    assertThat(TournamentDesign.defaultPoliciesOfTournamentIn(begun(SIX))).contains(SIX);
    assertThat(TournamentDesign.defaultPoliciesOfTournamentIn(begun(BuiltInPolicies.names())))
        .contains(BuiltInPolicies.names());
    assertThat(TournamentDesign.defaultPoliciesOfTournamentIn(begun(SIX.subList(0, 2)))).isEmpty();
    assertThat(TournamentDesign.defaultPoliciesOfTournamentIn(temp.resolve("new"))).isEmpty();
  }

  @Test
  void aStudyResumesOnAScenarioThatAnotherReleaseWroteInOtherBytes() throws IOException {
    Path folder = begun(SIX);
    Path copy = folder.resolve("scenarios/1/tiny");
    String before = PackedScenario.read(copy).sha256();
    Files.writeString(copy.resolve("scenario.conf"), "# A remark.\n", StandardOpenOption.APPEND);
    Path plan = folder.resolve("plan.json");
    Files.writeString(
        plan, Files.readString(plan).replace(before, PackedScenario.read(copy).sha256()));

    begun(SIX);
    assertThat(copy.resolve("scenario.conf")).content().contains("A remark");

    before = PackedScenario.read(copy).sha256();
    Files.writeString(
        copy.resolve("scenario.conf"), "pricing.zones = 75\n", StandardOpenOption.APPEND);
    Files.writeString(
        plan, Files.readString(plan).replace(before, PackedScenario.read(copy).sha256()));
    assertThatThrownBy(() -> begun(SIX)).hasMessageContaining("its scenario files");
  }

  @ParameterizedTest
  @ValueSource(strings = {"6ff90f2/tournament", "349e730/matrix"})
  void aReleasedPlanIsReadWhole(String study) {
    Path released = Path.of("src/test/resources/released", study);

    assertThat(released.resolve("plan.json"))
        .content()
        .isEqualTo(Json.pretty(StudyFolder.readPlan(released)));
  }
}
