package doorprice.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.actors.Simulator;
import doorprice.cli.Cli;
import doorprice.policy.BlindPolicy;
import doorprice.policy.PolicySource;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.BadInputException;
import doorprice.support.Json;
import doorprice.testing.StandardErrorOnFailure;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
@ExtendWith(StandardErrorOnFailure.class)
class ProgramPolicyTest {
  private Policies policies;
  private Path notes;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    assumeTrue(Program.find("python3").isPresent(), "python3 is not on the PATH");
    policies = new Policies(folder);
    notes = folder.resolve("notes");
  }

  private String note(String value) {
    return "open('%1$s.tmp', 'w').write(json.dumps(%2$s)); os.rename('%1$s.tmp', '%1$s')\n"
        .formatted(notes, value);
  }

  private JsonNode notes() throws IOException {
    return Json.MAPPER.readTree(notes.toFile());
  }

  @Test
  void seesRoundsAndParametersAndAsksQuestionsButIsBlind() throws IOException {
    String script =
        policies.python(
            false,
            """
            print("a note on standard output")
            send(type="post", prices={"poplar": float(start["parameters"]["price"])})
            turn = receive()
            send(type="what-if", prices={"poplar": 101}, offers_by_line=turn["offers_by_line"])
            dearer = receive()["result"]
            send(type="best-prices-if", rises=[dict(line=1, door_price=7, extra_tons=1e5)])
            cheap = receive()["result"]
            send(type="best-prices-if", rises=[])
            none = receive()["result"]
            send(type="stop", reason="seen enough")
            sys.stdin.read()
            """
                + note("dict(start=start, turn=turn, dearer=dearer, cheap=cheap, none=none)"));
    JsonNode summary = policies.negotiate(script, "policy.price=100").json();
    JsonNode seen = notes();
    double cost = summary.at("/deal/cost").asDouble();
    assertThat(summary.get("informed").asBoolean()).isFalse();
    assertThat(summary.get("stop_reason").asText()).contains("seen enough");
    assertThat(seen.at("/start/lines/0").toString())
        .isEqualTo(
            "{\"supplier\":\"s01\",\"feedstock\":\"poplar\",\"price_key\":\"poplar\",\"freight\":0.0,\"dock\":0.0}");
    assertThat(seen.get("start").toString()).doesNotContain("7434", "farmgate");
    assertThat(seen.at("/turn/last/cost").asDouble()).isEqualTo(cost);
    assertThat(seen.at("/turn/last/energy_shadow_price").asDouble()).isPositive();
    assertThat(seen.at("/turn/offers_by_line").toString()).isEqualTo("[7434.0,5119.0]");
    assertThat(seen.at("/dearer/cost").asDouble() - cost)
        .isCloseTo(summary.at("/deal/tons").asDouble(), within(1e-3));
    assertThat(seen.at("/cheap/prices/poplar").asDouble()).isEqualTo(7);
    assertThat(seen.get("none").isNull()).isTrue();
  }

  @Test
  void oneProcessPlaysEveryNegotiationThatItsMakerGivesIt() {
    String counting =
        policies.python(
            false,
            """
            for price in range(100, 200):
                send(type="post", prices={"poplar": price})
                assert receive()["type"] == "turn"
            """);
    Scenario scenario = Scenarios.read(Policies.CASE, Map.of("negotiation.max-rounds", "1"));
    var program = (BlindPolicy) PluginLoader.policy(counting).factory().get();
    BlindPolicy neverClosed = program::next;

    try (Simulator simulator = Simulator.startForRoundsOnly()) {
      assertThat(
              Stream.generate(
                      () -> simulator.play(scenario, new PolicySource("kept", () -> neverClosed)))
                  .limit(3))
          .map(summary -> summary.deal().prices().get("poplar"))
          .containsExactly(100.0, 101.0, 102.0);
    } finally {
      program.close();
    }
  }

  private String asking(String results, String rest) {
    return policies.program(
"""
import json, os, sys, time
print('{"type":"hello","protocol":1,"results":%s}', flush=True)
told = []
for message in map(json.loads, sys.stdin):
    if message["type"] == "turn":
        print('{"type":"post","prices":{"poplar":100}}', flush=True)
    elif message["type"] != "start":
        told.append(message)
%s
"""
            .formatted(results, rest));
  }

  @Test
  void isToldItsScoreButNotTheBestPricesAndHasTimeToLearn() throws IOException {
    String script = asking("true", "print('x' * 200_000); time.sleep(2.2)\n" + note("told"));
    JsonNode summary = policies.negotiate(script, "negotiation.max-rounds=2").json();
    assertThat(notes()).hasSize(1);
    JsonNode result = notes().get(0);
    for (String field :
        List.of(
            "/status",
            "/rounds",
            "/regret_percent",
            "/deal/cost",
            "/deal/prices",
            "/deal/risk/passed")) {
      assertThat(result.requiredAt(field)).isEqualTo(summary.at(field));
    }
    assertThat(result.toString())
        .doesNotContain(
            "profit", summary.at("/equilibrium/prices/poplar").asText().substring(0, 5));
    assertThat(summary.get("warnings")).isEmpty();
  }

  @Test
  void learnsInAStudysOrderAndNotAgainWhenItsGamesAreReadOrReplayed() throws IOException {
    String script =
        asking(
            "true",
            "for result in told: print(result['deal']['cost'], file=open('" + notes + "', 'a'))");
    Path out = policies.folder().resolve("study");
    JsonNode rows =
        Cli.run(
                "sweep",
                Policies.CASE,
                "--policy",
                script,
                "--json",
                "--threads",
                4,
                "--out",
                out,
                "--set",
                "negotiation.patience=900",
                "--vary",
                "refinery.energy-mmbtu=50000,60000",
                "--vary",
                "negotiation.max-rounds=300,1")
            .json()
            .get("rows");
    assertThat(Cli.run("logs", out, "export", "--out", out.resolveSibling("tables")).exit())
        .isZero();
    assertThat(
            Cli.run("replay", out, 3, "--policy", script, "--out", out.resolveSibling("again"))
                .exit())
        .isZero();
    assertThat(Files.readAllLines(notes).stream().map(Double::valueOf))
        .containsExactlyElementsOf(
            rows.valueStream().map(row -> row.get("cost").asDouble()).toList());
  }

  @Test
  void aCrashOnceToldTheResultIsReported() throws Exception {
    Process run =
        policies
            .negotiateInNewJvm(asking("true", "sys.exit(7)"))
            .redirectOutput(Redirect.DISCARD)
            .start();
    assertThat(new String(run.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("warning: once told its result", "status 7");
    assertThat(run.waitFor()).isZero();
  }

  @Test
  void anAnswerTooManyFailsTheGameEvenOnceItIsToldTheResult() {
    String script = asking("true", "print(json.dumps(dict(type='post', prices={})))");
    Cli cli = policies.negotiate(script, "negotiation.max-rounds=1");
    assertThat(cli.exit()).isEqualTo(1);
    assertThat(cli.err()).contains("an answer too many");
  }

  @Test
  void mayPrintNotesAndStopOnItsWayOut() {
    String script = asking("false", "print('{\"games\": 1}\\n{oops\\n{\"type\": \"stop\"}')");
    assertThat(policies.negotiate(script, "negotiation.max-rounds=1").exit()).isZero();
  }

  @Test
  void isToldNoResultUnlessItAsksWithTrue() throws IOException {
    JsonNode summary =
        policies.negotiate(asking("1", note("told")), "negotiation.max-rounds=1").json();
    assertThat(notes()).isEmpty();
    assertThat(summary.get("warnings").toString()).contains("results that is not true or false");
  }

  @Test
  void keepsItsGameIfItHangsOnceToldTheResult() {
    Cli cli =
        policies.negotiate(
            asking("true", "time.sleep(600)"),
            "negotiation.max-rounds=1",
            "negotiation.timeout-seconds=2");
    assertThat(cli.json().get("status").asText()).isEqualTo("agreed");
  }

  @Test
  void isToldCostsAndMarkedWhenItDeclaresItselfInformed() throws IOException {
    String script = policies.python(true, note("start") + "send(type='stop')");
    JsonNode summary = policies.negotiate(script).json();
    assertThat(summary.get("informed").asBoolean()).isTrue();
    assertThat(summary.get("policy").asText()).endsWith(" -S mine.py");
    assertThat(notes().at("/lines/0/brackets/0").toString())
        .isEqualTo("{\"farmgate_cost\":50.0,\"tons\":7434.0}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1 / 0 | ZeroDivisionError
          sys.exit(4) | exited with status 4
          send(type="post", prices={"poplar": float("nan")}) | NaN
          send(type="post", prices={"poplar": -2}) | -2
          send(type="post", prices={"poplar": None}) | the price of poplar is not a number
          print({"type": "stop"}) | not JSON
          send(type="bid") | type must be post, stop
          send(type="what-if", prices={}, offers_by_line=[1]) | all 2 lines
          send(type="what-if", prices={"oak": 1}, offers_by_line=[1, 1]) | oak
          send(type="best-prices-if", rises=[{"line": 2}]) | from 0 to 1
          while True: sys.stdout.write("x" * 65536) | a line of over 32 MB
          send(type="stop"); sys.stdin.read(); send(type="stop") | an answer too many
          print('{"type":"post","prices":{}}\\n{"type":"stop"}', flush=True); sys.stdin.read() | an answer too many
          os.write(1, b'{"type":"post","prices":{}}\\n{"type":"stop"}'); receive(); print(flush=True) | an answer too many
          """)
  void losesTheGameWithAReason(String code, String reason) {
    Cli cli = policies.negotiate(policies.python(false, code));
    assertThat(cli.exit()).isEqualTo(1);
    assertThat(cli.err()).contains("error: policy ", reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          def broken(: | SyntaxError
          print(json.dumps(dict(type="hello", protocol=2))) | speaks protocol 1 only
          print(json.dumps(dict(type="hello", protocol=1, informed="no"))) | true or false
          print(json.dumps(dict(type="stop"))) | its first line must be
          """)
  void refusesAProgramThatCannotSayHello(String code, String reason) {
    Cli cli = policies.negotiate(policies.write("bad.py", "import json\n" + code));
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("bad.py: the program", reason);
  }

  @Test
  void passesOnABarOfProgressThatNeverEndsItsLine() throws Exception {
    Path script = policies.write("bar.py", "import os\nos.write(2, b'.' * 2000)\ninput()");
    var echoed = new CompletableFuture<String>();
    ProgramProcess running = ProgramProcess.start(Program.python(script), echoed::complete);
    try {
      assertThat(echoed.get()).hasSize(2000);
    } finally {
      running.kill();
    }
  }

  @Test
  void explainsAProgramThatWaitsToBeSpokenTo() {
    Program program = Program.python(policies.write("shy.py", "input()"));
    assertThatThrownBy(() -> ProgramPolicy.load(program, Duration.ofMillis(200)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("did not say hello", "flush");
  }

  @Test
  void warnsOfAParameterThatItsSourceDoesNotNameAndOfAnUnknownField() {
    String script =
        policies.python(
            false,
            "send(type='post', prices={'poplar': int(start['parameters']['step'])}, prise=1); receive(); send(type='stop')");
    Cli cli = policies.negotiate(script, "policy.step=100", "policy.stpe=1");

    assertThat(cli.exit()).isZero();
    assertThat(cli.err().lines())
        .filteredOn(line -> line.startsWith("warning: "))
        .satisfiesExactly(
            first -> assertThat(first).contains("policy.stpe may have had no effect"),
            second ->
                assertThat(second)
                    .contains("post has the unknown field 'prise'", "did you mean 'prices'?"));
  }

  @Test
  void logsAReasonThatIsTextAndOnlyWarnsOfOneThatIsNot() throws IOException {
    String script =
        policies.python(
            false,
            "send(type='post', prices={}, reason='to\\nlook'); receive(); "
                + "send(type='post', prices={}, reason=[7]); receive(); send(type='stop')");
    JsonNode summary = policies.negotiate(script).json();

    assertThat(Files.readAllLines(Path.of(summary.get("run").asText(), "events.jsonl")))
        .filteredOn(line -> line.contains("prices-posted"))
        .satisfiesExactly(
            first -> assertThat(first).endsWith(",\"reason\":\"to look\"}"),
            second -> assertThat(second).doesNotContain("reason"));
    assertThat(summary.get("warnings").toString())
        .contains("a reason that is not text")
        .doesNotContain("unknown field");
  }

  @Test
  void isHeldToTheParametersThatItsHelloLists() {
    Path script =
        policies.write(
            "listed.py",
            """
    print('{"type": "hello", "protocol": 1, "parameters": ["step"]}')
    input(), input(), "stpe"
    print('{"type": "stop"}')
    """);

    assertThat(policies.negotiate(script, "policy.step=1", "policy.stpe=1").json().get("warnings"))
        .singleElement()
        .asString()
        .contains("policy.stpe had no effect", "did you mean 'step'?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    printf 'thinking{"type": "stop"}\\n' | text with no line end just before its message
    printf '{"type": "stop"}'            | a message with no line end after it
    echo '{"type": "stop"}' >&2          | a message on standard error
    echo thinking                        | does not flush
    """)
  void aSilenceIsExplained(String code, String cause) throws Exception {
    Program program =
        Program.parse("sh '" + policies.write("silent.sh", code + "; sleep 600") + "'");
    ProgramProcess process = ProgramProcess.start(program, remark -> {});
    new Thread(new FutureTask<>(process::receive)).start();
    try {
      while (!process.likelyCauseOfSilence().contains(cause)) {
        Thread.sleep(10);
      }
      assertThat(process.likelyCauseOfSilence()).startsWith("likely cause: the program");
    } finally {
      process.kill();
    }
  }

  @Test
  void aTimeoutNamesItsLikelyCause() {
    Cli cli =
        policies.negotiate(
            policies.python(true, "time.sleep(600)"), "negotiation.timeout-seconds=2");

    assertThat(cli.err())
        .contains("did not answer within 2 s", "likely cause: the program does not flush");
  }

  @ParameterizedTest
  @ValueSource(strings = {"while True: pass", "send(type='stop'); time.sleep(600)", "os._exit(1)"})
  void isKilledWithItsChildren(String ending) throws Exception {
    assumeTrue(Program.find("setsid").isPresent() || !ending.contains("_exit"));
    String limit = "negotiation.timeout-seconds=" + (ending.startsWith("while") ? 3 : 60);
    policies.negotiate(policies.python(false, startChild() + ending), limit);
    awaitEndOfNotedProcesses();
  }

  @Test
  void isKilledWhenDoorpriceIs() throws Exception {
    String script = policies.python(false, startChild() + "time.sleep(600)");
    Process doorprice = policies.negotiateInNewJvm(script).start();
    while (!Files.exists(notes) && doorprice.isAlive()) {
      Thread.sleep(20);
    }
    doorprice.destroy();
    doorprice.waitFor();
    awaitEndOfNotedProcesses();
  }

  private String startChild() {
    return note("[os.getpid(), subprocess.Popen(['sleep', '600']).pid]");
  }

  private void awaitEndOfNotedProcesses() throws Exception {
    assertThat(notes()).hasSize(2);
    for (JsonNode pid : notes()) {
      // A killed process that nobody has reaped yet still counts as alive, but has no command.
      while (ProcessHandle.of(pid.asLong()).flatMap(p -> p.info().command()).isPresent()) {
        Thread.sleep(20);
      }
    }
  }
}
