package doorprice.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.testing.Cases;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenariosTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"cases/state", "cases/state-flat", "cases/medium", "real/sc-forest"})
  void referenceCasesReadWithoutWarningsAndSurviveWriting(String name) {
    Scenario scenario = Scenarios.read(Cases.shared(name), Map.of());
    Scenarios.write(scenario, folder);
    Scenario again = Scenarios.read(folder, Map.of());

    assertThat(scenario.warnings()).isEmpty();
    assertThat(again).isEqualTo(scenario);
    assertThat(again.warnings()).isEmpty();
  }
}
