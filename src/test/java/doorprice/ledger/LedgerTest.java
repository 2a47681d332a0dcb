package doorprice.ledger;

import static doorprice.testing.TestRuns.cells;
import static doorprice.testing.TestRuns.logs;
import static doorprice.testing.TestRuns.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.scenario.Scenarios;
import doorprice.testing.TestRuns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are those of tiny, worked by hand in the manual. */
class LedgerTest {
  @TempDir static Path folder;
  private static Path door;
  private static Path wider;
  private static Path noDeal;

  @BeforeAll
  static void record() throws IOException {
    door = TestRuns.record(Path.of("tiny"), folder.resolve("door"));
    noDeal =
        TestRuns.record(
            Path.of("tiny"), folder.resolve("none"), "--set=refinery.energy-mmbtu=1000000");
    // D has no supply, E is too dear ever to offer, and C has another name.
    Path scenario = folder.resolve("scenario");
    Scenarios.copyBundled("tiny", scenario);
    Files.delete(scenario.resolve("samples.csv"));
    Files.writeString(
        scenario.resolve("suppliers.csv"),
        "supplier,name,miles\nA,Alder,50\nB,Birch,100\nC,Cherry,150\nD,Dogwood,9\nE,Elm,10\n");
    Files.writeString(scenario.resolve("supply.csv"), "E,pine,900,5\n", StandardOpenOption.APPEND);
    wider = TestRuns.record(scenario, folder.resolve("wider"), "--policy=fixed-step");
  }

  @Test
  void givesEachLineOfTheDeal() {
    assertThat(
            cells(
                rows(door, "ledger"),
                "supplier feedstock round miles price offered_tons sold_tons revenue farmgate_cost haulage handling profit"
                    .split(" ")))
        .containsExactly(
            "A pine 3 50 70 400 285.71 20000 11428.57 2857.14 2857.14 5714.29",
            "B pine 3 100 70 300 214.29 15000 11785.71 3214.29 2142.86 0",
            "B residue 3 100 45 400 200 9000 4000 3000 2000 2000",
            "C residue 3 150 45 600 300 13500 3000 6000 3000 4500");
  }

  @Test
  void splitsTheMarginAgainstTheFarthestSellerWhateverIsShown() {
    String[] parts = {"margin_per_ton", "distance_margin_per_ton", "bracket_margin_per_ton"};
    assertThat(cells(rows(door, "ledger"), parts))
        .containsExactly("20 5 15", "0 0 0", "10 5 5", "15 0 15");
    assertThat(cells(rows(door, "ledger Alder"), parts)).containsExactly("20 5 15");
  }

  @Test
  void groupsTestsSortsAndTotalsAllThatPass() {
    String words = "ledger --by supplier --where profit<5000 --sort profit --limit 1 --total";
    JsonNode json = logs(door, words + " --json").json();

    assertThat(cells(rows(door, words), "supplier", "name", "profit"))
        .containsExactly("C Cedar 4500");
    assertThat(cells(List.of(json.get("total")), "profit", "bill"))
        .containsExactly("6500 44642.86");
    assertThat(json.get("matching_rows").asInt()).isEqualTo(2);
    assertThat(cells(rows(door, "ledger --sort miles:desc,sold_tons:asc"), "supplier", "feedstock"))
        .containsExactly("C residue", "B residue", "B pine", "A pine");
    assertThat(cells(rows(door, "ledger --rounds 1- --sort profit --limit 1"), "profit"))
        .isEqualTo(cells(rows(door, "ledger --rounds 1- --sort profit"), "profit").subList(0, 1));
  }

  @Test
  void aLabelPicksLinesBeforeTheyAreGrouped() {
    assertThat(
            cells(
                rows(door, "ledger --by supplier --where feedstock=residue"),
                "supplier",
                "revenue"))
        .containsExactly("B 9000", "C 13500");
    assertThat(
            cells(rows(door, "ledger --by feedstock --where miles>=100"), "feedstock", "revenue"))
        .containsExactly("pine 15000", "residue 22500");
  }

  @Test
  void roundsAreAveragedAndNotAdded() {
    assertThat(cells(rows(door, "ledger --rounds 1- --by round"), "bill", "deal"))
        .containsExactly("40000 false", "46000 false", "67500 true", "83750 false");
    JsonNode json = logs(door, "ledger --rounds 1- --by feedstock --total --json").json();
    assertThat(json.at("/total/bill").asDouble()).isCloseTo(59312.5, within(1e-6));
    assertThat(TestRuns.sum(json.get("rows").valueStream().toList(), "bill"))
        .isCloseTo(59312.5, within(1e-6));
  }

  @Test
  void thoseThatNeverSellIncludeASupplierWithNoSupply() {
    assertThat(
            cells(
                rows(wider, "ledger --rounds 1- --by supplier --where rounds_sold=0"),
                "name",
                "available_tons",
                "rounds_offered"))
        .containsExactly("Dogwood 0 0", "Elm 5 0");
    assertThat(rows(wider, "ledger")).hasSize(5);
  }

  @Test
  void aComparisonHasTheSuppliersOfBothRuns() {
    JsonNode json = logs(door, "ledger --against " + wider + " --total --json").json();
    List<JsonNode> rows = json.get("rows").valueStream().toList();
    double change =
        TestRuns.sum(rows(door, "suppliers"), "profit")
            - TestRuns.sum(rows(wider, "suppliers"), "profit");

    assertThat(cells(rows, "supplier", "profit"))
        .containsExactly("A 5714.29", "B 2000", "C 4500", "D null", "E null");
    assertThat(change).isNotZero().isCloseTo(TestRuns.sum(rows, "profit_change"), within(1e-6));
    assertThat(json.at("/total/profit_change").asDouble()).isCloseTo(change, within(1e-6));
    assertThat(json.get("warnings").toString()).contains("another name for 1 id, such as C");
  }

  @Test
  void pipedCsvKeepsALineEndInANameButNoTerminalCommand() throws IOException {
    Path scenario = folder.resolve("two-lines");
    Scenarios.copyBundled("tiny", scenario);
    Files.writeString(
        scenario.resolve("suppliers.csv"),
        "supplier,name,miles\nA,\"Alder\nFarm\",50\nB,Birch\u001b[2J,100\nC,Cherry,150\n");
    Path run = TestRuns.record(scenario, folder.resolve("two-lines-run"));

    assertThat(TestRuns.logs(run, "ledger --format csv").out())
        .contains("\"Alder\nFarm\"", "Birch?[2J");
    assertThat(TestRuns.logs(run, "ledger").out()).contains("Alder?Farm");
  }

  @Test
  void aRunWithNoDealSellsNothing() {
    Cli cli = logs(noDeal, "ledger --json");

    assertThat(cli.exit()).isZero();
    assertThat(cli.json().get("rows")).isEmpty();
    assertThat(cli.json().get("deal_round").isNull()).isTrue();
    assertThat(cli.err()).contains("there is no deal");
    assertThat(cells(rows(noDeal, "ledger --rounds 1"), "feasible"))
        .hasSize(4)
        .containsOnly("false");
    assertThat(cells(rows(noDeal, "ledger --against " + door), "profit_change"))
        .containsExactly("-5714.29", "-2000", "-4500");
  }

  @Test
  void aReleasedRunAddsUpToItsDeal() {
    Path run = Path.of("src/test/resources/released/6ff90f2/run");
    JsonNode deal = logs(run, "--json").json().get("deal");

    assertThat(cells(rows(run, "ledger --by round"), "round", "bill", "profit"))
        .isEqualTo(cells(List.of(deal), "round", "cost", "supplier_profit"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ledger --by policy | no such label
          ledger --sort margin | did you mean margin_per_ton?
          ledger --sort -profit | COLUMN:desc
          ledger --by feedstock --sort miles | add it to --by
          ledger --where profit | write a column
          ledger --where profit>lots | not a number
          ledger --where profit=1,000 | write 1000
          ledger --where name<B | use = or !=
          ledger --where supplier=A,Z | no supplier 'Z'
          ledger --where rounds_sold=0 | add --by
          ledger --columns profit_change | add --against
          ledger --across feedstock --sort profit.oak | no feedstock 'oak'
          ledger --limit 0 | at least 1
          ledger --rounds 9 | the last is 4
          ledger refinery | not a supplier
          ledger --game 1 | is one run
          ledger --policy ladder | a run needs neither
          ledger --out tables | try it with export
          suppliers --sort profit | try it with ledger
          export | needs a new folder
          """)
  void refusesABadQuestion(String words, String message) {
    Cli cli = logs(door, words + " --json");
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.out()).isEmpty();
    assertThat(cli.err()).contains(message);
  }
}
