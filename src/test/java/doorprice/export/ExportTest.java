package doorprice.export;

import static doorprice.testing.TestRuns.logs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.columns.GameFigures;
import doorprice.columns.UsedFeatures;
import doorprice.report.Column;
import doorprice.scenario.Scenarios;
import doorprice.support.Json;
import doorprice.testing.Cases;
import doorprice.testing.TestRuns;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  private static final String AWKWARD_NAME = "=Birch, \"the elder\"";
  private static final Map<String, String> CELL_BY_TYPE =
      Map.of(
          "integer", "(-?\\d+)?",
          "number", "(-?\\d+(\\.\\d+)?)?",
          "boolean", "TRUE|FALSE|",
          "string", "(?s)([^=+@-].*)?");

  @TempDir static Path folder;
  private static Path sweep;
  private static Path tables;

  /** Of a sweep with limits, remedies and dockage. */
  private static Path fullTables;

  @BeforeAll
  static void export() throws IOException {
    Path scenario = folder.resolve("scenario");
    Scenarios.copyBundled("tiny", scenario);
    Files.delete(scenario.resolve("samples.csv"));
    Files.writeString(
        scenario.resolve("suppliers.csv"),
        "supplier,name,miles\n01013,Alder,50\nB,\"=Birch, \"\"the elder\"\"\",100\nC,Cedar,150\n");
    Path supply = scenario.resolve("supply.csv");
    Files.writeString(supply, Files.readString(supply).replace("A,pine", "01013,pine"));
    sweep = folder.resolve("sweep");
    tables = folder.resolve("tables");
    Cli.run(
        "sweep",
        scenario,
        "--vary=pricing.zones=none,75",
        "--vary=refinery.energy-mmbtu=9000,1e6",
        "--replications=1",
        "--out",
        sweep);
    Cli cli = logs(sweep, "export --out " + tables);
    assertThat(cli.exit()).as(cli.err()).isZero();

    Path full = folder.resolve("full");
    fullTables = folder.resolve("full-tables");
    Cli.run(
        "sweep",
        Cases.own("extended"),
        "--vary=limits.moisture.max=38,42",
        "--policy=ladder",
        "--set=limits.moisture.risk=0.2",
        "--set=refinery.backup-price=7.7",
        "--set=refinery.cleaning-price=10",
        "--set=pricing.ash-dockage=20",
        "--set=equilibrium.work-limit=0",
        "--set=risk.check-samples=100",
        "--out",
        full);
    cli = logs(full, "export --out " + fullTables);
    assertThat(cli.exit()).as(cli.err()).isZero();
  }

  private static List<CSVRecord> read(Path export, String table) throws IOException {
    var text = new StringReader(Files.readString(export.resolve(table + ".csv")));
    return CSVFormat.DEFAULT.builder().setHeader().get().parse(text).getRecords();
  }

  private static List<JsonNode> resources(Path export) throws IOException {
    JsonNode dictionary = Json.MAPPER.readTree(export.resolve("datapackage.json").toFile());
    return dictionary.get("resources").valueStream().toList();
  }

  private static double sum(List<CSVRecord> rows, Predicate<CSVRecord> test, String column) {
    return rows.stream().filter(test).mapToDouble(row -> Double.parseDouble(row.get(column))).sum();
  }

  @Test
  void everyCellHasTheTypeThatTheDictionaryGivesAndEveryKeyIsUnique() throws IOException {
    assertTypesAndKeys(tables);
    assertTypesAndKeys(fullTables);
  }

  @Test
  void onlyGamesThatUseAFeatureGetItsTableAndColumns() throws IOException {
    assertThat(TestRuns.cells(resources(fullTables), "name")).isEqualTo(Export.TABLES);
    assertThat(TestRuns.cells(resources(tables), "name")).hasSize(5).doesNotContain("limits");
    assertThat(tables.resolve("datapackage.json"))
        .content()
        .doesNotContain("\"dock\"", "backup_", "clean");
  }

  @Test
  void theLimitsAndTheRemediesAgreeWithTheStudysOwnTable() throws IOException {
    List<CSVRecord> limits = read(fullTables, "limits");
    List<CSVRecord> ledger = read(fullTables, "ledger");

    assertThat(read(fullTables, "games"))
        .map(game -> game.get("origin"))
        .containsExactly("rebuilt", "rebuilt");

    for (CSVRecord game : read(folder.resolve("full"), "games")) {
      Predicate<CSVRecord> ofGame = row -> row.get("game").equals(game.get("game"));
      Predicate<CSVRecord> moisture =
          ofGame.and(
              row ->
                  row.get("round").equals(game.get("deal_round"))
                      && row.get("property").equals("moisture"));
      double limit = Double.parseDouble(game.get("limits.moisture.max"));
      assertThat(sum(limits, moisture, "limit")).isEqualTo(limit);
      assertThat(sum(limits, moisture, "mean")).isBetween(30.0, limit + 1e-6);
      assertThat(sum(limits, moisture, "risk"))
          .isEqualTo(Double.parseDouble(game.get("limit_risk.moisture.max")));
      assertThat(sum(ledger, ofGame, "backup_mmbtu"))
          .isPositive()
          .isCloseTo(Double.parseDouble(game.get("backup_mmbtu")), within(1e-3));
      assertThat(sum(ledger, ofGame, "bill"))
          .isCloseTo(Double.parseDouble(game.get("cost")), within(1e-3));
    }
  }

  private static void assertTypesAndKeys(Path export) throws IOException {
    for (JsonNode resource : resources(export)) {
      List<CSVRecord> rows = read(export, resource.get("name").asText());
      JsonNode fields = resource.at("/schema/fields");
      assertThat(rows.get(0).getParser().getHeaderNames())
          .isEqualTo(fields.findValuesAsText("name"));
      for (JsonNode field : fields) {
        assertThat(rows)
            .extracting(row -> row.get(field.get("name").asText()))
            .as(field.toString())
            .allMatch(cell -> cell.matches(CELL_BY_TYPE.get(field.get("type").asText())));
      }
      assertThat(rows)
          .extracting(
              row ->
                  resource
                      .at("/schema/primaryKey")
                      .valueStream()
                      .map(name -> row.get(name.asText()))
                      .toList())
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void theManualListsEveryTableAndTheDictionaryExplainsEveryColumn() throws IOException {
    String manual = Files.readString(Path.of("docs/logs.md"));
    for (JsonNode resource : resources(fullTables)) {
      assertThat(manual).contains("| `" + resource.get("name").asText() + "` |");
      assertThat(resource.at("/schema/fields"))
          .isNotEmpty()
          .allSatisfy(field -> assertThat(field.path("description").asText()).isNotBlank());
    }
  }

  @Test
  void aFigureIsTheSameInTheExportAndInTheStudysOwnTable() throws IOException {
    List<CSVRecord> exported = read(tables, "games");
    List<CSVRecord> own = read(sweep, "games");
    List<String> shared =
        GameFigures.averaged(new UsedFeatures(List.of())).stream()
            .map(Column::name)
            .filter(exported.get(0)::isMapped)
            .toList();

    assertThat(shared).contains("rounds", "cost", "regret_percent");
    for (String figure : shared) {
      assertThat(exported)
          .as(figure)
          .map(game -> game.get(figure))
          .isEqualTo(own.stream().map(game -> game.get(figure)).toList());
    }
  }

  @Test
  void theTablesAgreeWithEachOther() throws IOException {
    List<CSVRecord> games = read(tables, "games");
    List<CSVRecord> rounds = read(tables, "rounds");
    List<CSVRecord> ledger = read(tables, "ledger");
    assertThat(games).extracting(game -> game.get("status")).contains("agreed", "no-agreement");
    assertThat(rounds).hasSize((int) sum(games, game -> true, "rounds"));
    for (CSVRecord game : games) {
      double cost = game.get("cost").isEmpty() ? 0 : Double.parseDouble(game.get("cost"));
      assertThat(sum(ledger, line -> line.get("game").equals(game.get("game")), "bill"))
          .isCloseTo(cost, within(1e-6));
    }
    for (String table : List.of("prices", "offers")) {
      List<CSVRecord> parts = read(tables, table);
      for (CSVRecord round : rounds) {
        Predicate<CSVRecord> same =
            row ->
                row.get("game").equals(round.get("game"))
                    && row.get("round").equals(round.get("round"));
        for (String column : List.of("offered_tons", "sold_tons")) {
          assertThat(sum(parts, same, column)).isCloseTo(sum(rounds, same, column), within(1e-6));
        }
      }
    }
  }

  @Test
  void idsAndNamesStayText() throws IOException {
    assertThat(tables.resolve("ledger.csv")).content().contains("\"01013\"", "\"supplier:01013\"");
    assertThat(read(tables, "ledger"))
        .extracting(line -> line.get("name"))
        .contains("'" + AWKWARD_NAME);
  }

  @Test
  void givesOnlyTheTablesGamesAndRoundsAskedFor(@TempDir Path out) throws IOException {
    logs(sweep, "export --tables rounds,ledger --rounds 1-2 --where pricing.zones=75 --out " + out);

    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("rounds.csv", "ledger.csv", "datapackage.json");
    assertThat(read(out, "rounds"))
        .extracting(round -> round.get("game") + "/" + round.get("round"))
        .containsExactly("3/1", "3/2", "4/1", "4/2");
    assertThat(read(out, "ledger")).hasSize(16);
  }

  @Test
  void overwritesNothingAndLeavesNothingAfterAFailure() throws IOException {
    String games = Files.readString(tables.resolve("games.csv"));
    assertThat(logs(sweep, "export --game 1 --out " + tables).err()).contains("not empty");
    assertThat(tables.resolve("games.csv")).hasContent(games);

    Path run = TestRuns.record(Path.of("tiny"), folder.resolve("run"));
    Path damaged = TestRuns.edited(run, lines -> lines.set(lines.size() - 6, "{oops"));
    Cli cli = logs(damaged, "export --out " + folder.resolve("failed"));
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(folder.resolve("failed")).doesNotExist();
  }
}
