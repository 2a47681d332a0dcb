package doorprice.logs;

import static doorprice.testing.TestRuns.edited;
import static doorprice.testing.TestRuns.indexOf;
import static doorprice.testing.TestRuns.logs;
import static doorprice.testing.TestRuns.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.journal.EventLog;
import doorprice.support.Json;
import doorprice.testing.Cases;
import doorprice.testing.TestRuns;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogsCommandTest {
  private static final Path SMALL = Cases.own("small");

  @TempDir static Path folder;
  private static Path run;
  private static JsonNode summary;

  @BeforeAll
  static void record() throws IOException {
    run = TestRuns.record(SMALL, folder.resolve("run"));
    summary = Json.MAPPER.readTree(run.resolve(EventLog.SUMMARY_FILE).toFile());
  }

  private static double sum(List<JsonNode> rows, String field) {
    return rows.stream().mapToDouble(row -> row.get(field).asDouble()).sum();
  }

  @Test
  void theSummaryComesFromTheLogAlone(@TempDir Path bare) throws IOException {
    Files.copy(run.resolve(EventLog.FILE), bare.resolve(EventLog.FILE));
    JsonNode json = logs(bare, "--json").json();
    for (String field :
        List.of(
            "/status",
            "/rounds",
            "/deal/cost",
            "/deal/prices",
            "/central/cost",
            "/regret_percent")) {
      assertThat(json.at(field)).as(field).isEqualTo(summary.at(field));
    }
    assertThat(logs(bare, "why").err()).contains("scenario.conf is missing");
  }

  @Test
  void suppliersAndTheRoundAddUpToTheDeal() {
    List<JsonNode> suppliers = rows(run, "suppliers");
    assertThat(sum(suppliers, "profit"))
        .isCloseTo(summary.at("/deal/supplier_profit").asDouble(), within(1e-6));
    assertThat(sum(suppliers, "share_percent")).isCloseTo(100, within(1e-9));
    assertThat(sum(rows(run, "round"), "bought_tons"))
        .isCloseTo(summary.at("/deal/tons").asDouble(), within(1e-6));
    assertThat(logs(run, "round --json").json().get("cost")).isEqualTo(summary.at("/deal/cost"));
  }

  @Test
  void filtersKeepExactlyTheMatchingEvents() throws IOException {
    var expected = new ArrayList<JsonNode>();
    for (String line : Files.readAllLines(run.resolve(EventLog.FILE))) {
      JsonNode event = Json.MAPPER.readTree(line);
      int round = event.get("round").asInt();
      if (event.path("feedstock").asText().equals("pine") && round >= 2 && round <= 19) {
        expected.add(event);
      }
    }
    assertThat(rows(run, "--type offer --feedstock pine --rounds 2-19"))
        .extracting(row -> row.get("event"))
        .isNotEmpty()
        .isEqualTo(expected);
    assertThat(rows(run, "events --agent central"))
        .singleElement()
        .asString()
        .contains("central-result");
  }

  @Test
  void aSuppliersTimelineTellsWhatItSoldInEveryRound() {
    List<JsonNode> timeline = rows(run, "timeline s01");
    for (JsonNode line : rows(run, "why s01 --rounds 1-")) {
      double told =
          timeline.stream()
              .filter(row -> row.get("type").asText().equals("purchase"))
              .filter(row -> row.get("feedstock").equals(line.get("feedstock")))
              .filter(row -> row.get("round").asInt() <= line.get("round").asInt())
              .mapToDouble(row -> row.get("tons").asDouble())
              .reduce(0, (earlier, later) -> later);
      assertThat(told).isCloseTo(line.get("sold_tons").asDouble(), within(1e-3));
    }
    assertThat(timeline)
        .extracting(row -> row.get("agent").asText())
        .containsOnly("supplier:s01", "refinery");
  }

  @ParameterizedTest
  @ValueSource(strings = {"events", "timeline refinery", "round 4", "why --rounds 1-", "suppliers"})
  void csvHasTheDigitsOfJsonAndTheTableAsManyRows(String question) throws IOException {
    List<JsonNode> rows = rows(run, question);
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    List<CSVRecord> csv =
        format.parse(new StringReader(logs(run, question + " --format csv").out())).getRecords();
    assertThat(csv).isNotEmpty().hasSameSizeAs(rows);
    for (int i = 0; i < csv.size(); i++) {
      JsonNode row = rows.get(i);
      csv.get(i)
          .toMap()
          .forEach(
              (name, cell) -> {
                if (row.get(name).isNumber()) {
                  assertThat(Double.parseDouble(cell)).isEqualTo(row.get(name).asDouble());
                } else {
                  assertThat(cell).isEqualTo(row.get(name).asText(""));
                }
              });
    }
    assertThat(logs(run, question).out().lines().filter(line -> line.startsWith("  ")))
        .hasSize(rows.size() + 1);
  }

  @Test
  void findsTheFirstRoundThatDiffers() throws IOException {
    Path again = TestRuns.record(SMALL, folder.resolve("again"));
    assertThat(logs(run, "diff " + again + " --json").json().get("same").asBoolean()).isTrue();

    Path impatient =
        TestRuns.record(SMALL, folder.resolve("short"), "--set=negotiation.max-rounds=6");
    JsonNode diff = logs(run, "diff " + impatient + " --json").json();
    assertThat(diff.get("round").asInt()).isEqualTo(7);
    assertThat(diff.at("/settings/negotiation.max-rounds").toString()).isEqualTo("[10000,6]");
    assertThat(logs(impatient, "diff " + run).out()).contains("first differ in round 7");
    assertThat(logs(run, "diff " + impatient + " --rounds 1-5").out()).contains("The runs agree");

    Path other =
        edited(
            run,
            lines -> {
              int line = indexOf(lines, "\"round\":9,");
              lines.set(line, lines.get(line).replace("\"pine\":", "\"pine\":1"));
            });
    assertThat(rows(run, "diff " + other))
        .singleElement()
        .asString()
        .contains("\"round\":9,\"field\":\"prices.pine\"");
    assertThat(rows(run, "diff " + other + " --feedstock poplar")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"summary", "events", "timeline s01", "round", "why", "suppliers"})
  void readsACutLogUpToTheCutAndWarns(String question) throws IOException {
    Path file = edited(run, lines -> {}).resolve(EventLog.FILE);
    String log = Files.readString(file);
    Files.writeString(file, log.substring(0, log.indexOf("\"round\":9,")));
    Cli cli = logs(file.getParent(), question + " --json");
    assertThat(cli.exit()).isZero();
    assertThat(cli.err()).containsPattern("warning: .*events.jsonl:\\d+: the log is cut off");
    assertThat(cli.json().get("warnings")).hasSize(1);
    assertThat(cli.json().findValues("round")).isNotEmpty().allMatch(round -> round.asInt() < 9);
  }

  @ParameterizedTest
  @CsvSource({"why", "ledger"})
  void theBestRoundIsTheDealOnlyOnceTheRoundsHaveEnded(String question) throws IOException {
    int round = summary.at("/deal/round").asInt();
    Path unfinished = edited(run, lines -> lines.subList(lines.size() - 5, lines.size()).clear());
    Files.deleteIfExists(unfinished.resolve(EventLog.SUMMARY_FILE));

    assertThat(logs(run, question).out()).contains("The deal is round " + round + ".");
    assertThat(logs(unfinished, question).out())
        .contains("The best round so far is round " + round + ".");
  }

  @Test
  void jsonStaysWellFormedWhenALaterLineIsDamaged() throws IOException {
    Cli cli = logs(edited(run, lines -> lines.set(4, "{oops")), "events --json");
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.json().get("rows")).hasSize(4);
    assertThat(cli.json().get("error").asText()).contains("events.jsonl:5: damaged line");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wy | not a question
          why s001 | did you mean s01?
          why refinery | not a supplier
          round 999 | the last is 31
          round 0 | the first is round 1
          round 2-3 | shows one round
          --rounds 9-3 | names no rounds
          --feedstock oak | choose from poplar
          --type ofer | choose from run-started
          check --rounds 3 | does not apply to check
          suppliers 3 | takes no argument
          timeline | of one agent
          diff | needs a second run
          diff nowhere | nowhere: not a recorded run
          --format xml | table, csv or json
          --format csv --json | conflict
          """)
  void refusesABadQuestion(String words, String message) {
    Cli cli = logs(run, words);
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.out()).isEmpty();
    assertThat(cli.err()).contains(message);
  }
}
