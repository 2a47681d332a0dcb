package doorprice.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import doorprice.cli.Cli;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadScenarioTest {
  @TempDir Path folder;
  private Sandbox sandbox;

  @BeforeEach
  void writeValidFiles() {
    sandbox = Sandbox.in(folder);
  }

  @Test
  void everyFaultIsReportedAtOnce() {
    sandbox
        .replace("scenario.conf", "format = 1", "format = 2\nrisk.ash = 30\npatience = 3")
        .replace("feedstocks.csv", "0.1,0.75", "0.9,0.75")
        .edit("suppliers.csv", text -> text + "04003,Again,31,-109\n")
        .replace("supply.csv", "3413", "NaN")
        .replace("supply.csv", "850", "850\n04003,bark,30,-5\n04003,pin,30,5\n04003,bark,20,9")
        .replace("samples.csv", "10,04003,bark,1.1,16.2\n", "");

    assertThat(sandbox.faults())
        .containsExactly(
            "scenario.conf:1: format = '2' is newer than this doorprice, which reads format 1;"
                + " upgrade",
            "scenario.conf:2: risk.ash = '30' is out of range; it is a share from 0 to 1, so write"
                + " 0.3 for 30 %",
            "scenario.conf:3: unknown key 'patience'; did you mean negotiation.patience?",
            "feedstocks.csv:2: ash_min 0.9 is above ash_mode 0.75; put them in rising order",
            "suppliers.csv:4: supplier '04003' is repeated from line 3; remove one, or give it"
                + " another id",
            "supply.csv:2: tons 'NaN' is not a number; write dry tons a year, from 0 to"
                + " 10,000,000,000",
            "supply.csv:4: tons '-5' is negative; write dry tons a year, from 0 to 10,000,000,000",
            "supply.csv:5: feedstock 'pin' is not in feedstocks.csv; did you mean 'pine'? If not,"
                + " add it there",
            "supply.csv:6: 04003's bark at price 20 is repeated from line 3; keep one row, with all"
                + " the tons at that price",
            "samples.csv: incomplete: sample '10' of 04003's bark is missing; every sample needs a"
                + " row for each supplier's feedstock, or set quality.samples-file = ignore to draw"
                + " samples");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "risk.samples = 2.5|is not a whole number",
        "risk.ash = NaN|is not a number",
        "risk.ash = [0.3]|is not a number",
        "risk.method = exakt|write all-samples or penalty-search or exact",
        "risk.sampels = 5|did you mean risk.samples?",
        "refinery.lat = 33|refinery.lat and refinery.lon go together"
      })
  void aBadSettingIsNamedWithItsLine(String line, String problem) {
    assertThat(sandbox.edit("scenario.conf", text -> text + line).faults())
        .singleElement()
        .asString()
        .startsWith("scenario.conf:7: ")
        .contains(problem);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "include \"PATH\"",
        "include file(\"PATH\")",
        "include url(\"URL\")",
        "include \"URL\"",
        "risk { include required(file(\"PATH\")) }",
        "include classpath(\"reference.conf\")"
      })
  void noKindOfIncludeIsFollowed(String include) {
    Path other = sandbox.put("other.conf", "seed = 7").folder().resolve("other.conf");
    String line = include.replace("PATH", other.toString()).replace("URL", "" + other.toUri());

    assertThat(sandbox.edit("scenario.conf", text -> text + line).faults())
        .singleElement()
        .asString()
        .startsWith("scenario.conf:7: ")
        .contains("include is not allowed");
  }

  @Test
  void aBrokenTableIsNotBlamedOnTheOthers() {
    assertThat(sandbox.put("suppliers.csv", "").faults())
        .containsExactly("suppliers.csv: the file is empty; it needs a header and rows");
  }

  @Test
  void aRepeatedSampleIsNamed() {
    assertThat(sandbox.edit("samples.csv", text -> text + "2,35013,pine,1,15\n").faults())
        .containsExactly(
            "samples.csv:8: sample '2' of 35013's pine is repeated from line 2; keep one");
  }

  @Test
  void aFloodOfFaultsIsCounted() {
    List<String> faults =
        sandbox.edit("supply.csv", text -> text + "35013,pine,x,1\n".repeat(5000)).faults();

    assertThat(faults).hasSize(101).endsWith("supply.csv: and 4,900 more");
  }

  @Test
  void inputsPastTheLimitsAreRefused() throws IOException {
    String prices =
        IntStream.rangeClosed(100, 1200)
            .mapToObj(price -> "35013,pine," + price + ",1\n")
            .collect(Collectors.joining());
    sandbox
        .edit("scenario.conf", text -> text + "a{".repeat(40_000))
        .edit("supply.csv", text -> text + prices)
        .edit("suppliers.csv", text -> text + "x".repeat(1_100_000));
    try (var sparse = new RandomAccessFile(folder.resolve("samples.csv").toFile(), "rw")) {
      sparse.setLength(Limits.TABLE_BYTES + 1);
    }

    assertThat(sandbox.faults())
        .satisfiesExactly(
            fault -> assertThat(fault).contains("nested too deeply"),
            fault -> assertThat(fault).startsWith("suppliers.csv:4: the row is over a million"),
            fault -> assertThat(fault).contains("limit of 1,000 prices"),
            fault -> assertThat(fault).contains("past the limit of 2,000,000,000"));
  }

  @Test
  void movingTheRefineryAwayFromGivenMilesIsWarnedOf() {
    Scenario scenario =
        sandbox
            .put("suppliers.csv", "supplier,lat,lon,miles\n35013,32,-106,80\n04003,34,-106,80")
            .read();

    assertThat(scenario.with(Map.of("refinery.lat", "33", "refinery.lon", "-106")).warnings())
        .isEmpty();
    assertThat(scenario.with(Map.of("refinery.lat", "32", "refinery.lon", "-106")).warnings())
        .singleElement()
        .asString()
        .startsWith("refinery.lat has no effect");
  }

  @Test
  void checkAlsoKnowsThePoliciesAndTheRisksThatAMethodCanMeet() {
    assertThat(Cli.run("check", folder, "--set=negotiation.policy=laddr").err())
        .contains("'laddr' is not a built-in");
    assertThat(Cli.run("check", folder, "--set=risk.method=exact", "--set=risk.ash=0.7").exit())
        .isEqualTo(2);
  }

  @Test
  void linesTimesSamplesIsLimited() {
    assertThatThrownBy(
            () -> Scenarios.open("south-carolina-even", Map.of("risk.samples", "1000000")))
        .hasMessageContaining("use at most 621118");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "scenario.conf|= 1.25|= 0.01|ash-limit-percent 0.01 looks like a fraction",
        "scenario.conf|30000|3e9|is more than the",
        "scenario.conf|30000|3.8|is tiny beside",
        "scenario.conf|format = 1|format = 1, risk.samples = 125|risk.samples has no effect",
        "scenario.conf|format = 1|format = 1, market.deadline-hours = 5|hours has no effect",
        "feedstocks.csv|0.1,0.75,1.13|0.001,0.0075,0.0113|pine's ash_max 0.0113 looks like",
        "scenario.conf|format = 1|format = 1, risk.method = exact|samples.csv has no effect",
        "scenario.conf|format = 1|format = 1, risk.method = exact, penalty.ash = 1|ash has no effect",
        "feedstocks.csv|20.53,0.046|20.53,4.6|looks like cents",
        "suppliers.csv|-109.7511|109.7511|west longitudes are negative",
        "suppliers.csv|lon|'lon\nTotal,,30,-100'|there are no tons for 'Total'",
        "supply.csv|10886.5|900|falls from 3413 to 900 tons",
        "supply.csv|55,1200|3200,55|Are price and tons swapped?",
        "samples.csv|15.843|99|far outside feedstocks.csv"
      })
  void likelySlipsAreWarnedOf(String file, String old, String with, String warning) {
    assertThat(sandbox.replace(file, old, with).read().warnings())
        .anySatisfy(text -> assertThat(text).contains(warning));
  }
}
