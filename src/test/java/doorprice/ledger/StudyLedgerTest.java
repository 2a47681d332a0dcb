package doorprice.ledger;

import static doorprice.testing.TestRuns.cells;
import static doorprice.testing.TestRuns.logs;
import static doorprice.testing.TestRuns.rows;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.scenario.Scenarios;
import doorprice.testing.TestRuns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyLedgerTest {
  private static final String[] LINE = {
    "game",
    "policy",
    "strategy",
    "round",
    "supplier",
    "feedstock",
    "price",
    "offered_tons",
    "sold_tons",
    "profit"
  };

  @TempDir Path temp;

  private Path study(String name, String words) {
    Path out = temp.resolve(name);
    Cli cli = Cli.run((Object[]) (words + " --set risk.check-samples=100 --out " + out).split(" "));
    assertThat(cli.exit()).as(cli.err()).isZero();
    return out;
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted().toList();
    }
  }

  private static void editResults(Path study, UnaryOperator<String> edit) throws IOException {
    Path results = study.resolve("games.jsonl");
    Files.write(results, Files.readAllLines(results).stream().map(edit).toList());
  }

  @Test
  void rebuiltGamesEqualRecordedOnesAndLeaveTheFolderAlone() throws IOException {
    Path study =
        study(
            "cup",
            "tournament tiny --policies ladder,shadow-price --strategies adaptive --replications 1 --set pricing.freight-share=0.5 --set pricing.zones=75 --record");
    Cli recorded = logs(study, "ledger --json");
    List<String> rounds = cells(rows(study, "ledger --rounds 2-"), LINE);
    List<JsonNode> why = rows(study, "why B --game 4");
    Files.move(study.resolve("runs"), temp.resolve("runs"));
    List<Path> before = files(study);

    Cli rebuilt = logs(study, "ledger --json");

    assertThat(recorded.err()).isEmpty();
    assertThat(rebuilt.err()).contains("Rebuilding 4 games").doesNotContain("warning");
    assertThat(cells(rebuilt.json().get("rows").valueStream().toList(), LINE))
        .hasSize(16)
        .isEqualTo(cells(recorded.json().get("rows").valueStream().toList(), LINE));
    assertThat(cells(rows(study, "ledger --rounds 2-"), LINE)).isEqualTo(rounds);
    assertThat(rows(study, "why B --game 4")).isNotEmpty().isEqualTo(why);
    assertThat(files(study)).isEqualTo(before);
    assertThat(logs(study, "why").err()).contains("name it with --game");
  }

  @Test
  void aGameWithNoDealCountsAsNothingInAMean() {
    Path study =
        study("sweep", "sweep tiny --vary refinery.energy-mmbtu=12000,1e6 --replications 1");

    assertThat(cells(rows(study, "ledger"), "game", "refinery.energy-mmbtu"))
        .hasSize(4)
        .containsOnly("1 12000");
    assertThat(
            cells(
                rows(study, "ledger C --across refinery.energy-mmbtu"),
                "games",
                "deals",
                "deals_sold_percent",
                "profit",
                "profit.12000",
                "profit.1000000"))
        .containsExactly("2 1 100 2250 4500 0");
    assertThat(cells(rows(study, "ledger C --by supplier --where status=agreed"), "profit"))
        .containsExactly("4500");
    assertThat(cells(rows(study, "summary"), "status")).containsExactly("agreed", "no-agreement");
  }

  @Test
  void suppliersOfDifferentScenariosStayApart() throws IOException {
    Path other = temp.resolve("other");
    Scenarios.copyBundled("tiny", other);
    Files.writeString(
        other.resolve("suppliers.csv"), "supplier,name,miles\nA,Ash,50\nB,Box,100\nC,Cork,150\n");
    Path study = study("cup", "tournament tiny " + other + " --policies ladder --replications 1");

    assertThat(cells(rows(study, "ledger C --by supplier"), "scenario", "name", "games", "profit"))
        .containsExactly("tiny Cedar 1 4500", "other Cork 1 4500");
  }

  @Test
  void aGameThatIsNotAsStoredIsShownWithAWarning() throws IOException {
    Path study = study("cup", "tournament tiny --policies ladder,fixed-step --replications 1");
    editResults(
        study,
        line ->
            line.startsWith("{\"game\":1,")
                ? line.replace("\"supplier_profit\":", "\"supplier_profit\":1")
                : line);

    for (String words : List.of("ledger --json", "ledger --rounds 1 --json")) {
      JsonNode json = logs(study, words).json();
      assertThat(json.get("rows").findValuesAsText("game")).containsOnly("1", "2");
      assertThat(json.get("games_left_out")).isEmpty();
      assertThat(json.get("warnings"))
          .singleElement()
          .asString()
          .contains("game 1", "not the stored ones");
    }
    logs(study, "export --out " + temp.resolve("tables"));
    assertThat(Files.readAllLines(temp.resolve("tables/games.csv")).subList(1, 3))
        .map(row -> row.replaceAll(".*,|\"", ""))
        .containsExactly("approximate", "rebuilt");
  }

  @Test
  void aGameWithNeitherMovesNorADealIsLeftOutIfItDoesNotRepeat() throws IOException {
    Path study = study("sweep", "sweep tiny --vary refinery.energy-mmbtu=1e6,12000");
    Files.delete(study.resolve("moves/game-1.json.gz"));
    editResults(
        study,
        line ->
            line.startsWith("{\"game\":1,") ? line.replace("\"rounds\":", "\"rounds\":1") : line);

    JsonNode json = logs(study, "ledger --rounds 1 --json").json();
    assertThat(json.get("rows").findValuesAsText("game")).containsOnly("2");
    assertThat(json.get("games_left_out").toString()).isEqualTo("[1]");
    assertThat(json.get("warnings").toString()).contains("left out game 1", "never stored");
    assertThat(logs(study, "ledger --rounds 1 --game 1").exit()).isEqualTo(2);
  }

  @Test
  void aRecordThatLacksRoundsIsRefused() throws IOException {
    Path study = study("cup", "tournament tiny --policies ladder --replications 1 --record");
    Path log = study.resolve("runs/game-1/events.jsonl");
    List<String> lines = Files.readAllLines(log);
    Files.write(log, lines.subList(0, TestRuns.indexOf(lines, "\"round\":4,")));

    Cli cli = logs(study, "ledger");

    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("does not have the rounds of the study's game");
  }

  @Test
  void aUsersPolicyRunsOnlyIfItIsNamedAndNeeded() throws IOException {
    Path ran = temp.resolve("ran");
    Path policy =
        Files.writeString(
            temp.resolve("Mine.java"),
            """
            import doorprice.policy.*;
            public class Mine implements BlindPolicy {
              public Move next(Negotiation game) {
                new java.io.File("%s").mkdir();
                return game.round() > 2 ? Move.stop("done") : game.post(name -> 40 * game.round());
              }
            }
            """
                .formatted(ran.toString().replace('\\', '/')));
    Path study = study("cup", "tournament tiny --policies ladder," + policy + " --replications 1");
    Files.delete(ran);

    assertThat(cells(rows(study, "ledger --where policy=Mine"), "round", "price"))
        .containsOnly("2 80");
    assertThat(cells(rows(study, "ledger --rounds 1 --game 2 --policy " + policy), "price"))
        .containsOnly("40");
    Files.delete(study.resolve("moves/game-2.json.gz"));
    assertThat(logs(study, "ledger --rounds 1").err()).contains("Mine", "name it with --policy");
    assertThat(rows(study, "ledger --rounds 1 --where policy!=Mine")).hasSize(4);
    assertThat(logs(study, "ledger --policy ladder").err()).contains("--where policy=ladder");
    assertThat(ran).doesNotExist();
    assertThat(cells(rows(study, "ledger --rounds 1 --game 2 --policy " + policy), "price"))
        .containsOnly("40");
    assertThat(ran).exists();
  }

  @Test
  void anUnfinishedStudyOfTheFirstReleaseSaysWhatDiffers() {
    Path sweep = Path.of("src/test/resources/released/6ff90f2/sweep");
    JsonNode json = logs(sweep, "ledger --by game --json").json();

    assertThat(cells(json.get("rows").valueStream().toList(), "game", "risk.samples", "bill"))
        .isEqualTo(cells(rows(sweep, "summary").subList(0, 2), "game", "risk.samples", "cost"));
    assertThat(json.get("warnings").toString())
        .contains("left out 2 games (3, 4): not played yet", "earlier rule for who sells");
  }
}
