package doorprice.importing;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.cli.Cli;
import doorprice.market.Supplier;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up files that are easy to misread. Each gives the right value, or a question. */
class ImportMisreadsTest {
  @TempDir Path folder;
  private ImportFolder in;

  @BeforeEach
  void useTheFolder() {
    in = new ImportFolder(folder);
  }

  private Cli run(String file, String options) {
    return in.runBundled(file, options == null ? new String[0] : options.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      superscript-footnote.xlsx | | 45003,pine,40,40000 45051,pine,50,35000 45091,pine,45,25000
      padded-format.xlsx | | 45001,pine,40,1000 45003,pine,50,2000
      iso-date.xlsx | | 45001,pine,40,1000 45003,pine,50,2000
      deflate64.zip | | 45001,pine,40,1000 45003,pine,50,2000
      other-dollars.xlsx | --exchange-rate=0.5 | 45001,pine,20,1000 45003,pine,25,2000
      odt-is-metric.csv | --exchange-rate=1 | 45001,pine,36.2873896,1102.311311
      kilo-tons.csv | --unit=tons | 45001,pine,40,1000000 45003,pine,50,2000000
      moisture-fraction-ignored.csv | --moisture=50 | 45003,pine,40,18000 45091,pine,40,15000
      nass-data-item.csv | --column=tons=Value --price=90 --unit=tons | 45003,hay,90,50000 45091,hay,90,30000
      fips-under-county.csv | --state=SC --price=30 --column=tons=supply --resource-name=pine | 45003,pine,30,12000 45091,pine,30,9000
      withheld-values.csv | | 45003,pine,40,40000 45063,pine,40,9000
      years-as-prices.csv | --column=tons=stover_24 --price=60 --resource-name=s | 19015,s,60,58000 19153,s,60,19000 19169,s,60,55000
      """)
  void theSupplyIsRight(String file, String options, String supply) {
    run(file, options).json();
    assertThat(in.rows("supply")).containsExactly(supply.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      net-heat-as-received.csv | | pine,0.6,16.374033,50 | is a net heat
      ash-free.csv | | pine,5,16.72,30 | is a gross heat
      iso-dry-mark.csv | | pine,0.9,16.251075 | is a net heat
      air-dried.csv | --moisture=8 | pine,1,17.196905,50 | is a gross heat
      """)
  void theLabResultIsRight(String file, String options, String result, String warning) {
    assertThat(run(file, options).err()).contains(warning);
    assertThat(in.rows("measurements")).contains(result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      formula-placeholder-zero.xlsx | | :2: 'price' is a formula that was never calculated
      merged-tons.xlsx | | :2: 'tons' is merged over several cells
      scaled-format.xlsx | | :2: 'thousand tons' holds 40000, which its number format scales
      other-dollars.csv | | --exchange-rate ___
      other-dollars.xlsx | | --exchange-rate ___
      kilo-tons.csv | | --unit ___
      air-dried.csv | | --moisture ___
      air-dried.csv | --moisture=50 | give the air-dried moisture
      years-as-prices.csv | | may be years, as they are not round prices
      county-or-city.csv | | unknown places: Baltimore MD, Richmond VA, St Louis MO
      far-column.xlsx | | past the limit of 1,048,576
      """)
  void whatHasTwoReadingsIsAsked(String file, String options, String question) {
    Cli cli = run(file, options);
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains(question);
    assertThat(in.out()).doesNotExist();
  }

  @Test
  void aLabsTableIsNotSuggestedAsSupply() {
    Cli refusal = run("lab-table-as-supply.csv", null);
    assertThat(refusal.err()).contains("--lab-results").doesNotContain("tons=");
    ImportFolder.follow(refusal, "Origin");
    assertThat(in.rows("measurements")).contains("wood,0.5,17.282889,9");
  }

  @Test
  void withheldCellsAreNamed() {
    assertThat(run("withheld-values.csv", null).err())
        .contains(":3: 'tons' is withheld, as (D)", ":4: 'tons' is withheld, as (Z)");
  }

  @Test
  void theWordCountyOrCityTellsNamesakesApart() {
    run("county-or-city.csv", "--skip-unknown");
    assertThat(in.suppliers())
        .extracting(Supplier::id)
        .containsExactly(
            "01049", "19141", "24510", "29510", "51036", "51067", "51095", "51620", "51760",
            "51770");
  }

  @ParameterizedTest
  @CsvSource({"SC, 10, 0", "SC, 11, 2", "S. Carolina, 11, 2", "GA, 5000, 0"})
  void overOnePercentInUnknownPlacesStops(String state, int tons, int exit) {
    String table =
        "county,state,resource,price,tons\nAiken,SC,pine,40,1000\nNowhere,%s,pine,40,%d\n";
    assertThat(in.run(table.formatted(state, tons), "--state=SC").exit()).isEqualTo(exit);
  }

  @Test
  void itemsThatMayIncludeEachOtherAreNeverAddedUp() {
    String table =
        "fips,commodity,Data Item,amount\n45001,HAY,HAY - MEASURED IN TONS,9\n45001,HAY,ALFALFA - MEASURED IN TONS,4\n";
    assertThat(
            ImportFolder.follow(in.run(table, "--price=90"), "HAY*")
                .json()
                .at("/tons/hay")
                .asDouble())
        .isEqualTo(9);
  }

  @Test
  void roundNumbersMayBeYearsIfTheTonsFallAsOftenAsTheyRise() {
    String table = "fips,oak_20,oak_25,oak_30\n45001,50,49,51\n";
    assertThat(in.run(table).err()).contains("fall as often as they rise");
    assertThat(in.run(table, "--cumulative").exit()).isZero();
    assertThat(in.run(table.replace("_", " $")).exit()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fips,Oak,,Pine,~,$40,$60,$40,$60~45003,1,2,3,4",
        ",Oak,,Pine,~fips,40,60,40,60~45003,1,2,3,4",
        "A title~fips,$40,,$60,~,Oak,Pine,Oak,Pine~45003,1,3,2,4"
      })
  void aHeaderMayHaveTwoRows(String table) {
    in.run(table.replace('~', '\n'));
    assertThat(in.rows("supply"))
        .containsExactly("45003,oak,40,1", "45003,oak,60,2", "45003,pine,40,3", "45003,pine,60,4");
  }

  @Test
  void aCaptionIsNoHeaderAndNorIsARowOfCodes() {
    assertThat(in.run("fips,Thousand tons\nfips,oak_40,oak_60\n45003,1,2\n").err())
        .contains(":1: this line mentions");
    assertThat(in.run("Area,Code,Use,Kind\nAL,BIO1,FUEL2,straw\n").err())
        .contains("with no role are: Area, Code");
  }

  @Test
  void theClosingSumAddsUpToTheFilesTons() {
    Cli cli =
        Cli.run(
            "import",
            "src/test/resources/downloads/two-row-header.xlsx",
            "--resource=pine",
            "--out",
            in.out());
    assertThat(cli.out().replaceAll(" +", " "))
        .contains(
            """
         imported 4 7,000
         counted again at a higher price - 3,000
         left out: another resource 4 2,800
         in the files 8 12,800
        """);
  }
}
