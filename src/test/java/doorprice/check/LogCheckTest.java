package doorprice.check;

import static doorprice.testing.TestRuns.edited;
import static doorprice.testing.TestRuns.indexOf;
import static doorprice.testing.TestRuns.logs;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.cli.Cli;
import doorprice.journal.EventLog;
import doorprice.support.Json;
import doorprice.testing.Cases;
import doorprice.testing.TestRuns;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogCheckTest {
  @TempDir static Path folder;
  private static Path run;
  private static List<String> log;

  @BeforeAll
  static void record() throws IOException {
    run = TestRuns.record(Cases.own("two-suppliers"), folder.resolve("run"));
    log = Files.readAllLines(run.resolve(EventLog.FILE));
  }

  private static String faultsOf(Path tampered) {
    Cli cli = logs(tampered, "check");
    assertThat(cli.exit()).as(cli.toString()).isEqualTo(2);
    assertThat(cli.out()).contains("The check failed");
    return cli.out();
  }

  @ParameterizedTest
  @CsvSource({
    "small, seed=1",
    "too-much-ash, seed=1",
    "small, negotiation.purchase=take-all",
    "small, negotiation.max-rounds=1",
    "small, penalty.ash=5 penalty.energy=2",
    "small, equilibrium.work-limit=1",
    "small, risk.method=exact",
    "small, risk.method=penalty-search risk.samples=20 quality.samples-file=ignore",
    "small, market.absent-chance=0.2 market.leave-chance=0.02 market.reply-delay-hours=12",
    "small, market.min-margin=2 market.hold-out-chance=0.3 market.round-cost=1000"
  })
  void passesAnHonestRun(String scenario, String settings, @TempDir Path out) {
    String[] options =
        Stream.of(settings.split(" ")).map(setting -> "--set=" + setting).toArray(String[]::new);
    TestRuns.record(Cases.own(scenario), out, options);
    Cli cli = logs(out, "check --json");
    assertThat(cli.exit()).as(cli.toString()).isZero();
    assertThat(cli.json().get("passed").asBoolean()).isTrue();
    assertThat(logs(out, "why --rounds 1-").exit()).isZero();
  }

  @Test
  void failsWhenAnyLineIsLostDoubledOrMoved() throws IOException {
    for (int i = 0; i < log.size(); i++) {
      int line = i;
      faultsOf(edited(run, lines -> lines.remove(line)));
      faultsOf(edited(run, lines -> lines.add(line, lines.get(line))));
      if (line > 0 && !(log.get(line) + log.get(line - 1)).matches("(.*\"offer\"){2}.*")) {
        faultsOf(edited(run, lines -> Collections.swap(lines, line - 1, line)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "run-started, /energy_mmbtu, not played on the scenario",
    "prices-posted, /prices/poplar, door_price is",
    "\"offer\", /tons, tons is",
    "\"offer\", /bracket, tons is",
    "\"offer\", /margin_per_ton, margin_per_ton is",
    "\"offer\", /profit, profit is",
    "\"offer\", /round, was due",
    "\"best\":true, /cost, cost is",
    "\"best\":true, /tons, tons is",
    "\"best\":true, /offered_tons/poplar, offered_tons.poplar is",
    "\"best\":true, /bought_tons/poplar, bought_tons.poplar is",
    "\"best\":true, /purchases/0/tons, are offered",
    "\"best\":true, /declined/0/tons, are offered",
    "negotiation-ended, /deal/round, not that of the best round",
    "negotiation-ended, /deal/cost, cost is",
    "negotiation-ended, /deal/supplier_profit, supplier_profit is",
    "negotiation-ended, /deal/blend/poplar, blend.poplar is",
    "central-result, /central/cost, cost is",
    "equilibrium-result, /equilibrium/prices/poplar, cost is",
    "equilibrium-result, /equilibrium/bound, bound is above cost",
    "\"comparison\", /comparison/regret_low_percent, regret_low_percent is",
    "run-finished, /events, but the log has"
  })
  void findsAFigureThatIsOneTooHigh(String event, String pointer, String fault) throws IOException {
    int line = indexOf(log, event);
    JsonNode json = Json.MAPPER.readTree(log.get(line));
    JsonPointer at = JsonPointer.compile(pointer);
    ((ObjectNode) json.at(at.head()))
        .put(at.last().getMatchingProperty(), json.at(at).decimalValue().add(BigDecimal.ONE));
    assertThat(faultsOf(edited(run, lines -> lines.set(line, json.toString()))))
        .containsPattern("events.jsonl +\\d+ .*" + fault);
  }

  @ParameterizedTest
  @CsvSource({
    "events.jsonl, \"best\":true, \"best\":false, best is false",
    "events.jsonl, \"supplier\":\"s02\", \"supplier\":\"s09\", not in the run's scenario",
    "events.jsonl, \"hours\", \"hours, damaged line",
    "events.jsonl, \"agreed\", \"no-agreement\", status should be agreed",
    "summary.json, \"agreed\", \"no-agreement\", but the log has agreed",
    "summary.json, \"deal\" :, \"deal\" ::, not one JSON object",
    "supply.csv, 7434, 7435, tons is"
  })
  void findsAChangeToAFile(String name, String from, String to, String fault) throws IOException {
    Path file = edited(run, lines -> {}).resolve(name);
    Files.writeString(file, Files.readString(file).replace(from, to));
    assertThat(faultsOf(file.getParent())).contains(fault);
  }

  @Test
  void findsAMissingOfferEvenWhenTheCountWasMended() throws IOException {
    Path tampered =
        edited(
            run,
            lines -> {
              lines.remove(indexOf(lines, "\"bracket\":2"));
              lines.replaceAll(l -> l.replaceAll("\"events\":\\d+", "\"events\":" + lines.size()));
            });
    assertThat(faultsOf(tampered)).contains("stands at bracket 1, but 2 pays it most");
  }

  @Test
  void failsOnACutLogOrAMissingSummary() throws IOException {
    Path copy = edited(run, lines -> {});
    Files.delete(copy.resolve(EventLog.SUMMARY_FILE));
    assertThat(faultsOf(copy)).containsPattern("summary.json.*missing");
    Files.writeString(copy.resolve(EventLog.FILE), log.get(0) + "\n" + log.get(1).substring(0, 9));
    assertThat(faultsOf(copy)).containsPattern("events.jsonl +2 +the log is cut off");
  }
}
