package doorprice.scenario.synthetic;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.cli.Cli;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorTest {
  @TempDir Path folder;

  @Test
  void aSeedGivesOneLabelledMarketInsideTheContiguousStates() {
    assertThat(Cli.run("generate", "--suppliers", 3200, "--seed", 4, "--out", folder).exit())
        .isZero();
    Scenario scenario = Scenarios.read(folder, Map.of());

    assertThat(scenario.equals(new Generator(3200, 4).scenario("again"))).isTrue();
    assertThat(scenario.settings().get(Setting.NOTE)).startsWith("Synthetic");
    assertThat(scenario.warnings()).isEmpty();
    assertThat(scenario.market().catalog().feedstocks()).hasSize(7);
    assertThat(scenario.market().curves()).allMatch(curve -> curve.brackets().size() >= 2);
    assertThat(scenario.market().catalog().suppliers())
        .hasSize(3200)
        .allMatch(one -> one.site().lat() > 24.5 && one.site().lat() < 49.4)
        .allMatch(one -> one.site().lon() > -124.8 && one.site().lon() < -66.9);
  }

  @Test
  void anotherSeedGivesAnotherMarket() {
    assertThat(new Generator(5, 1).scenario("a").market())
        .isNotEqualTo(new Generator(5, 2).scenario("a").market());
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 2", "2, 3", "3, 4", "20, 5"})
  void theDemandCanBeMetAtAnySize(int suppliers, int seed) {
    Cli.run("generate", "--suppliers", suppliers, "--seed", seed, "--out", folder.resolve("in"));
    Cli run = Cli.run("negotiate", folder.resolve("in"), "--out", folder.resolve("run"), "--json");

    assertThat(run.json().get("status").asText()).isEqualTo("agreed");
  }

  @Test
  void aBadSizeWritesNothing() {
    assertThat(Cli.run("generate", "--suppliers", 0, "--out", folder.resolve("a")).exit())
        .isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }
}
