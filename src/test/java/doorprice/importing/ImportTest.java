package doorprice.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.market.Bracket;
import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.scenario.Setting;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small made-up files in the shapes of real downloads. */
class ImportTest {
  private static final String BILLION_TON_2016 =
      """
      Year,Scenario,Biomass Price,Feedstock,State,Production,Production Unit,fips,Owner
      2016,"Medium housing, low",30,"Softwood, natural, residue",Alabama,100,dt,1013,Private
      2016,"Medium housing, low",30,"Softwood, natural, residue",Alabama,20.5,dt,1013,Federal
      2016,"Medium housing, low",40,"Softwood, natural, residue",Alabama,300,dt,1013,Private
      2026,"Medium housing, low",40,"Softwood, natural, residue",Alabama,7000,dt,1013,Private
      2016,"Medium housing, low",40,"Softwood, natural, residue",Georgia,null,dt,13001,null
      2016,Basecase,60,Poplar,Georgia,5,dt,13001,null
      2026,Basecase,60,Poplar,Georgia,900,dt,13001,null
      2016,Basecase,60,Corn,Georgia,88000,bu,13001,null
      2016,Basecase,60,Pine,Georgia,11,dt,13999,null
      """;
  private static final String BILLION_TON_2023 =
      """
      subclass,resource_name,Fips Code,scenario_name,scenario_price_offered,production,\
      productionunit,production_energy_content,energy_content_unit,prod_density_dtpersqmi
      Logging residues,Hardwood logging residues,45001,Emerging,40,10,dt,1.6E+8,BTU,1
      Logging residues,Hardwood logging residues,45019,emerging,40,20,dt,3.2E+8,BTU,1
      Logging residues,Hardwood logging residues,45001,near-term,40,500,dt,8E+9,BTU,1
      Energy crops,Switchgrass,45001,emerging,70,1000,dry tonnes/year,1E+10,BTU,1
      """;

  @TempDir Path folder;
  private ImportFolder in;

  @BeforeEach
  void useTheFolder() {
    in = new ImportFolder(folder);
  }

  @Test
  void thePapersMixOfScenariosAndYearsIsImportedAndAccountedFor() {
    JsonNode report =
        in.run(
                BILLION_TON_2016,
                "--scenario",
                "medium*",
                "--scenario",
                "basecase",
                "--year",
                "2016",
                "--year",
                "poplar=2026")
            .json();

    assertThat(in.suppliers()).extracting(Supplier::id).containsExactly("01013", "13001");
    assertThat(in.suppliers().get(0).name()).isEqualTo("Butler");
    assertThat(in.brackets(0)).containsExactly(new Bracket(30, 120.5), new Bracket(40, 300));
    assertThat(in.brackets(1)).containsExactly(new Bracket(60, 900));
    assertThat(in.scenario().market().catalog().feedstockOf(1).heatMin()).isEqualTo(16.768);
    assertThat(report.get("read").toString()).isEqualTo("{\"rows\":9,\"tons\":8336.5}");
    assertThat(report.get("kept").toString()).isEqualTo("{\"rows\":4,\"tons\":1320.5}");
    assertThat(report.findValuesAsText("reason"))
        .containsExactly("another year", "no tons", "unit 'bu' is not dry tons", "unknown place");
    assertThat(report.get("unknown_places").toString()).isEqualTo("[\"13999\"]");
    assertThat(in.scenario().warnings()).isEmpty();
  }

  @Test
  void anOpenChoiceListsTheOptionsAndWritesNothing() {
    Cli open = in.run(BILLION_TON_2016);

    assertThat(open.exit()).isEqualTo(2);
    assertThat(open.err()).contains("  Basecase", "  Medium housing, low", "  2016", "  2026");
    assertThat(in.out()).doesNotExist();
    assertThat(in.run(BILLION_TON_2023, "--scenario", "*").err())
        .contains("'Hardwood logging residues' is in 2 scenarios");
  }

  @Test
  void tonnesAreConvertedAndDoubtfulPropertiesMarked() {
    JsonNode report = in.run(BILLION_TON_2023, "--scenario", "EMERGING").json();

    assertThat(report.at("/tons/hardwood_logging_residues").asDouble()).isEqualTo(30);
    assertThat(report.at("/tons/switchgrass").asDouble()).isCloseTo(1102.311, within(1e-3));
    assertThat(report.at("/properties/hardwood_logging_residues").asText()).startsWith("guessed");
    assertThat(report.at("/properties/switchgrass").asText()).startsWith("missing");
    assertThat(in.scenario().warnings())
        .singleElement()
        .asString()
        .contains("hardwood_logging_residues, switchgrass are marked as guessed or missing");
  }

  @Test
  void filtersByStateSubclassAndRadius() {
    in.run(BILLION_TON_2016, "--state", "Georgia", "--year", "2026");
    assertThat(in.suppliers()).extracting(Supplier::id).containsExactly("13001");

    in.run(
        BILLION_TON_2023,
        "--scenario=emerging",
        "--resource=logging residues",
        "--near=33,-80",
        "--radius=50",
        "--set=refinery.energy-mmbtu=99");
    assertThat(in.suppliers()).extracting(Supplier::id).containsExactly("45019");
    assertThat(in.scenario().refinery()).isEqualTo(new Site(33, -80));
    assertThat(in.scenario().settings().get(Setting.ENERGY_MMBTU)).isEqualTo(99);
  }

  @Test
  void aFallingCurveKeepsItsRunningMaximum() {
    String wide = "ctyfips,straw40,straw50,straw60,straw70,straw80\n45001,,5,3,,8\n";
    JsonNode report = in.run(wide, "--unit", "thousand-tons", "--cumulative").json();

    assertThat(in.brackets(0)).containsExactly(new Bracket(50, 5000), new Bracket(80, 8000));
    assertThat(report.get("falling").toString())
        .isEqualTo("{\"curves\":1,\"points\":2,\"tons\":7000.0}");
  }

  @Test
  void flagsMapOtherTables() {
    in.run(
        "Mill,Haul,Cost,Qty\n=A,12,30,5\n=A,12,40,2\n",
        "--column=supplier=mill",
        "--column=miles=haul",
        "--column=price=cost",
        "--column=tons=qty",
        "--resource-name=Pine",
        "--increments");
    assertThat(in.suppliers()).containsExactly(new Supplier("=A", "=A", 12, null));
    assertThat(in.brackets(0)).containsExactly(new Bracket(30, 5), new Bracket(40, 7));

    in.run(
        "state,county,msw,wood,total\nSC,Aiken County,3,4,7\n",
        "--resource-columns=msw,wood",
        "--price=10");
    assertThat(in.suppliers()).extracting(Supplier::id).containsExactly("45003");
    assertThat(in.scenario().market().maxTons()).containsExactly(3, 4);

    in.run(
        "fips,p10 oak,p20 oak\n45001,1,2\n",
        "--wide=p{price} {resource}",
        "--unit=tonnes",
        "--price-per-tonne");
    assertThat(in.brackets(0).get(0).farmgateCost()).isCloseTo(9.0718, within(1e-4));
  }

  @Test
  void aResourceColumnBesidePriceColumnsKeepsResourcesApart() {
    in.run("fips,resource,tons_40,tons_50\n45001,pine,1,2\n45001,poplar,3,4\n");

    assertThat(in.scenario().market().catalog().feedstockNames()).containsExactly("pine", "poplar");
    assertThat(in.scenario().market().maxTons()).containsExactly(2, 4);
  }

  @Test
  void rowsThatTwoFilesShareCountOnceAndPartsAreAdded() throws IOException {
    String header = "fips,resource,price,production (dt)\n";
    Path first = Files.writeString(folder.resolve("a.csv"), header + "45001,pine,40,7\n");

    JsonNode repeated = in.run(header + "45001,pine,40,7\n45003,pine,40,1\n", "" + first).json();
    assertThat(repeated.at("/tons/pine").asDouble()).isEqualTo(8);
    assertThat(repeated.findValuesAsText("reason")).containsExactly("already in an earlier file");

    Cli parts = in.run(header + "45001,pine,40,2\n", "" + first);
    assertThat(parts.json().at("/tons/pine").asDouble()).isEqualTo(9);
    assertThat(parts.err()).contains("were added as parts");
  }

  @Test
  void aDownloadMayHaveBeenThroughASpreadsheet() throws IOException {
    Path file = folder.resolve("saved.csv");
    String text =
        "Supply by county and year\r\n\r\nFIPS;Crop;Price;Tons\r\n1.013;Pine;$40;1.234\r\n";
    Files.writeString(file, text, StandardCharsets.UTF_16);

    assertThat(Cli.run("import", file, "--out", in.out()).err())
        .contains(":4: Tons '1.234' is ambiguous");
    assertThat(Cli.run("import", file, "--out", in.out(), "--decimal-mark=comma").exit()).isZero();
    assertThat(in.suppliers()).extracting(Supplier::id).containsExactly("01013");
    assertThat(in.brackets(0)).containsExactly(new Bracket(40, 1234));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fips,resource,price,tons/45001,pine,40,-3|--state=SC|:2: tons '-3' is negative",
        "fips,resource,price,tons/45001,pine,40,3|--state=GA|no row is in Georgia",
        "fips,resource,price,tons/45001,pine,40,3|--year=2030|no file has a year",
        "fips,resource,price,tons/45001,pine,40,3|--resource=oak|'oak' fits no row",
        "fips,resource,price,tons/45001,pine,40,3|--radius=5|needs --near",
        "fips,resource,price,tons/45001,pine,40,3|--column=tons=ton|did you mean 'tons'?",
        "fips,resource,price,tons/45999,pine,40,3|--state=SC|unknown places: 45999",
        "fips,resource,price,wet tons/45001,pine,40,3|--state=SC|'wet tons' is for green weight",
        "fips,kind,price,tons/45001,pine,40,3|--state=SC|no column names the resource",
        "fips,pine_2020,pine_2030/45001,1,3|--state=SC|no column holds the tons",
        "fips,yield_40,yield_60/45001,1,3|--state=SC|no column holds the tons",
        "fips,FY20,FY25/45001,1,3|--state=SC|may be years",
        "fips,crop,price,low_tons,high_tons/45001,pine,40,1,3|--state=SC|could each be the tons",
        "fips,crop,price,tons,Run Year/45001,pine,4,1,2020/45001,pine,4,1,2030|--state=SC|2 years"
      })
  void whatIsUnclearStops(String rows, String option, String fault) {
    Cli cli = in.run(rows.replace('/', '\n'), option);

    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains(fault);
    assertThat(in.out()).doesNotExist();
  }
}
