package doorprice.importing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.market.LabResult;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up lab results in the shape of a lab's own table. */
class ImportLabTest {
  private static final String LAB =
      """
      SampleID,Class,Moist ar,Ash db,CV MJ/kg db
      1,Pine chips,41.2,1.1,20
      2,Pine chips,,0.4,
      3,Pine chips,12,,
      4,Biosolids,8.1,42.8,12.66
      5,Biosolids,,,
      Mean,,,14.8,16.3
      """;

  @TempDir Path folder;
  private ImportFolder in;

  @BeforeEach
  void useTheFolder() {
    in = new ImportFolder(folder);
  }

  @Test
  void aloneTheyMakeOnlyTheTable() {
    JsonNode report = in.run(LAB).json();

    assertThat(in.out().resolve("measurements.csv"))
        .hasContent(
            """
            feedstock,ash,heat,moisture
            pine_chips,0.4,,
            pine_chips,1.1,17.196905,41.2
            pine_chips,,,12
            biosolids,42.8,10.885641,8.1
            """);
    assertThat(in.out().resolve("scenario.conf")).doesNotExist();
    assertThat(report.get("left_out").toString())
        .isEqualTo("{\"a row of means or totals\":1,\"neither ash nor heat\":1}");
    assertThat(report.get("blanks").asInt()).isEqualTo(1);
  }

  @Test
  void aBasisInTheTitleMustMoveToTheHeaders() {
    String table = "Results as received\nfeedstock,ash%s,moisture\npine,1,50\n";
    assertThat(in.run(table.formatted("")).err()).contains(":1: this line states a basis");
    in.run(table.formatted(" ar"));
    assertThat(in.rows("measurements")).containsExactly("pine,2,,50");
  }

  @Test
  void aColumnMaySayWhichRowsAreWet() {
    in.run(
        """
      feedstock,ash,HHV (MJ/kg),moisture,basis,Mg
      pine,1,10,50,as received,120
      pine,1,20,50,dry,130
      Std Dev,0.2,0.1,,,
      """);

    assertThat(in.out().resolve("measurements.csv"))
        .hasContent(
            "feedstock,ash,heat,magnesium,moisture\npine,1,17.196905,130,50\npine,2,17.196905,240,50\n");
  }

  @Test
  void theyGoIntoAScenarioOnceUnderItsOwnNames() {
    Path scenario = folder.resolve("mine");
    Path lab = in.file("lab.csv", LAB);
    Cli.run("scenarios", "tiny", "--out", scenario);

    Cli added =
        ImportFolder.follow(Cli.run("import", lab, "--out", scenario), "Pine chips", "pine");
    assertThat(added.err()).contains("too few lab results");
    assertThat(added.out()).contains("'Biosolids' is no feedstock");
    assertThat(Cli.run("check", scenario, "--json").json().at("/lab_results/pine/rows").asInt())
        .isEqualTo(2);
    assertThat(Cli.run("import", lab, "--out", scenario, "--feedstock=bio*=residue").err())
        .contains("nothing is overwritten");
  }

  @Test
  void withTheSupplyTheStartingLimitAllowsForTheWorstResult() {
    Path lab = in.file("lab.csv", LAB);
    JsonNode report =
        in.run(
                "fips,resource,price,tons\n45001,pine,40,7\n",
                "" + lab,
                "--feedstock=biosolids=pine")
            .json();

    assertThat(in.feedstock(0).labResults().rows()).containsExactly(new LabResult(42.8, 10.885641));
    assertThat(report.get("ash_limit_percent").asDouble()).isEqualTo(42.8);
    assertThat(report.at("/lab_results/kept/pine").asInt()).isEqualTo(1);
  }

  @Test
  void figuresAsReceivedAreDriedByTheRowsMoisture() {
    in.run("Species,Moisture (%),Ash (% ar),HHV (Btu/lb wet)\noak,50,1,4300\n");

    assertThat(in.out().resolve("measurements.csv"))
        .hasContent("feedstock,ash,heat,moisture\noak,2,17.2,50\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ash ad,GCV MJ/kg ad,Moist ar,Moist ad~oak,0.92,18.4,50,8|--heat-unit=gross|1,17.196905,50",
        "Ash ar,CV MJ/kg ar,Moist ar~oak,1,8.3,50|--heat-unit=net|2,16.374033,50",
        "Ash (550 °C),HHV (Btu/lb MAF)~oak,5,8800|--heat-unit=gross|5,16.72",
        "Ashar,HHVar (MJ/kg),moisture~oak,1,10,50|--heat-unit=gross|2,17.196905,50",
        "ash,HHV (MJ/kg ar by Parr),moisture~oak,1,10,50|--heat-unit=MJ/kg|1,17.196905,50",
        "Ash (% ar by Leco),moisture~oak,1,50|--column=ash=Ash(%arbyLeco)|2,,50",
        "Ash ar,moisture~oak,1,0.5|--heat-unit=gross|2,,50"
      })
  void eachBasisIsConvertedByItsOwnFigure(String table, String option, String written) {
    in.run("feedstock," + table.replace('~', '\n'), option);
    assertThat(in.rows("measurements")).containsExactly("oak," + written);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ash,HHV~oak,1,19|--heat-unit ___",
        "ash (ar)~oak,1|--moisture ___",
        "CV MJ/kg ar,moisture~oak,9,50|a gross or a net heat",
        "HHV MJ/kg daf~oak,20|has no ash",
        "ash,moisture,basis~oak,1,50,air dried|air-dried moisture",
        "ash,heat~oak,101,17|:2: ash '101' is out of range",
        "ash,heat~oak,<0.1,17~oak,1,17|:2: ash '<0.1' is not a number",
        "ash,heat~oak,1,0|:2: heat is 0"
      })
  void whatIsUnclearStops(String table, String fault) {
    Cli cli = in.run("feedstock," + table.replace('~', '\n'));

    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains(fault);
    assertThat(in.out()).doesNotExist();
  }
}
