package doorprice.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.market.Bracket;
import doorprice.market.Feedstock;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up downloads in other units, and with ash and heat of their own. */
class ImportUnitsTest {
  @TempDir Path folder;
  private ImportFolder in;

  @BeforeEach
  void useTheFolder() {
    in = new ImportFolder(folder);
  }

  private Cli run(String columns, String options) {
    String text = "fips,resource," + columns.replace("~", "\n45001,pine,").replace("^", "\n,,");
    return in.run(text, options == null ? new String[0] : options.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "price ($/Mg),tons~55,10000||49.895161|10000",
        "price ($/Mg),tons~55,10000|--price-per-tonne|49.895161|10000",
        "price,tons^$/Mg,kg~55,1000000||49.895161|1102.311311",
        "price,tons,unit~55,10000,$/Mg||49.895161|10000",
        "price ($/t),tonnes~55,1000||49.895161|1102.311311",
        "price ($/unit),amount,uom~55,1000,Mg||49.895161|1102.311311",
        "price ($/green ton),tons~25,10000|--moisture=50|50|10000",
        "price ($/ton),tons,basis~25,10000,green|--moisture=pine=40 --price-unit=$/green-ton|41.666667|6000",
        "price,wet tons,Moisture (%)~25,10000,30|--price-unit=dry|25|7000",
        "price,wet tons,MC (dry basis)~25,10000,100|--price-unit=green|50|5000",
        "price (c/lb),kbdt~2.5,3|--column=tons=kbdt|50|3000",
        "price ($/2000 lbs),tons (MM)~50,2||50|2000000",
        "price,tons (x100)~50,2||50|200",
        "price,Tons (2000 lbs)~50,2||50|2",
        "price,thousand tons (upland)~50,2|--unit=tons|50|2000",
        "price,amount (M tons)~50,2|--unit=tonnes|50|2.204623",
        "price ($/green ton at Ruston),tons~25,2|--price-unit=$/ton --moisture=50|50|2",
        "price (pounds per ton),tons~25,2|--price-unit=GBP/ton --exchange-rate=2|50|2",
        "price ($/GJ),amount (GJ),NCV ar (MJ/kg),moisture~5,8300,8.3,50||75.296333|551.155655",
        "price,amount (10⁴ tons)~50,2||50|20000",
        "price,amount (kilo tonnes)~50,2||50|2204.622622",
        "price ($/net ton),net tons~50,2||50|2",
        "price,AD feedstock tons~50,2||50|2",
        "price ($/dt),amount (dt),HHV (MJ/kg)~50,2,19||50|2",
        "price ($/odt),amount (odt),HHV (GJ/odt)~55,1000,19||49.895161|1102.311311",
        "price (per odt),amount (odt),currency~55,1000,GBP|--exchange-rate=1|49.895161|1102.311311",
        "price,amount,farm~50,2,Green Acres||50|2",
        "price,amount,note~50,2,at 2.5 tons per acre||50|2",
        "price,amount,item~50,2,Tons produced~50,9,Acres planted||50|2",
        "price,per,tons~55,Mg,7||49.895161|7",
        "price,tons,multiplier~50,7,1000||50|7000",
        "price,amount^$/ton,1000 tonnes~50,2||50|2204.622622",
        "price,Wt (tons)~50,2|--column=tons=Wt(tons)|50|2",
        "price,tons,haul,grade,vehicle,community~50,7,long,K,truck,Green||50|7",
        "price,Production,Production Unit,Yield,Yield Unit~50,7,dt,,dt/ac||50|7",
        "price ($/MMBtu),tons~3.5,10000|--heat=16|56|10000",
        "price ($/MMBtu),tons,HHV (Btu/lb)~3.5,10000,8500||59.5|10000",
        "price,Potential (PJ)~40,1.5|--heat=18MJ/kg --unit=tonnes|40|91859.275911",
        "price (EUR/t),amount (t)~50,1000|--unit=tonnes --exchange-rate=1.2|54.431084|1102.311311",
        "price,amount (Mt)~50,2|--unit=million-tonnes|50|2204622.621849",
        "price,amount (1000 t)~50,2|--unit=thousand-tonnes|50|2204.622622",
        "price,measure,unit_numerator,amount~60,harvested,acre,4000~60,production,dry short ton,13000||60|13000",
        "price,production,area,area_unit,energy,energy_unit~60,70,5,ac,9,BTU|--column=heat=|60|70"
      })
  void aStatedUnitIsConverted(String columns, String options, double price, double tons) {
    Cli cli = run(columns, options);

    assertThat(cli.exit()).as(cli.err()).isZero();
    assertThat(in.brackets(0).get(0).farmgateCost()).isCloseTo(price, within(1e-6));
    assertThat(in.brackets(0).get(0).tons()).isCloseTo(tons, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "price ($/green ton),tons~25,10000||--moisture ___|50",
        "price ($/MMBtu),tons~3.5,10000||--heat ___|16",
        "price,Potential (PJ)~40,1.5|--unit=tonnes|--heat ___|16",
        "price,amount,unit~40,1.5,GWh||--heat ___|16",
        "price (€/Mg),amount (t)~40,1.5|--exchange-rate=1|--unit ___|tonnes",
        "price,green tons~40,1.5|--moisture=50|--price-unit ___|green",
        "price,tons (at 45% moisture)~40,1.5|--price-unit=dry|--moisture 45|",
        "price,tons,Currency~40,1.5,SEK||--exchange-rate ___|1",
        "price (birr),tons~40,1.5||--price-unit ___|$/ton",
        "price ($/dt),amount (Mg)~40,1.5||--price-unit ___|$/tonne",
        "price,amount (odt),HHV (MJ/kg)~40,1.5,19||--unit ___|tonnes",
        "price,gross tons~40,1.5||--unit ___|long-tons",
        "price,amount (air-dried tons),moisture~40,9,50|--price-unit=dry|--moisture ___|10",
        "price,low_tons,high_tons~40,1,2||--column tons=___|low_tons",
        "Transport cost ($/ton),tons~40,1.5||--column price=___|Transport cost ($/ton)",
        "Farmgate cost,Qty~40,1.5||--column 'price=Farmgate cost' --column tons=Qty|"
      })
  void aQuestionEndsWithACommandThatFillsInOnlyWhatIsPlain(
      String columns, String options, String added, String answer) {
    Cli refusal = run(columns, options);
    assertThat(refusal.err()).contains(" " + added + "\n");
    assertThat(in.out()).doesNotExist();
    ImportFolder.follow(refusal, answer == null ? new String[0] : new String[] {answer});
  }

  @Test
  void aCommandWithABlankDoesNotRun() {
    assertThat(run("price,tons~40,7", "--resource-name ___").err()).contains("put your answer");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "price ($/bale),tons~25,100|--price-per-tonne|cannot be converted to dollars a dry short ton",
        "price,tons/acre~25,100|--unit=tons --column=tons=tons/acre|cannot be converted to dry short tons",
        "price,tons,currency~25,100,EUR~30,200,GBP|--exchange-rate=1.1|one currency at a time",
        "price,green tons~25,100|--moisture=0.5|as 50 for a half",
        "price,tons~25,100|--heat=8500|add the unit",
        "price,amount,unit~25,100,tonnes of oil equivalent||is not clear",
        "price (pounds),tons~25,100||cannot be converted",
        "price,green tons,moisture (%)~25,100,0.5|--price-unit=dry|is not clearly a percent",
        "price,tons/A~25,100||cannot be converted",
        "price,tons CO2e~25,100||cannot be converted",
        "price,tons (per acre of upland)~25,100|--unit=tons|cannot be converted",
        "price,green tons,moisture~25,100,45~30,200,high|--moisture=50 --price-unit=dry|:3: moisture 'high' is not clearly",
        "price,tons~40,1.5|--moisture=50|nothing is stated to be green",
        "price,tons~25,100|--exchange-rate=1.1|no price is in another currency",
        "price,tons,tons~25,100,200|--column=tons=tons|two columns are named 'tons'"
      })
  void whatNoOptionMendsGetsNoCommand(String columns, String options, String fault) {
    Cli refusal = run(columns, options);

    assertThat(refusal.exit()).isEqualTo(2);
    assertThat(refusal.err()).contains(fault).doesNotContain("doorprice import");
  }

  @Test
  void rowsThatNeedAFigureAreLeftOutOnlyIfTheUserAcceptsIt() {
    String columns = "price,amount,unit~40,10,dt~40,20,green tons~40,2000,lb";
    assertThat(run(columns, null).err())
        .contains("about 66.67 %", "--skip-unknown", "--moisture ___");
    Cli cli = run(columns, "--skip-unknown");

    assertThat(cli.json().at("/tons/pine").asDouble()).isEqualTo(10);
    assertThat(cli.json().findValuesAsText("reason"))
        .containsExactlyInAnyOrder(
            "unit 'green tons' is not dry tons", "unit 'lb' is not dry tons");
    assertThat(cli.err()).contains("--moisture");
  }

  @Test
  void aUnitInATitleIsAskedAbout() {
    String table = "fips,resource,price,tons\n45001,pine,40,2\n";

    assertThat(in.run("Billion-Ton 2023\n" + table).exit()).isZero();
    ImportFolder.follow(in.run("Supply (thousand dry tons)\n" + table), "thousand-tons");
    assertThat(in.brackets(0)).containsExactly(new Bracket(40, 2000));
    Cli inTonnes = in.run("In Canadian dollars\n" + table.replace("price", "price ($/tonne)"));
    ImportFolder.follow(ImportFolder.answer(inTonnes, "CAD"), "0.5");
    assertThat(in.brackets(0).get(0).farmgateCost()).isCloseTo(18.143695, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Yields in tons per acre",
        "Supply (1000 t)",
        "Supply ('000)",
        "Weights as received",
        "Prices in pesos"
      })
  void aTitleThatWouldChangeTheHeaderIsAskedAbout(String title) {
    assertThat(in.run(title + "\nfips,resource,price,tons\n45001,pine,40,2\n").err())
        .contains(":1: this line mentions");
  }

  @Test
  void aResourcesNameMayStateItsUnit() {
    String table =
        "fips,crop,price,amount\n45001,Hay (tonnes),40,1000\n45001,Hay yield (tons/acre),40,2\n";
    assertThat(in.run(table).json().get("tons").toString())
        .isEqualTo("{\"hay_tonnes\":1102.311311}");
  }

  @Test
  void partsAndRowsWithNoPriceArePointedOut() {
    assertThat(run("price,tons,case~40,2,low~40,3,high~,9,low", null).err())
        .contains("were added up", ":4: 'price' is blank");
  }

  @Test
  void aUnitInAFootnoteIsAskedAboutHoweverLongTheTable() {
    String rows = "45001,pine,40,2\n".repeat(600);

    ImportFolder.follow(
        in.run("fips,resource,price,tons\n" + rows + "# All amounts are in metric tonnes.\n"),
        "tonnes");
    assertThat(in.brackets(0)).containsExactly(new Bracket(40, 1322.773573));
  }

  @Test
  void aColumnThatOnlyMightHoldUnitsIsPointedOut() {
    Cli cli = run("price,tons,remark~40,9,green", null);

    assertThat(in.brackets(0)).containsExactly(new Bracket(40, 9));
    assertThat(cli.err()).contains("'remark'", "--column");
  }

  @Test
  void aMoistureBesideTonsThatMayBeGreenIsPointedOut() {
    assertThat(run("price,tons,moisture~40,10,45", null).err()).contains("--unit green-tons");
    assertThat(in.brackets(0)).containsExactly(new Bracket(40, 10));

    assertThat(run("price,dry tons,moisture~40,10,45", null).err()).doesNotContain("green");

    run("price,tons,moisture~40,10,45", "--unit=green-tons --price-unit=dry");
    assertThat(in.brackets(0)).containsExactly(new Bracket(40, 5.5));
  }

  @Test
  void aResourceIsNotTakenForAUnit() {
    in.run("fips,ALAND10,green ash_40,yard waste_40,pine_40 (Mg)\n45001,2773000000,1,2,1000\n");

    assertThat(in.scenario().market().catalog().feedstockNames())
        .containsExactly("green_ash", "pine", "yard_waste");
    assertThat(in.scenario().market().maxTons()).containsExactly(1, 1102.311311, 2);
  }

  @Test
  void wideHeadersAndDistancesHaveUnitsToo() {
    in.run("supplier,Haul (km),resource,tonnes_40,tonnes_50\nA,100,pine,1000,2000\n");

    assertThat(in.suppliers().get(0).miles()).isCloseTo(62.137119, within(1e-6));
    assertThat(in.brackets(0))
        .containsExactly(new Bracket(40, 1102.311311), new Bracket(50, 2204.622622));
  }

  @Test
  void theFilesOwnAshAndHeatAreAveragedByTons() {
    JsonNode report =
        in.run(
                """
                fips,resource,price,production,production_unit,Production Energy Content,\
                Energy Content Unit,Ash Percentage,Owner
                45001,hardwood logging residues,40,3000,dt,5.1E+10,BTU,0.8,private
                45003,hardwood logging residues,40,1000,dt,1.9E+10,BTU,1.2,private
                45005,hardwood logging residues,40,1000,dt,null,BTU,<0.1,private
                """)
            .json();

    Feedstock feedstock = in.feedstock(0);
    assertThat(feedstock.ashMode()).isEqualTo(0.9);
    assertThat(feedstock.meanAshPercent()).isCloseTo(0.9, within(1e-6));
    assertThat(feedstock.meanHeatMmbtu()).isCloseTo(17.5, within(1e-6));
    assertThat(feedstock.heatMin()).isLessThan(feedstock.heatMax());
    assertThat(report.at("/properties/hardwood_logging_residues").asText())
        .startsWith("file: ash 0.90 %");
    assertThat(report.at("/files/0/unused").toString()).isEqualTo("[\"Owner\"]");
    assertThat(report.at("/warnings/0").asText()).contains(":4: 'Ash Percentage' was not used");
  }

  @Test
  void aHeatWithNoUnitIsNotGuessedAt() {
    assertThat(run("price,tons,HHV~40,9,20", null).err())
        .contains("'HHV' was not used", "--heat-unit");
    assertThat(in.feedstock(0).heatMin()).isEqualTo(14.51);

    run("price,tons,HHV~40,9,20", "--heat-unit=MJ/kg");
    assertThat(in.feedstock(0).meanHeatMmbtu()).isCloseTo(17.196905, within(1e-5));
  }
}
