package doorprice.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import doorprice.cli.Cli;
import doorprice.game.Observer;
import doorprice.journal.Event;
import doorprice.policy.BuiltInPolicies;
import doorprice.policy.PolicySource;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.strategy.BuiltInStrategies;
import doorprice.support.BadInputException;
import doorprice.support.MadeBy;
import doorprice.support.RunFailedException;
import doorprice.testing.Cases;
import doorprice.testing.Markets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class SimulatorTest {
  private static final Scenario TINY = Scenarios.readBundled("tiny");
  private static final PolicySource LADDER = BuiltInPolicies.find("ladder").orElseThrow();

  @TempDir Path temp;
  private final Simulator simulator = Simulator.start();

  @AfterEach
  void stop() {

    simulator.close();
  }

  /** Touching it throws ExceptionInInitializerError, and from then on NoClassDefFoundError. */
  private static final class Broken {
    static final int VALUE = Integer.parseInt("not a number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"recorded", "preview", "beforeRound"})
  void anObserverWithAFatalErrorEndsOnlyItsOwnGame(String method) throws IOException {
    Consumer<String> fail = called -> assertThat(called.equals(method) ? Broken.VALUE : 0).isZero();
    var observer =
        new Observer() {
          @Override
          public void recorded(List<Event> events) {
            fail.accept("recorded");
          }

          @Override
          public void preview(Event event) {
            fail.accept("preview");
          }

          @Override
          public CompletionStage<?> beforeRound(int round) {
            fail.accept("beforeRound");
            return Observer.super.beforeRound(round);
          }
        };

    Game game = simulator.play(TINY, LADDER, temp, observer);

    assertThatThrownBy(game::await)
        .isInstanceOfSatisfying(
            RunFailedException.class, failure -> assertThat(failure.agent()).isEqualTo("observer"))
        .hasCauseInstanceOf(LinkageError.class);
    assertThat(Files.readAllLines(temp.resolve("events.jsonl")))
        .last()
        .asString()
        .contains("run-stopped", "observer threw");
    assertThat(simulator.play(TINY, LADDER).status()).isEqualTo("agreed");
  }

  @Test
  void aLogThatCannotBeBegunEndsTheGameAndIsLeftAsItWas() throws IOException {
    Path log = Files.writeString(temp.resolve("events.jsonl"), "mine");

    assertThatThrownBy(() -> simulator.play(TINY, LADDER, temp, Observer.NONE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not empty");
    var request = new GameRequest(TINY, LADDER, BuiltInStrategies.of(TINY), MadeBy.BUILD, null);
    assertThatThrownBy(request.startInHeldFolder(simulator, temp, Observer.NONE)::await)
        .isInstanceOf(RunFailedException.class)
        .hasMessageStartingWith("recorder failed: cannot write");
    assertThat(log).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "risk.method=all-samples",
        "risk.method=exact",
        "risk.method=penalty-search",
        "market.absent-chance=0.2"
      })
  void theSameSeedGivesTheSameBytesEvenUnderLoad(String setting) throws IOException {
    String[] pair = setting.split("=", -1);
    Scenario scenario =
        Markets.of(11, 6, 1).with(Map.of(pair[0], pair[1], "negotiation.patience", "5"));
    var games = new ArrayList<Game>();
    for (String run : List.of("a", "b", "other")) {
      Scenario seeded = run.equals("other") ? scenario.with(Map.of("seed", "12")) : scenario;
      games.add(
          simulator.play(seeded, LADDER, Files.createDirectory(temp.resolve(run)), Observer.NONE));
    }
    games.forEach(Game::await);

    String log = Files.readString(temp.resolve("a/events.jsonl"));
    assertThat(Files.readString(temp.resolve("b/events.jsonl"))).isEqualTo(log);
    assertThat(Files.readString(temp.resolve("other/events.jsonl")).lines().skip(1).toList())
        .isNotEqualTo(log.lines().skip(1).toList());
    assertThat(Cli.run("logs", temp.resolve("a"), "check").exit()).isZero();
  }

  @Test
  void aRunCanBeRunAgainFromItsFolderButNotOverwritten() {
    Path first = temp.resolve("first");
    Cli.run("negotiate", Cases.own("small"), "--policy", "explorer", "--out", first);
    Cli again = Cli.run("negotiate", "tiny", "--out", first);
    Cli.run("negotiate", first, "--out", temp.resolve("second"));

    assertThat(again.exit()).isEqualTo(2);
    assertThat(temp.resolve("second/events.jsonl"))
        .hasSameBinaryContentAs(first.resolve("events.jsonl"));
  }
}
