package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.support.Json;
import doorprice.support.Text;
import doorprice.testing.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BriefCommandTest {
  private static final String FOREST = "south-carolina-forest";

  @TempDir Path temp;

  private Cli brief(Object... arguments) {
    return Cli.run(
        Stream.concat(Stream.of("brief", "--out", temp.resolve("out")), Stream.of(arguments))
            .toArray());
  }

  private String page() throws IOException {
    return Files.readString(temp.resolve("out/report.html"));
  }

  private Path cases(String text) throws IOException {
    return Files.writeString(temp.resolve("cases.conf"), text);
  }

  private static JsonNode run(String command, Object scenario, String options) {
    var words = new ArrayList<Object>(List.of(command, scenario, "--json"));
    words.addAll(List.of(options.split(" ")));
    return Cli.run(words.toArray()).json();
  }

  private static JsonNode solved(Object scenario, String options) {
    return run("solve", scenario, "--no-certificate --only=equilibrium " + options);
  }

  private static double sheetCost(Object scenario, String options) {
    return solved(scenario, options).requiredAt("/sheet/cost").asDouble();
  }

  private static void assertAt(JsonNode json, String pointer, double expected) {
    assertThat(json.requiredAt(pointer).asDouble())
        .as(pointer)
        .isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
  }

  @Test
  void tinyIsAsWorkedByHand() throws IOException {
    String out = brief("tiny").out();

    JsonNode json = Json.MAPPER.readTree(temp.resolve("out/result.json").toFile());
    // Alder sells 2/7 of 1,000 t at a margin of $20; Birch and Cedar only break even.
    assertAt(json, "/sheet/cost", 60_000);
    assertAt(json, "/total/margin_per_ton", 40 / 7.0);
    assertAt(json, "/total/haulage_per_ton", (2 * 10 + 1.5 * 15 + 3.5 * 20) / 7);
    assertAt(json, "/total/handling_per_ton", 10);
    assertAt(json, "/total/cost_per_ton", 60);
    assertAt(json, "/growth/4/marginal_per_ton", (76_000 - 60_000) / 250.0);
    assertAt(json, "/last_suppliers/tons", 500 + 1_500 / 7.0);
    for (String figure :
        List.of("$60,000", "$28.21", "$16.07", "$5.71", "$64.00", "$12,000", "714 t", "Cedar")) {
      assertThat(out).contains(figure);
      assertThat(page()).contains(figure);
    }
    assertThat(out + page()).doesNotContainIgnoringCase("regret", "rounds");
    assertThat(page()).doesNotContain("<script", "src=", "href=", "url(");
  }

  @Test
  void everyFigureIsThatOfSolvingAgain() {
    Path scenario = Cases.own("extended");
    String set =
        "--set=limits.carbohydrate.min=60 --set=pricing.freight-share=0.5 --set=pricing.ash-dockage=20"
            + " --set=refinery.ash-limit-percent=0.9 --set=supply.factor=0.8 ";

    JsonNode json = run("brief", scenario, set + "--out=" + temp.resolve("out"));

    double base = sheetCost(scenario, set);
    assertThat(json.get("sheet")).isEqualTo(solved(scenario, set).get("sheet"));
    assertAt(json, "/total/cost_per_ton", base / json.at("/sheet/tons").asDouble());
    assertAt(
        json,
        "/limits/0/cost",
        sheetCost(
            scenario,
            set + "--set=pricing.ash-dockage-above=0.9 --set=refinery.ash-limit-percent=0.99"));
    assertAt(
        json,
        "/limits/1/saving",
        base - sheetCost(scenario, set + "--set=limits.carbohydrate.min=54"));
    assertAt(
        json, "/growth/1/cost", sheetCost(scenario, set + "--set=refinery.energy-mmbtu=750000"));
    assertAt(json, "/less_supply/cost", sheetCost(scenario, set + "--set=supply.factor=0.72"));
    assertAt(
        json, "/extra_safety_cost", base - sheetCost(scenario, set + "--set=risk.method=exact"));
  }

  @Test
  void casesAreSolvedAndQuotedOnTheSamplesOfSolve() throws IOException {
    Path file =
        cases(
            """
            "wet year, v1.5" { supply.factor = 1.2 }
            drought.supply.factor = 0.7
            "<b>=none" { feedstocks.thinnings.factor = 0 }
            rings { pricing.zones = "50" }
            """);

    Cli brief = brief(FOREST, "--cases", file, "--seed", 7, "--json");

    JsonNode cases = brief.json().get("cases");
    var prices = new StringBuilder();
    brief
        .json()
        .at("/sheet/prices")
        .properties()
        .forEach(price -> prices.append(" --price=" + price));
    assertThat(brief.exit()).isZero();
    assertThat(brief.err()).contains("15 of 15 searches");
    assertThat(cases.findValuesAsText("name"))
        .containsExactly("wet year, v1.5", "drought", "<b>=none", "rings");
    assertThat(cases.at("/1/sheet"))
        .isEqualTo(solved(FOREST, "--seed=7 --set=supply.factor=0.7").get("sheet"));
    assertThat(cases.at("/0/cost_at_base_sheet"))
        .isEqualTo(run("quote", FOREST, "--seed=7 --set=supply.factor=1.2" + prices).get("cost"));
    assertThat(cases.at("/1/cost_at_base_sheet").isNull()).isTrue();
    assertThat(cases.at("/2/sheet/cost").isNull()).isTrue();
    assertAt(cases, "/3/cost_at_base_sheet", brief.json().at("/sheet/cost").asDouble());
    assertThat(page())
        .contains("% short of energy", "&lt;b&gt;=none", "The ash limit of 1.000 % cannot be met")
        .doesNotContain("<b>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                   | cases.conf: there are no cases
          seed = 2                             | is in no case
          supply.factor = 0.7                  | is in no case
          dry 0.7 { seed = 2 }                 | put a name that has a dot in double quotes
          a {}~a { seed = 2 }                  | cases.conf:2: line 1 also has the case
          a {}~b { suply.factor = 2 }          | cases.conf:2: unknown key 'suply.factor'; did you mean supply.factor?
          a {~feedstocks.oak.factor = 2 }      | cases.conf:2: feedstocks.oak.factor: 'oak' is not in
          a { pricing.zones = column }         | cases.conf:1: case 'a':
          a { refinery { lat = 34, lon = 1 } } | cases.conf:1: case 'a': it moves the refinery
          a { include "other" }                | include is not allowed
          a { supply.factor = 0,7 }            | a number has a comma
          """)
  void aBadFileOfCasesIsRefusedBeforeAnythingIsWritten(String text, String problem)
      throws IOException {
    Cli brief = brief("tiny", "--cases", cases(text.replace('~', '\n')));

    assertThat(brief.exit()).isEqualTo(2);
    assertThat(brief.err()).contains(problem);
    assertThat(temp.resolve("out")).doesNotExist();
  }

  @Test
  void sitesAreMeasuredFromPositionsAlone() throws IOException {
    Path placed = temp.resolve("placed");
    Cli.run("scenarios", "tiny", "--out", placed);
    Files.writeString(
        placed.resolve("suppliers.csv"),
        "supplier,lat,lon,miles\nA,34,-81,5\nB,35,-81,5\nC,34,-80,5\n");

    JsonNode json = brief(placed, "--sites", "--set", "haulage.road-factor=1.3", "--json").json();

    Files.writeString(
        placed.resolve("suppliers.csv"), "supplier,lat,lon\nA,34,-81\nB,35,-81\nC,34,-80\n");
    JsonNode atB =
        solved(
            placed, "--set=haulage.road-factor=1.3 --set=refinery.lat=35 --set=refinery.lon=-81");
    assertThat(json.get("sites").findValuesAsText("supplier")).containsExactly("A", "B", "C");
    assertThat(json.at("/sites/1/cost")).isEqualTo(atB.at("/equilibrium/cost"));
    assertThat(page())
        .contains(
            "not from the miles in suppliers.csv",
            "B: " + Text.dollars(json.at("/sites/1/cost").asDouble()));
  }

  @Test
  void ofManySuppliersASpreadIsTried() throws IOException {
    Path many = temp.resolve("many");
    Cli.run("scenarios", "tiny", "--out", many);
    Files.delete(many.resolve("samples.csv"));
    // The first hundred by id are a cluster, and the last ten lie far apart.
    var suppliers = new StringBuilder("supplier,lat,lon\nA,34,-81\nB,34.1,-81\nC,34,-81.1\n");
    for (int i = 0; i < 110; i++) {
      suppliers.append(Text.format("s%03d,%s,-81%n", i, i < 100 ? 34 + i / 1e4 : i - 60));
    }
    Files.writeString(many.resolve("suppliers.csv"), suppliers);

    JsonNode json =
        brief(
                many,
                "--sites",
                "--set",
                "risk.samples=5",
                "--set",
                "risk.check-samples=100",
                "--json")
            .json();

    assertThat(json.get("sites").findValuesAsText("supplier"))
        .hasSize(100)
        .doesNotHaveDuplicates()
        .contains("s100", "s105", "s109");
    assertThat(page()).contains("a spread of 100 of the 113");
  }

  @Test
  void whatCannotBeAnsweredIsRefused() {
    assertThat(brief("tiny", "--sites").err()).contains("give every supplier a lat and a lon");
    assertThat(brief(FOREST, "--set", "risk.method=penalty-search").err())
        .contains("no equilibrium");
    assertThat(temp.resolve("out")).doesNotExist();
  }

  @Test
  void withNoFeasibleBlendItSaysWhyAndStillComparesTheCases() throws IOException {
    Cli brief =
        brief(
            "tiny",
            "--set",
            "supply.factor=0.1",
            "--cases",
            cases("usual { supply.factor = null }"));

    assertThat(brief.exit()).isEqualTo(3);
    assertThat(List.of(brief.out(), page()))
        .allSatisfy(
            text -> assertThat(text).contains("The energy requirement cannot be met", "$60,000"));
  }

  @Test
  void searchesWithoutAProofAreCounted() throws IOException {
    Cli brief = brief("south-carolina", "--set", "equilibrium.work-limit=0");

    assertThat(brief.err()).contains("the search used up its work");
    assertThat(page())
        .contains("the search used up its work", "none costs less than")
        .doesNotContain("optimal");
  }

  @Test
  void settingsThatNeedRoundsAreSaidToHaveNoEffect() throws IOException {
    Cli brief =
        brief(
            "tiny",
            "--set",
            "market.min-margin=5",
            "--cases",
            cases("greedy.suppliers.strategy = markup"));

    assertThat(List.of(brief.err(), page()))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        "market.* settings have no effect", "suppliers.strategy has no effect"));
  }

  @Test
  void backupAloneHasNoCostATon() throws IOException {
    Cli brief = brief("tiny", "--set", "refinery.backup-price=1");

    assertThat(brief.out()).contains("12,000 MMBtu of backup");
    assertThat(brief.out() + page()).doesNotContain("NaN", "Infinity");
  }

  @Test
  void aBackupThatHidesALimitNamesIt() throws IOException {
    Cli brief =
        brief("tiny", "--set=refinery.backup-price=12", "--set=refinery.ash-limit-percent=0.1");

    assertThat(List.of(brief.out().replaceAll("\\s+", " "), page()))
        .allMatch(
            text -> text.contains("Without the backup there would be no plan. The ash limit"));
  }

  @Test
  void theBundledCurvesAreTheRealOnes() {
    Path real = Cases.shared("real/sc-forest");

    JsonNode bundled = run("check", FOREST, "--seed=1");

    assertThat(bundled.get("tons")).isEqualTo(run("check", real, "--seed=1").get("tons"));
    // Their miles are rounded to a tenth.
    assertThat(sheetCost(FOREST, "--seed=1"))
        .isCloseTo(sheetCost(real, "--set=quality.samples-file=ignore"), withinPercentage(0.01));
  }
}
