package doorprice.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.strategy.SupplierStrategy;
import doorprice.testing.StandardErrorOnFailure;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Strategies from a source file, a jar and a program, played on tiny. */
@Timeout(120)
@ExtendWith(StandardErrorOnFailure.class)
class UsersStrategyTest {
  @TempDir Path temp;
  private Path run;

  private Path java(String members, String body) {
    return new Policies(temp)
        .write(
            "Mine.java",
            """
        import doorprice.strategy.*; import java.util.*;
        public class Mine implements SupplierStrategy {
          %s
          public Map<String, Double> offer(Turn turn) {
            %s
          }
        }
        """
                .formatted(members, body));
  }

  private String python(String eachTurn) {
    return new Policies(temp)
        .program(
            """
        import json, os, sys, time
        def send(**message): print(json.dumps(message), flush=True)
        send(type="hello", protocol=1)
        for turn in map(json.loads, sys.stdin):
            %s
        """
                .formatted(eachTurn));
  }

  private Cli negotiate(Object strategy, String... settings) throws IOException {
    run = Files.createTempDirectory(temp, "run");
    var words =
        new ArrayList<Object>(
            List.of("negotiate", "tiny", "--json", "--out", run, "--strategy", strategy));
    List.of(settings).forEach(setting -> words.addAll(List.of("--set", setting)));
    return Cli.run(words.toArray());
  }

  @Test
  void aPartOfABracketIsLoggedExplainedAndChecked() throws IOException {
    JsonNode summary =
        negotiate(
                java("", "return turn.offer(line -> 0.75 * line.tonsAt(line.price()));"),
                "suppliers.named=C")
            .json();

    assertThat(summary.at("/strategy/name").asText()).isEqualTo("Mine");
    assertThat(Cli.run("logs", run, "check").exit()).isZero();
    JsonNode why = Cli.run("logs", run, "why", "--json").json();
    assertThat(why.get("strategy_withheld_tons").asDouble()).isEqualTo(150);
    assertThat(why.at("/rows/3/explanation").asText())
        .startsWith("Its strategy withholds 150 t: it offers 450 t, where 600 t would pay best.");
    JsonNode cedar = Cli.run("logs", run, "suppliers", "--agent", "C", "--json").json();
    assertThat(summary.at("/strategy/followers_profit").asDouble())
        .isPositive()
        .isCloseTo(cedar.at("/rows/0/profit").asDouble(), within(1e-6));
  }

  @Test
  void whyPromisesNothingOfAFollowerAndCountsWhatPushBackAlsoCuts() throws IOException {
    negotiate("markup");
    assertThat(Cli.run("logs", run, "why", "C", "--rounds", 2).out())
        .contains("From $67.50 a truthful supplier would offer 1,000 t.");

    negotiate(
        java("", "return turn.offer(line -> line.tonsAt(line.price()) / 2);"),
        "market.min-margin=3");
    assertThat(Cli.run("logs", run, "why", "--rounds", 1).out())
        .contains("Its followers withhold another 1,000 t");
  }

  @Test
  void aStrategyNamedAsAPolicyIsToldItsOption() {
    for (Object strategy : List.of("markup", java("", "return null;"))) {
      assertThat(Cli.run("negotiate", "tiny", "--policy", strategy).err())
          .contains("is a strategy; name it with --strategy");
    }
  }

  @Test
  void itMayOfferAllThatItHasEvenAtALoss() throws IOException {
    negotiate(java("", "return turn.offer(OwnLine::maxTons);"));

    assertThat(Cli.run("logs", run, "why", "--rounds", 1).out()).contains("strategy-offers-more");
    assertThat(Cli.run("logs", run, "check").exit()).isZero();
  }

  @Test
  void eachFollowerHasAnInstanceAndEachNegotiationStartsAfresh() throws IOException {
    Path strategy =
        java(
            "int turns; static int all;",
            "if (++turns != turn.round() || ++all > 3 * turns) throw new Error(); return turn.offer(line -> line.tonsAt(line.price()));");

    assertThat(negotiate(strategy, "risk.method=penalty-search").err()).doesNotContain("error");
    assertThat(run.resolve("summary.json")).exists();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      throw new IllegalStateException("oh");      | threw in round 1 for supplier A at Mine.java:5: java.lang.IllegalStateException: oh
      return turn.offer(line -> 0.0 / 0);         | offered, in round 1 for supplier A, NaN tons of pine
      return turn.offer(line -> -1);              | offered, in round 1 for supplier A, -1.0 tons of pine
      return turn.offer(line -> 400.1);           | offered, in round 1 for supplier B, 400.1 tons of pine; an offer is from 0 to the 300.0 tons
      return Map.of("residue", 1.0);              | offered, in round 1 for supplier A, 'residue', which that supplier does not have
      return null;                                | returned null in round 1 for supplier A
      System.exit(4); return null;                | threw in round 1 for supplier A at Mine.java:5: java.lang.Error: System.exit(4)
      while (true) {}                             | did not answer within 2 s (negotiation.timeout-seconds); it was in round 1 for supplier A
      """)
  void aFaultEndsTheGameWithItsNameAndTheReason(String body, String reason) throws IOException {
    Cli result = negotiate(java("", body), "negotiation.timeout-seconds=2");

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("strategy Mine " + reason).doesNotContain("\tat ");
    assertThat(Files.readAllLines(run.resolve("events.jsonl")))
        .last()
        .asString()
        .contains("run-stopped");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      send(type="offer", tons={"pine": float("nan")}) | NaN tons of pine
      send(type="offer", tons=[1])                    | tons must be an object
      send(type="post", prices={})                    | type must be offer
      send(type="offer", tons={}, supplier="A")       | for supplier B: the program wrote a bad message (it answers another turn
      sys.exit("no more")                             | exited with status 1
      print('{"type": "offer"', end="", flush=True)   | no line end after it
      """)
  void soDoesAProgramsFault(String eachTurn, String reason) throws IOException {
    Cli result = negotiate(python(eachTurn), "negotiation.timeout-seconds=2");

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("error: strategy ", "mine.py", reason);
  }

  @ParameterizedTest
  @CsvSource({"A, 1", "A, 2", "A/B, 1"})
  void anAnswerTooManyFailsTheGameHoweverLateItComes(String followers, int round)
      throws IOException {
    // The extra answer is held back until the next request, or the end of the input, has come.
    String program =
        python(
            """
            tons = {line['feedstock']: line['max_tons'] for line in turn['lines']}; \
            send(type='offer', tons=tons); \
            (turn['round'], turn['supplier']['id']) == (%d, 'A') and \
            (sys.stdin.buffer.peek(), send(type='offer', tons=tons))"""
                .formatted(round));

    Cli result = negotiate(program, "suppliers.named=" + followers, "negotiation.max-rounds=2");

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("error: strategy ", "an answer too many");
    assertThat(run.resolve("summary.json")).doesNotExist();
  }

  @Test
  void oneProcessPlaysAllItsFollowersAndHearsOfNobodyElse() throws IOException {
    Path heard = temp.resolve("heard.log");
    String program =
        python(
            "print(os.getpid(), json.dumps(turn), file=open(r'"
                + heard
                + "', 'a'), flush=True); send(type='offer', tons={l['feedstock']: l['best_tons'] for l in turn['lines']})");

    Cli result = negotiate(program, "suppliers.named=A/C", "strategy.kepe=1");

    assertThat(result.json().at("/deal/cost").asDouble()).isCloseTo(67_500, within(1e-6));
    assertThat(result.err()).contains("strategy.kepe may have had no effect");
    List<String> turns = Files.readAllLines(heard);
    assertThat(turns.stream().map(turn -> turn.split(" ")[0]).distinct()).hasSize(1);
    assertThat(turns)
        .hasSize(2 * result.json().get("rounds").asInt())
        .allMatch(turn -> turn.contains("Alder") != turn.contains("Cedar"))
        .noneMatch(
            turn ->
                turn.contains("Birch")
                    || turn.contains("\"farmgate_cost\": 55")
                    || turn.contains("energy"));
  }

  @Test
  void aJarOffersItsStrategyAsAService() throws IOException {
    Path source = java("", "return turn.offer(line -> line.tonsAt(line.price() - 3));");
    Path jar = temp.resolve("mine.jar");
    try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + SupplierStrategy.class.getName()));
      out.write("Mine".getBytes(StandardCharsets.UTF_8));
      out.putNextEntry(new JarEntry("Mine.class"));
      out.write(SourceCompiler.compile(source, Files.readString(source)).get("Mine"));
    }

    assertThat(negotiate(jar, "negotiation.policy=fixed-step").json().get("deal"))
        .isNotEmpty()
        .isEqualTo(negotiate("markup", "negotiation.policy=fixed-step").json().get("deal"));
    assertThat(Cli.run("negotiate", "tiny", "--policy", jar).err()).contains("it offers no policy");
  }

  @Test
  void aSettingNeverRunsAProgram() {
    Path heard = temp.resolve("ran");
    Path script = new Policies(temp).write("mine.py", "open(r'" + heard + "', 'w')");

    for (String name : List.of(script.toString(), "exec:python3 " + script)) {
      Cli result =
          Cli.run(
              "negotiate",
              "tiny",
              "--set",
              "suppliers.strategy=" + name,
              "--out",
              temp.resolve("run"));
      assertThat(result.exit()).isEqualTo(2);
      assertThat(result.err()).contains("only when it is named on the command line");
    }
    assertThat(heard).doesNotExist();
    assertThat(temp.resolve("run")).doesNotExist();
  }
}
