package doorprice.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.market.Bracket;
import doorprice.market.Market;
import doorprice.scenario.Scenarios;
import doorprice.testing.Cases;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Others' published files, where they are at hand. */
class RealDownloadsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "bepam2030_madhu_SC.csv, --unit=thousand-tons",
    "bt23_CA_forest_processing_waste_points.csv, --scenario=near-term",
    "bt23_agri_portal_WI_sample.transcribed.csv, --scenario=emerging",
    "bt23_forestry_portal_WI_sample.transcribed.csv, --scenario=mature-market medium",
    "bt23_wastes_portal_WI_sample.transcribed.csv, --scenario=emerging",
    "bt23_wastes_urbanwood_SC.transcribed.csv, --state=SC"
  })
  void eachGivesAScenarioThatRunsAndAnAccountThatAddsUp(String file, String option) {
    JsonNode report =
        Cli.run("import", download(file), option, "--out", folder.resolve("in"), "--json").json();
    Cli run = Cli.run("negotiate", folder.resolve("in"), "--out", folder.resolve("run"), "--json");

    assertThat(run.json().get("status").asText()).isEqualTo("agreed");
    assertThat(report.get("unknown_places")).isEmpty();
    for (String count : List.of("rows", "tons")) {
      double leftOut =
          report.get("left_out").findValues(count).stream().mapToDouble(JsonNode::asDouble).sum();
      assertThat(report.at("/kept/" + count).asDouble() + leftOut)
          .isCloseTo(report.at("/read/" + count).asDouble(), within(1e-3));
    }
  }

  /** The totals are the files' own, summed apart from the importer. */
  @ParameterizedTest
  @CsvSource({
    "CA_grossorchres20.csv, --state=CA --price=30 --resource-columns=almond, /tons/almond, 1655821",
    "fpeam_production_2017_mhle.csv, --state=SC --price=30 --column=fips=region_production, /tons/forest_residues, 823631.3",
    "fpeam_production_2017_mhle.csv, --state=SC --price=30 --column=fips=region_production, /tons/forest_whole_tree, 3121362.6",
    "wga_inl_farm_cost.csv, --column=price=total_farmgate --resource-name=stover --increments, /tons/stover, 217.32",
    "wga_inl_farm_cost.csv, --column=price=total_farmgate --resource-name=stover --column=supplier=pfarm_gid, /suppliers, 7244",
    "wga_nelson_residue.csv, --price=30 --column=tons=residue --resource-name=residue, /tons/residue, 270926193.97",
    "ENSPRESO_supply_curves_NUTS0.xlsx, --sheet=LOW2020* --heat=16 --exchange-rate=1 --miles=50 --increments --column=supplier=NUTS0 --column=resource=Type --column=price=CostGJ, /read/tons, 514079264.7",
    "skog_urban_SC.tsv, --price=10 --resource-columns=msw, /tons/msw, 104960"
  })
  void eachAsksAndThenGivesTheTrueTotal(String file, String answers, String field, double total) {
    var in = new ImportFolder(folder);
    assertThat(in.run(download(file)).err()).contains("___");
    assertThat(in.run(download(file), answers.split(" ", -1)).json().at(field).asDouble())
        .isCloseTo(total, withinPercentage(1e-6));
  }

  @Test
  void yieldsNeverPassAsTons() {
    Cli cli =
        new ImportFolder(folder)
            .run(
                download("nass_iowa_corn_yield.csv"),
                "--column=tons=Value",
                "--price=90",
                "--unit=tons",
                "--year=2017",
                "--skip-unknown");
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("'BU / ACRE' is not dry tons");
  }

  @Test
  void theLabResultsImportAtOnce() {
    JsonNode report = new ImportFolder(folder).run(download("csiro_measurements.csv")).json();

    assertThat(report.at("/kept/timber_industry").asInt()).isEqualTo(37);
    assertThat(report.get("blanks").asInt()).isEqualTo(4);
  }

  @Test
  void csirosWholeTableGivesChlorineAndMoistureWithNoOption() {
    JsonNode report = new ImportFolder(folder).run(download("csiro_sample_data_geo.csv")).json();

    assertThat(report.at("/properties/chlorine/results").asInt()).isEqualTo(95);
    assertThat(report.at("/properties/moisture/results").asInt()).isEqualTo(120);
    assertThat(report.get("properties").size()).isEqualTo(9);
  }

  @Test
  void theForestFilesGiveTheCurvesOfTheScenarioBuiltFromThem() {
    Cli cli =
        Cli.run(
            "import",
            download("skog_thin_SC.tsv"),
            download("skog_logging_SC.tsv"),
            download("skog_urban_SC.tsv"),
            "--resource-columns=msw,construction",
            "--price=10",
            "--out",
            folder);
    assertThat(cli.exit()).as(cli.err()).isZero();

    var names =
        Map.of(
            "thin",
            "thinnings",
            "soft",
            "softwood_residue",
            "hard",
            "hardwood_residue",
            "construction",
            "cd_waste");
    assertThat(curves(folder, names)).isEqualTo(curves(Cases.shared("real/sc-forest"), Map.of()));
  }

  private static Map<String, List<Bracket>> curves(Path scenario, Map<String, String> renamed) {
    Market market = Scenarios.read(scenario, Map.of()).market();
    var curves = new HashMap<String, List<Bracket>>();
    for (int line = 0; line < market.curves().size(); line++) {
      String name = market.catalog().feedstockOf(line).name();
      curves.put(
          market.catalog().supplierOf(line).id() + " " + renamed.getOrDefault(name, name),
          market.curves().get(line).brackets());
    }
    return curves;
  }

  private static Path download(String file) {
    return Cases.shared("real/downloads/" + file);
  }
}
