package doorprice.cli;

import static doorprice.testing.TestRuns.edited;
import static doorprice.testing.TestRuns.indexOf;
import static doorprice.testing.TestRuns.logs;
import static doorprice.testing.TestRuns.rows;
import static doorprice.testing.TestRuns.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.journal.EventLog;
import doorprice.support.Json;
import doorprice.support.Text;
import doorprice.testing.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the reports and the logs command say of limits, remedies and docks. */
class LimitsInReportsTest {
  private static final String ALL =
      "limits.moisture.max=44 limits.carbohydrate.min=59 refinery.ash-limit-percent=0.6"
          + " refinery.backup-price=8.0 refinery.cleaning-price=5 pricing.freight-share=0.5"
          + " pricing.ash-dockage=5 pricing.ash-dockage-above=0.5";

  @TempDir static Path folder;
  private static Path run;
  private static String report;
  private static JsonNode summary;

  @BeforeAll
  static void record() throws IOException {
    run = folder.resolve("run");
    report = printed(ALL, "negotiate", "--out", run);
    summary = Json.MAPPER.readTree(run.resolve(EventLog.SUMMARY_FILE).toFile());
  }

  private static String printed(String settings, Object... words) {
    Stream<Object> command = Stream.of(words[0], Cases.own("extended"));
    Stream<String> options = Stream.of(settings.split(" ")).map(one -> "--set=" + one);
    return oneLine(
        Cli.run(
            Stream.concat(command, Stream.concat(Stream.of(words).skip(1), options)).toArray()));
  }

  private static String oneLine(Cli cli) {
    assertThat(cli.exit()).as(cli.toString()).isZero();
    return cli.out().replaceAll("\\s+", " ");
  }

  private static String remediesOf(String part) {
    double backup = summary.get(part).get("backup_mmbtu").asDouble();
    double cleaned = summary.get(part).get("cleaned_percent_tons").asDouble();
    assertThat(List.of(backup, cleaned)).allMatch(amount -> amount > 1);
    return Text.format(
        "$%,.0f for %,.0f MMBtu of backup energy and $%,.0f for cleaning out %,.0f percent-tons of ash",
        8.0 * backup, backup, 5 * cleaned, cleaned);
  }

  @Test
  void eachCostComesWithItsRemedies() {
    assertThat(report)
        .contains(
            "That includes " + remediesOf("deal"),
            "The equilibrium's cost includes " + remediesOf("equilibrium"),
            "The central plan's cost includes " + remediesOf("central"));
    Path proof = folder.resolve("proof.json");
    assertThat(printed(ALL, "solve", "--certificate", proof))
        .contains(remediesOf("equilibrium"), remediesOf("central"));
    assertThat(printed(ALL, "verify", proof)).contains(remediesOf("equilibrium"));
    assertThat(oneLine(logs(run, "round"))).contains(remediesOf("deal"));
    assertThat(logs(run, "summary --json").json().at("/central/cleaning_cost").asDouble())
        .isEqualTo(5 * summary.at("/central/cleaned_percent_tons").asDouble());
  }

  @Test
  void everyLimitIsReported() {
    assertThat(report)
        .contains("Ash, carbohydrate, moisture and heat vary")
        .containsSubsequence(
            "too much ash in",
            "too little carbohydrate in",
            "too much moisture in",
            "too little energy in");
    assertThat(oneLine(logs(run, "round")))
        .containsSubsequence(
            "0.600 % ash, carbohydrate down to",
            "moisture up to", "of carbohydrate (min)", "of moisture (max)");
  }

  @Test
  void whatSuppliersArePaidIsAfterTheDock() {
    List<JsonNode> suppliers = rows(run, "suppliers");
    double handling =
        rows(run, "why").stream()
            .mapToDouble(
                row -> row.get("handling_per_ton").asDouble() * row.get("sold_tons").asDouble())
            .sum();
    JsonNode deal = summary.get("deal");
    double remedies =
        8.0 * deal.get("backup_mmbtu").asDouble() + 5 * deal.get("cleaned_percent_tons").asDouble();

    assertThat(sum(rows(run, "why"), "dock_per_ton")).isPositive();
    assertThat(sum(suppliers, "revenue") + handling + remedies)
        .isCloseTo(deal.get("cost").asDouble(), within(0.01));
    assertThat(report).contains(Text.dollars(suppliers.get(0).get("revenue").asDouble()));
  }

  @Test
  void aDealOnBackupAloneHasNoCostATon() {
    Path idle = folder.resolve("idle");

    assertThat(printed("refinery.backup-price=1", "negotiate", "--out", idle))
        .contains("$1,500,000 for backup energy alone")
        .doesNotContain("NaN", "Infinity", "main suppliers");
    assertThat(oneLine(logs(idle, "round"))).contains("It takes no feedstock.");
    assertThat(logs(idle, "check").exit()).isZero();
  }

  @Test
  void aSweepGivesTheBackupUsedAndThenNoCostPerTon() throws IOException {
    Path sweep = folder.resolve("sweep");

    printed(
        "limits.moisture.max=44",
        "sweep",
        "--vary=refinery.backup-price=1,50",
        "--replications=1",
        "--out",
        sweep);

    JsonNode rows = Json.MAPPER.readTree(sweep.resolve("result.json").toFile()).get("rows");
    assertThat(rows.findValues("backup_mmbtu"))
        .map(JsonNode::asDouble)
        .containsExactly(1_500_000.0, 0.0);
    assertThat(rows.findValues("cost_per_ton")).map(JsonNode::isNull).containsExactly(true, false);
  }

  @Test
  void anHonestLogPassesTheCheck() {
    assertThat(oneLine(logs(run, "check"))).contains("its sums add up");
  }

  @ParameterizedTest
  @CsvSource({
    "\"best\":true, /backup_mmbtu, cost is",
    "\"best\":true, /cleaned_percent_tons, cost is",
    "\"best\":true, /cost, cost is",
    "\"best\":true, /limits/2/excess, limits.moisture.max",
    "negotiation-ended, /deal/backup_mmbtu, not that of the best round",
    "central-result, /central/backup_mmbtu, cost is",
    "equilibrium-result, /equilibrium/cleaned_percent_tons, cost is"
  })
  void theCheckFindsAFigureThatIsOneTooHigh(String event, String pointer, String fault)
      throws IOException {
    assertThat(logs(raised(event, pointer), "check").out())
        .containsPattern("events.jsonl +\\d+ .*" + fault);
  }

  @Test
  void diffNamesALimitAndGivesAshOnlyOnce() throws IOException {
    assertThat(rows(run, "diff " + raised("\"best\":true", "/limits/2/mean")))
        .extracting(row -> row.get("field").asText())
        .containsExactly("limits.moisture.max.mean");
    assertThat(
            rows(run, "diff " + raised("\"best\":true", "/limits/0/mean", "/quality/ash_percent")))
        .extracting(row -> row.get("field").asText())
        .containsExactly("quality.ash_percent");
  }

  private static Path raised(String event, String... pointers) throws IOException {
    List<String> log = Files.readAllLines(run.resolve(EventLog.FILE));
    int line = indexOf(log, event);
    JsonNode json = Json.MAPPER.readTree(log.get(line));
    for (String pointer : pointers) {
      JsonPointer at = JsonPointer.compile(pointer);
      ((ObjectNode) json.at(at.head()))
          .put(at.last().getMatchingProperty(), json.at(at).asDouble() + 1);
    }
    return edited(run, lines -> lines.set(line, json.toString()));
  }
}
