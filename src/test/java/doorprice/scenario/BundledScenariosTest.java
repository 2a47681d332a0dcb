package doorprice.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.market.Market;
import doorprice.market.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BundledScenariosTest {
  @TempDir Path folder;

  @Test
  void everyShippedFolderIsListedAndCopiesOutWhole() {
    assertThat(Cli.run("scenarios", "--json").json().findValuesAsText("name"))
        .containsExactlyInAnyOrder(Path.of("scenarios").toFile().list());
    for (String name : Scenarios.bundled()) {
      assertThat(Cli.run("scenarios", name, "--out", folder.resolve(name)).exit()).isZero();
      Scenario copy = Scenarios.read(folder.resolve(name), Map.of());

      assertThat(copy).isEqualTo(Scenarios.read(Path.of("scenarios", name), Map.of()));
      assertThat(copy.warnings()).isEmpty();
      assertThat(Cli.run("scenarios", name, "--out", folder.resolve(name)).exit()).isEqualTo(2);
    }
  }

  @Test
  void checkSaysWhatItUnderstood() {
    JsonNode json = Cli.run("check", "tiny", "--json", "--seed", 5).json();

    assertThat(json.get("suppliers").asInt()).isEqualTo(3);
    assertThat(json.get("feedstocks").asInt()).isEqualTo(2);
    assertThat(json.get("lines").asInt()).isEqualTo(4);
    assertThat(json.at("/tons/residue").asDouble()).isEqualTo(1400);
    assertThat(json.at("/settings/seed").asInt()).isEqualTo(5);
    assertThat(Cli.run("check", "south-carolina").out()).contains("reconstruction", "best site");
  }

  @ParameterizedTest
  @EnumSource
  void southCarolinaFollowsItsRule(SouthCarolina rule) {
    Scenario shipped = rule.shipped();

    assertThat(rule.rebuilt()).isEqualTo(shipped);
    double[] tons = shipped.market().catalog().sumByFeedstock(shipped.market().maxTons());
    for (PaperFeedstock feedstock : PaperFeedstock.values()) {
      assertThat(tons[feedstock.index()]).isCloseTo(feedstock.southCarolinaTons(), within(10.0));
    }
  }

  @Test
  void noNearbySiteBeatsTheComputedOne() {
    Scenario scenario = Scenarios.readBundled("south-carolina");
    Site best = scenario.refinery();
    for (int direction = 0; direction < 8; direction++) {
      double angle = direction * Math.PI / 4;
      var near = new Site(best.lat() + 1e-4 * Math.sin(angle), best.lon() + 1e-4 * Math.cos(angle));
      assertThat(tonMiles(scenario.market(), near))
          .isGreaterThan(tonMiles(scenario.market(), best));
    }
  }

  @ParameterizedTest
  @CsvSource({"feedstocks.csv, 1253878660", "suppliers.csv, 3097602264", "supply.csv, 1651959645"})
  void southCarolinaEvenKeepsTheTablesOfTheFirstRelease(String table, long checksum)
      throws IOException {
    var crc = new CRC32();
    crc.update(Files.readAllBytes(Path.of("scenarios/south-carolina-even", table)));

    assertThat(crc.getValue()).isEqualTo(checksum);
  }

  @Test
  void completionKnowsEveryCommandsOptions() {
    assertThat(Cli.run("completion").out())
        .contains(
            "complete -F",
            "--suppliers",
            "--radius",
            "south-carolina",
            "shadow-price",
            "kkt",
            "timeline");
  }

  private static double tonMiles(Market market, Site site) {
    double sum = 0;
    for (int line = 0; line < market.curves().size(); line++) {
      sum +=
          market.curves().get(line).maxTons()
              * market.catalog().supplierOf(line).site().milesTo(site);
    }
    return sum;
  }
}
