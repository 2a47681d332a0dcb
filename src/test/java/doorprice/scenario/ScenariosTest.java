package doorprice.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import doorprice.market.Bracket;
import doorprice.market.Line;
import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.support.BadInputException;
import doorprice.testing.Cases;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenariosTest {
  @TempDir Path folder;

  @Test
  void sortsSuppliersLinesAndSamplesWhateverTheOrderOfRows() {
    Scenario scenario = Sandbox.in(folder).read();

    assertThat(scenario.market().catalog().suppliers())
        .extracting(Supplier::id)
        .containsExactly("04003", "35013");
    assertThat(scenario.market().catalog().lines())
        .containsExactly(new Line(0, 0), new Line(0, 1), new Line(1, 0));
    assertThat(scenario.market().curves().get(2).brackets())
        .containsExactly(new Bracket(50, 3413), new Bracket(62.5, 10886.5));
    assertThat(scenario.samples().ashPercent()[1]).containsExactly(1.288, 1.1);
    assertThat(scenario.samples().heatMmbtu()[1]).containsExactly(15.843, 16.2);
    assertThat(scenario.warnings()).isEmpty();
  }

  @Test
  void theRefineryStandsAtASupplierWithMostOfTheTons() {
    Scenario scenario = Sandbox.in(folder).read();

    assertThat(scenario.refinery()).isEqualTo(new Site(32.3527, -106.8328));
    assertThat(scenario.market().curves().get(0).haulage())
        .isCloseTo(20.53 + 0.046 * 173.9, within(0.01));
  }

  @Test
  void givenMilesCountAboveAPosition() {
    Scenario scenario =
        Sandbox.in(folder)
            .replace("suppliers.csv", "lon\n", "lon,miles\n")
            .replace("suppliers.csv", "-109.7511", "-109.7511,200")
            .read()
            .with(Map.of("refinery.lat", "33.3527", "refinery.lon", "-106.8328"));

    List<Supplier> suppliers = scenario.market().catalog().suppliers();
    assertThat(suppliers.get(0).miles()).isEqualTo(200);
    assertThat(suppliers.get(1).miles()).isCloseTo(69.09, within(0.01));
  }

  @Test
  void overridingEqualsReadingAgain() {
    Scenario plain = Sandbox.in(folder).read();
    var overrides =
        Map.of("refinery.lat", "31", "refinery.lon", "-108", "quality.samples-file", "ignore");
    Scenario reread = Scenarios.read(folder, overrides);

    assertThat(plain.with(overrides)).isEqualTo(reread).isNotEqualTo(plain);
    assertThat(reread.samples()).isNull();
    assertThat(
            reread.with(Map.of("refinery.lat", "", "refinery.lon", "", "quality.samples-file", "")))
        .isEqualTo(plain);
  }

  @Test
  void writingKeepsEveryDigitAndEveryText() {
    Sandbox sandbox =
        Sandbox.in(folder.resolve("in"))
            .replace("supply.csv", "3413", "0.30000000000000004")
            .replace("suppliers.csv", "Cochise", "\"=1+1, \"\"so\"\"\"");
    Sandbox.TABLES.forEach(file -> sandbox.edit(file, text -> text.replace("bark", "@bark")));
    Scenario scenario =
        sandbox
            .read()
            .with(Map.of("note", "a \"${HOME}\"\n#", "policy.a b.c", "1e3", "seed", "-9"));

    Scenarios.write(scenario, folder.resolve("out"));
    var written = new Sandbox(folder.resolve("out"));

    assertThat(written.read()).isEqualTo(scenario);
    assertThat(written.read().warnings()).isEmpty();
    assertThat(written.text("suppliers.csv")).contains("\"'=1+1, \"\"so\"\"\"");
    assertThat(written.text("supply.csv")).contains(",'@bark,");
    assertThat(written.text("scenario.conf")).contains("negotiation.patience = 50");
  }

  @Test
  void aFolderCutShortWhileWritingIsNoScenario() throws IOException {
    Scenario scenario = Sandbox.in(folder.resolve("in")).read();
    Files.createDirectories(folder.resolve("out/samples.csv.partial"));

    assertThatThrownBy(() -> Scenarios.write(scenario, folder.resolve("out")))
        .hasMessageContaining("samples.csv");
    assertThat(new Sandbox(folder.resolve("out")).faults())
        .singleElement()
        .asString()
        .startsWith("scenario.conf: the file is missing");
  }

  @Test
  void theManualListsEverySetting() {
    assertThat(Path.of("docs/scenarios.md"))
        .content(StandardCharsets.UTF_8)
        .contains(Setting.all().stream().map(setting -> "`" + setting.key() + "`").toList());
  }

  @Test
  void anUnknownNameListsTheBundledOnes() {
    assertThatThrownBy(() -> Scenarios.open("south-dakota", Map.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("south-carolina, south-carolina-even, tiny");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cases/state", "real/sc-forest"})
  void referenceCasesReadWithoutWarningsAndSurviveWriting(String name) {
    Scenario scenario = Scenarios.read(Cases.shared(name), Map.of());
    Scenarios.write(scenario, folder);
    Scenario again = Scenarios.read(folder, Map.of());

    assertThat(scenario.warnings()).isEmpty();
    assertThat(again).isEqualTo(scenario);
    assertThat(again.warnings()).isEmpty();
  }
}
