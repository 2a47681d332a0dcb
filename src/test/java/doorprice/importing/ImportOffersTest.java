package doorprice.importing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.market.Bracket;
import doorprice.market.Supplier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists of offers, rows of totals, and counties by name. */
class ImportOffersTest {
  @TempDir Path folder;
  private ImportFolder in;

  @BeforeEach
  void useTheFolder() {
    in = new ImportFolder(folder);
  }

  private Cli run(String header, String rows, String... options) {
    return in.run(
        "fips,resource," + header + ("~" + rows).replace("~", "\n19011,stover,"), options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "price,tons,farm|26,300,A~27,300,B~28.5,300,C",
        "price,tons,Grower Name|20,200,A~25,300,B~30,400,C",
        "price,tons|26,300~27,300~28.5,300",
        "price,tons|30,300~40,300~50,300",
        "price,tons,Operator|20,10,A~25,20,B~30,870,C",
        "price,additional tons|20,200~30,300~40,400",
        "price,tons|20,500~25,100~30,300",
        "price,tons|26,295~27,310~28.5,295",
        "price,tons|26,460~27,440",
        "price,tons,year|26,300,2024~27,300,2024~28.5,300,2024"
      })
  void offersAreAskedAboutAndThenAddedUp(String header, String rows) {
    Cli refusal = run(header, rows);

    assertThat(refusal.err())
        .contains("list of offers", "of 900 t", "--increments", "--cumulative");
    assertThat(run(header, rows, "--increments").json().at("/tons/stover").asDouble())
        .isEqualTo(900);
    assertThat(run(header, rows, "--cumulative").json().at("/tons/stover").asDouble())
        .isLessThan(900);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "price,tons,year|30,300,2030~40,300,2030~50,300,2030",
        "price,cumulative tons|30,300~40,300~50,300",
        "price,tons|30,300~40,290~50,295",
        "price,tons|26,100~27,200~28.5,300",
        "price,tons|26,280~27,290~28.5,300",
        "price,tons,Owner|30,250,Private~30,50,Public~40,100,Private~40,200,Public",
        "price,tons,farm|30,100,A~40,100,A~30,200,B~40,200,B"
      })
  void aLevelOrSaggingCurveIsNoListOfOffers(String header, String rows) {
    assertThat(run(header, rows).json().at("/tons/stover").asDouble()).isEqualTo(300);
  }

  @Test
  void farmsOfSimilarSizeAreOffersEvenWhereCountiesShareSomePrices() {
    var random = new Random(2);
    var table = new StringBuilder("fips,resource,price,tons\n");
    int tons = 0;
    for (int county = 19001; county < 19100; county += 2) {
      for (int farm = 0; farm < 4; farm++) {
        int own = 480 + random.nextInt(40);
        tons += own;
        table.append(county + ",stover," + (20 + 8 * farm + random.nextInt(8)) + "," + own + "\n");
      }
    }

    Cli refusal = in.run(table.toString());

    assertThat(refusal.err()).contains("list of offers");
    assertThat(in.run(table.toString(), "--increments").json().at("/tons/stover").asDouble())
        .isEqualTo(tons);
  }

  @Test
  void saggingCurvesOnTheSameOddPricesAreCurves() {
    String curve = "#,pine,33,300\n#,pine,44,290\n#,pine,56,295\n";

    Cli cli =
        in.run(
            "fips,resource,price,tons\n"
                + curve.replace("#", "45001")
                + curve.replace("#", "45003"));

    assertThat(cli.json().at("/tons/pine").asDouble()).isEqualTo(600);
  }

  @Test
  void farmsWithCurvesOfTheirOwnBecomeSuppliers() {
    String rows = "26,500,A~31,600,A~27,300,B~33,400,B";
    assertThat(run("price,tons,farm", rows).err())
        .contains("--column supplier=farm")
        .doesNotContain("doorprice import");
    run("price,tons,farm", rows, "--column=supplier=farm");

    assertThat(in.suppliers()).extracting(Supplier::id).containsExactly("A", "B");
    assertThat(in.scenario().market().maxTons()).containsExactly(600, 400);
  }

  @Test
  void thousandsOfFarmsImportByCountyInAnyOrderOrByFarm() {
    var random = new Random(1);
    var rows = new ArrayList<String>();
    for (int farm = 0; farm < 3_000; farm++) {
      rows.add((20 + 30 * random.nextDouble()) + ",2," + farm);
    }

    Cli refusal = run("price,tons,farm_id", String.join("~", rows));
    assertThat(refusal.err()).contains("of 2,002 t up to line 1002");
    Cli byCounty = run("price,tons,farm_id", String.join("~", rows), "--increments");
    List<Bracket> curve = in.brackets(0);
    assertThat(byCounty.err()).contains("rounded up, by less than $0.05");
    assertThat(curve.get(curve.size() - 1)).isEqualTo(new Bracket(50, 6_000));
    long cheap =
        rows.stream().filter(row -> Double.parseDouble(row.split(",", -1)[0]) <= 30).count();
    assertThat(curve).contains(new Bracket(30, 2.0 * cheap));

    Collections.reverse(rows);
    run("price,tons,farm_id", String.join("~", rows), "--increments");
    assertThat(in.brackets(0)).isEqualTo(curve);
    assertThat(
            run("price,tons,farm_id", String.join("~", rows), "--column=supplier=farm_id")
                .json()
                .get("suppliers")
                .asInt())
        .isEqualTo(3_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total,40,pine",
        "GRAND TOTAL:,40,pine",
        "North Total,40,pine",
        "All suppliers,40,pine",
        "Sum of regions,40,pine",
        "Statewide,40,pine",
        "Total (all),40,pine",
        "B,40,Total residues"
      })
  void aRowOfTotalsIsNoSupplier(String totals) {
    JsonNode report =
        in.run(
                "supplier,miles,resource,price,tons\nTotal Recycling,30,pine,40,7\nB,50,pine,40,5\n"
                    + totals
                    + ",mean,12\n")
            .json();

    assertThat(in.suppliers()).extracting(Supplier::id).containsExactly("B", "Total Recycling");
    assertThat(report.get("left_out").toString())
        .isEqualTo("[{\"reason\":\"a row of totals\",\"rows\":1,\"tons\":12.0}]");
  }

  @Test
  void aTotalOverOwnersCountsOnlyWhereNoOwnerDoes() {
    String rows =
        "45001,pine,40,3,Private\n45001,pine,40,4,Public\n45001,pine,40,7,All\n45001,oak,40,5,All\n";

    assertThat(in.run("fips,resource,price,tons,Ownership\n" + rows).json().get("tons").toString())
        .isEqualTo("{\"oak\":5.0,\"pine\":7.0}");
  }

  @Test
  void aColumnOfTotalsIsNoResource() {
    in.run("fips,oak_10,oak_20,total_10,total_20\n45001,1,2,1,2\n");

    assertThat(in.scenario().market().catalog().feedstockNames()).containsExactly("oak");
  }

  @Test
  void countiesWithNoStateAreFoundInTheOneThatIsGiven() {
    Cli cli =
        ImportFolder.follow(
            in.run(
                "county,total,almond\nFresno,9,200000\nKern,9,150000\nOther,9,5\nTotal,9,350005\n"),
            "CA",
            "30",
            "almond");

    assertThat(in.suppliers()).extracting(Supplier::id).containsExactly("06019", "06029");
    assertThat(cli.json().get("tons").toString()).isEqualTo("{\"almond\":350000.0}");
    assertThat(cli.json().get("unknown_places").toString()).isEqualTo("[\"Other\"]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fips\nAL001",
        "GEOID\n0500000US01001",
        "county\n\"Autauga County, Alabama\"",
        "county\nAUTAUGA AL",
        "county\n1001",
        "county\nAutauga Co. AL"
      })
  void aCountyMayBeSpeltInOtherWays(String county) {
    in.run(county.replace("\n", ",resource,price,tons\n") + ",pine,40,7\n");

    assertThat(in.suppliers()).extracting(Supplier::id).containsExactly("01001");
  }

  @Test
  void aColumnOfCountiesIsNeverTakenForTheTons() {
    String table = "feedstock,region_production,feedstock_amount\npine,01001,7\npine,01003,9\n";
    assertThat(in.run(table).err()).contains("could each be the tons", "tons=___");
    in.run(table, "--column=fips=region_production", "--price=30");

    assertThat(in.suppliers()).extracting(Supplier::id).containsExactly("01001", "01003");
    assertThat(in.scenario().market().maxTons()).containsExactly(7, 9);
  }
}
