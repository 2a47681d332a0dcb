package doorprice.importing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.scenario.unit.ContentUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The columns of a made-up lab table other than ash and heat. */
class ImportPropertiesTest {
  private static final String SEVERAL_BASES =
      """
      SampleID,Class,Field11,Field12,Moist ad,Moist ar,Ash ar,Ash db,CV MJ/kg ar,CV MJ/kg db,CV kcal/kg db,Cl mg/kg ar,Cl mg/kg db,Cl mg/kg daf,MgO,SiO2,Latitude
      1,pine,a,b,9,50,0.25,0.5,10,20,4777,50,100,101,4,16,-32.1
      2,residue,a,b,8,20,0.8,1,16,20,4777,720,900,909,5,17,-33.7
      """;

  @TempDir Path folder;
  private ImportFolder in;

  @BeforeEach
  void useTheFolder() {
    in = new ImportFolder(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Cl mg/kg db               | chlorine            | mg/kg | DRY
          cl_ppm_ar                 | chlorine            | mg/kg | WET
          Chlorine (Cl), % by wt    | chlorine            | %     | UNSTATED
          K (g kg-1 dry matter)     | potassium           | g/kg  | DRY
          Sulphur content, wt% a.r. | sulfur              | %     | WET
          N daf                     | nitrogen            | ''    | OTHER
          Lignin (acid soluble)     | lignin_acid_soluble | ''    | UNSTATED
          TotalSugars               | total_sugars        | ''    | UNSTATED
          K2O % db                  | k2o                 | %     | DRY
          """)
  void aHeadingGivesANameAUnitAndABasis(
      String heading, String property, String unit, ContentUnit.Basis basis) {
    assertThat(LabHeading.of(heading)).isEqualTo(new LabHeading(property, unit, basis));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SampleID",
        "Lab no.",
        "Date",
        "Year",
        "Longitude",
        "FIPS",
        "n",
        "Cl sd",
        "pH",
        "C/N",
        "IDT (°C)",
        "Bulk density",
        "SiO2 (%)",
        "K in ash",
        "Ash ar",
        "CV kcal/kg db",
        "Dry matter %",
        "=1+1",
        ""
      })
  void someHeadingsAreOfNoProperty(String heading) {
    assertThat(LabHeading.of(heading).property()).isEmpty();
  }

  @Test
  void ofSeveralBasesItTakesTheDryOneAndMoistureAsReceived() {
    JsonNode report = in.run(SEVERAL_BASES).json();

    assertThat(in.out().resolve("measurements.csv"))
        .hasContent(
            "feedstock,ash,heat,chlorine,moisture\npine,0.5,17.196905,100,50\nresidue,1,17.196905,900,20\n");
    assertThat(report.at("/files/0/columns/chlorine").asText()).isEqualTo("Cl mg/kg db");
    assertThat(report.at("/properties/chlorine").toString())
        .isEqualTo("{\"unit\":\"mg/kg\",\"results\":2}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ash,moisture,Cl ar~oak,1,20,8~oak,2,,8         | chlorine,moisture~oak,1,,10,20~oak,2,,, | :3: 'Cl ar' is left empty, as it is for wet
          ash,Moist ad,Cl ar,S~oak,1,9,8,3               | sulfur~oak,1,,3                  | 'Moist ad' is left empty
          ash,Cl daf,S~oak,1,8,3                         | sulfur~oak,1,,3                  | air-dried or ash-free
          ash,moisture,S~oak,1,140,3                     | sulfur~oak,1,,3                  | not clearly a percent
          ash,Cl~oak,1,<0.01~oak,2,n/a~oak,3,-9~oak,4,5  | chlorine~oak,1,,~oak,2,,~oak,3,,~oak,4,,5 | not a plain number, or is out of range; cells like this: 2
          ash,Cl,Cl unit~oak,1,90,ppm~oak,2,0.1,%        | chlorine~oak,1,,90~oak,2,,       | have another unit
          ash,moisture,Cl~,%,%,ppm ar~oak,1,50,8         | chlorine,moisture~oak,1,,16,50   | converted to a dry basis
          ash ar,moisture,Cl~oak,1,50,8                  | chlorine,moisture~oak,2,,8,50    | is taken as dry
          """)
  void whatIsNotPlainFailsNothingAndIsWarnedOf(String table, String written, String warning) {
    JsonNode report = in.run("feedstock," + table.replace('~', '\n')).json();

    assertThat(in.out().resolve("measurements.csv"))
        .hasContent("feedstock,ash,heat," + written.replace('~', '\n'));
    assertThat(report.get("warnings").toString()).contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ash,Moist ar,Moisture db~oak,1,40,9|could each be the moisture",
        "HHV MJ/kg db,LHV MJ/kg db~oak,20,19|could each be the heat"
      })
  void columnsThatDifferInMoreThanUnitOrBasisAreAskedAbout(String table, String question) {
    assertThat(in.run("feedstock," + table.replace('~', '\n')).err()).contains(question);
  }

  @Test
  void suppliersAreCarriedOverAndMatchedWhenTheyAreUsed() {
    Path lab = in.file("lab.csv", "feedstock,Supplier,ash\npine,1001,1\npine,Elsewhere,2\n");
    in.run("fips,resource,price,tons\n01001,pine,40,7\n", "--lab-results=" + lab).json();

    assertThat(in.out().resolve("measurements.csv"))
        .hasContent("feedstock,ash,heat,supplier\npine,1,,1001\npine,2,,Elsewhere\n");
    assertThat(Cli.run("check", in.out(), "--set=quality.lab-results-by=supplier").err())
        .contains("measurements.csv:3: supplier 'Elsewhere' is not in suppliers.csv")
        .doesNotContain("'1001' is not");
  }

  @Test
  void aLimitOnAnImportedPropertyHoldsInSolve() {
    Path scenario = folder.resolve("mine");
    Cli.run("scenarios", "tiny", "--out", scenario);
    Cli.run("import", in.file("lab.csv", SEVERAL_BASES), "--out", scenario);

    Cli cli =
        Cli.run(
            "solve", scenario, "--set=limits.chlorine.max=99", "--set=quality.samples-file=ignore");

    assertThat(cli.out()).contains("The chlorine limit of 99 cannot be met");
  }

  @Test
  void theLimitMayBeSetBeforeItsResultsAreImported() throws IOException {
    Path scenario = folder.resolve("mine");
    Cli.run("scenarios", "tiny", "--out", scenario);
    Files.writeString(
        scenario.resolve("scenario.conf"), "limits.chlorine.max = 99\n", StandardOpenOption.APPEND);

    Cli.run("import", in.file("lab.csv", SEVERAL_BASES), "--out", scenario);

    assertThat(Cli.run("solve", scenario).out()).contains("The chlorine limit of 99 cannot be met");
  }

  @Test
  void theSummaryListsTheProperties() {
    Path scenario = folder.resolve("mine");
    Cli.run("scenarios", "tiny", "--out", scenario);

    Cli cli =
        Cli.run(
            "import", in.file("lab.csv", "feedstock,ash,Cl %\npine,1,0.02\n"), "--out", scenario);

    assertThat(cli.out()).containsPattern("chlorine +% +dry +1").contains("--set limits.");
  }
}
