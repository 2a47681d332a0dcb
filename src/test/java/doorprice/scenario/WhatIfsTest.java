package doorprice.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.testing.Cases;
import doorprice.testing.TempFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WhatIfsTest {
  private static final String PLACED = "refinery.lat = 32\nrefinery.lon = -108\n";
  private static final List<String> VALUES =
      List.of("0.05", "0.9", "2", "14", "16", "0.8", "10", "1", "25", "0.07");

  @TempDir Path temp;

  @Property(seed = "1", tries = 40)
  void theyGiveTheMarketOfTheEditedTables(
      @ForAll @IntRange(min = 1, max = 8) int quarters,
      @ForAll @IntRange(max = 2) int ofBark,
      @ForAll @IntRange(min = -30, max = 30) int extraCost,
      @ForAll @IntRange(max = 9) int column)
      throws IOException {
    try (var folder = TempFolder.create()) {
      Sandbox files = Sandbox.in(folder.path()).edit("scenario.conf", text -> text + PLACED);
      Scenario whatIf =
          files
              .read()
              .with(
                  Map.of(
                      "supply.factor",
                      "" + quarters / 4.0,
                      "feedstocks.bark.factor",
                      "" + ofBark,
                      "supply.extra-cost",
                      "" + extraCost,
                      "feedstocks.pine." + Schema.FEEDSTOCKS.columns().get(column + 1),
                      VALUES.get(column)));

      var supply = new StringBuilder("supplier,feedstock,price,tons\n");
      for (String row : files.text("supply.csv").lines().skip(1).toList()) {
        String[] cells = row.split(",");
        double factor = quarters / 4.0 * (cells[1].equals("bark") ? ofBark : 1);
        cells[2] = "" + (Double.parseDouble(cells[2]) + extraCost);
        cells[3] = "" + Double.parseDouble(cells[3]) * factor;
        supply.append(String.join(",", cells)).append('\n');
      }
      String pine = files.text("feedstocks.csv").lines().toList().get(1);
      String[] cells = pine.split(",");
      cells[column + 1] = VALUES.get(column);
      Scenario edited =
          files
              .put("supply.csv", supply.toString())
              .replace("feedstocks.csv", pine, String.join(",", cells))
              .read();

      assertThat(whatIf.market()).isEqualTo(edited.market());
      assertThat(whatIf.samples().ashPercent()).isDeepEqualTo(edited.samples().ashPercent());
    }
  }

  @Test
  void tonsCountAtTheTablesHeatAndTheRefineryStays() {
    Scenario plain =
        Sandbox.in(temp).replace("scenario.conf", "energy-mmbtu = 30000", "tons = 1000").read();
    double mmbtu =
        0.75 * (12086.5 * (14.51 + 15.656) + 850 * (15.232 + 17.202)) / 2 / 12936.5 * 1000;

    Scenario whatIf =
        plain.with(Map.of("feedstocks.pine.factor", "0.01", "feedstocks.bark.efficiency", "0.5"));

    assertThat(whatIf.settings().get(Setting.ENERGY_MMBTU))
        .isCloseTo(mmbtu, withinPercentage(1e-10));
    assertThat(whatIf.refinery()).isEqualTo(plain.refinery());
    assertThatThrownBy(() -> plain.with(Map.of("refinery.tons", "")))
        .hasMessageContaining("energy-mmbtu is missing");
  }

  @Test
  void tonsOverrideTheEnergyAndSaySoUnlessThatWasMeant() {
    Scenario plain = Sandbox.in(temp).read();
    Scenario inTons = plain.with(Map.of("refinery.tons", "1000"));

    Scenario both = inTons.with(Map.of("refinery.energy-mmbtu", "5"));

    assertThat(inTons.warnings()).isEmpty();
    assertThat(inTons.with(Map.of("refinery.tons", ""))).isEqualTo(plain);
    assertThat(both).isEqualTo(inTons);
    assertThat(both.warnings())
        .containsExactly("refinery.energy-mmbtu has no effect: refinery.tons overrides it");
  }

  @Test
  void aWrittenScenarioKeepsItsTablesAndAppliesThemOnce() {
    Sandbox files = Sandbox.in(temp.resolve("given"));
    Sandbox.TABLES.forEach(table -> files.edit(table, text -> text.replace("bark", "no. 2 bark")));
    Scenario whatIf =
        files
            .read()
            .with(
                Map.of(
                    "refinery.tons",
                    "1000",
                    "supply.factor",
                    "0.7",
                    "supply.extra-cost",
                    "3",
                    "feedstocks.no. 2 bark.factor",
                    "0",
                    "feedstocks.pine.haul_fixed",
                    "1"));

    Scenarios.write(whatIf, temp.resolve("copy"));

    Scenario copy = Scenarios.read(temp.resolve("copy"), Map.of());
    assertThat(copy).isEqualTo(whatIf);
    assertThat(copy.market().curves()).hasSize(2);
    assertThat(copy.warnings()).isEmpty();
    assertThat(TableContents.differing(copy, files.read())).isEmpty();
  }

  @Test
  void anotherPropertyTakesARangeOrAConstant() {
    Scenario scenario =
        Scenarios.read(
            Cases.own("extended"),
            Map.of(
                "limits.moisture.max",
                "40",
                "feedstocks.pine.moisture",
                "33",
                "feedstocks.poplar.moisture_max",
                "70"));

    assertThat(scenario.market().catalog().feedstocks())
        .anyMatch(one -> one.name().equals("pine") && one.mean("moisture") == 33)
        .anyMatch(one -> one.name().equals("poplar") && one.range("moisture").max() == 70);
    assertThat(scenario.warnings())
        .anyMatch(one -> one.startsWith("feedstocks.pine.moisture has no effect on the purchase"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          feedstocks.pin.factor = 2        | 'pin' is not in feedstocks.csv; did you mean 'pine'?
          feedstocks.pine.ash = 2          | 'ash' is not a column that is read
          feedstocks.pine.moisture_max = 2 | read once it has a limit
          feedstocks.pine.ash_max = 0.5    | ash_mode 0.75 is above ash_max 0.5
          feedstocks.pine.efficiency = 0   | gives no energy
          feedstocks.pine.efficiency = 75  | write 0.75 for 75 %
          feedstocks.pine = 2              | as in feedstocks.pine.ash_max
          supply.factor = -1               | out of range
          refinery.tons = 0                | out of range
          """)
  void aBadOneIsRefusedOnItsLine(String setting, String problem) {
    Sandbox files = Sandbox.in(temp).edit("scenario.conf", text -> text + setting);

    assertThat(files.faults())
        .singleElement()
        .asString()
        .startsWith("scenario.conf:7: ")
        .contains(problem);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "supply.factor=0.8",
        "supply.factor=0",
        "feedstocks.residue.factor=0",
        "supply.extra-cost=-40",
        "refinery.tons=700"
      })
  void aRunUnderOneChecksAndPlaysAgain(String setting) {
    Path run = temp.resolve("run");
    JsonNode first =
        Cli.run(
                "negotiate",
                "tiny",
                "--set",
                setting,
                "--set",
                "refinery.backup-price=12",
                "--out",
                run,
                "--json")
            .json();

    JsonNode again = Cli.run("negotiate", run, "--out", temp.resolve("again"), "--json").json();

    assertThat(again.get("deal")).isEqualTo(first.get("deal"));
    assertThat(first.at("/deal/cost").asDouble()).isNotEqualTo(60_000);
    assertThat(Cli.run("logs", run, "check").exit()).isZero();
    assertThat(Cli.run("logs", run, "export", "--out", temp.resolve("tables")).exit()).isZero();
  }

  @Test
  void anImportTakesItsDemandInTons() throws IOException {
    Path table =
        Files.writeString(
            temp.resolve("pine.csv"), "fips,resource,price,tons\n45001,pine,50,9000\n");
    Path made = temp.resolve("made");

    JsonNode report =
        Cli.run("import", table, "--out", made, "--set", "refinery.tons=1000", "--json").json();

    assertThat(report.get("energy_mmbtu").asDouble())
        .isCloseTo(1000 * 0.75 * (14.51 + 15.656) / 2, withinPercentage(1e-9));
    assertThat(made.resolve("scenario.conf"))
        .content()
        .contains("refinery.tons")
        .doesNotContain("energy");
  }

  @Test
  void aSweepVariesThemAndItsGamesReplay() {
    Path study = temp.resolve("study");
    JsonNode rows =
        Cli.run(
                "sweep",
                "tiny",
                "--set",
                "supply.factor=2",
                "--vary",
                "refinery.tons=500,900",
                "--vary",
                "feedstocks.residue.factor=0,1",
                "--out",
                study,
                "--json")
            .json()
            .get("rows");

    JsonNode solved =
        Cli.run(
                "solve",
                "tiny",
                "--set",
                "supply.factor=2",
                "--set",
                "refinery.tons=900",
                "--set",
                "feedstocks.residue.factor=0",
                "--no-certificate",
                "--json")
            .json();

    assertThat(rows.findValues("equilibrium_cost")).doesNotHaveDuplicates();
    assertThat(rows.at("/2/equilibrium_cost")).isEqualTo(solved.at("/equilibrium/cost"));
    assertThat(Cli.run("replay", study, 3).exit()).isZero();
  }
}
