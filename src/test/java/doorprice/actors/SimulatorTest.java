package doorprice.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import doorprice.cli.Cli;
import doorprice.game.Observer;
import doorprice.game.Rules;
import doorprice.game.Seller;
import doorprice.journal.Agents;
import doorprice.journal.Summary;
import doorprice.policy.BuiltInPolicies;
import doorprice.policy.PolicySource;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.RunFailedException;
import doorprice.testing.Cases;
import doorprice.testing.Markets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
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
  private static final Duration LONG = Duration.ofSeconds(60);
  private static final Duration SHORT = Duration.ofMillis(300);

  @TempDir Path temp;
  private final Simulator simulator = Simulator.start();
  private final Rules rules = new Rules(TINY);
  private final Cast sound = Cast.of(TINY, rules, new Yardsticks(TINY));
  private final CompletableFuture<Seller.Reply> never = new CompletableFuture<>();

  @AfterEach
  void stop() {
    never.cancel(true);
    simulator.close();
  }

  private Cast withSecondSeller(Seller seller) {
    var sellers = new ArrayList<>(sound.sellers());
    sellers.set(1, seller);
    return new Cast(sellers, sound.central(), sound.equilibrium());
  }

  private void assertFails(Cast cast, Stage.Deadlines deadlines, String... message)
      throws IOException {
    Game game =
        simulator.play(TINY, LADDER, temp, simulator.stage(rules, Observer.NONE, deadlines), cast);

    assertThatThrownBy(game::await)
        .isInstanceOf(RunFailedException.class)
        .hasMessageContainingAll(message);
    assertThat(Files.readAllLines(temp.resolve("events.jsonl")))
        .last()
        .asString()
        .contains("run-stopped")
        .contains(message);
    assertThat(temp.resolve("summary.json")).doesNotExist();
    assertThat(simulator.play(TINY, LADDER).status()).isEqualTo("agreed");
  }

  @Test
  void aSupplierThatThrowsIsNamed() throws IOException {
    Cast cast =
        withSecondSeller(
            (round, prices) -> {
              throw new IllegalStateException("flood");
            });
    assertFails(cast, new Stage.Deadlines(LONG, LONG, LONG), "supplier:B", "flood");
  }

  @Test
  void aSupplierThatNeverAnswersIsNamed() throws IOException {
    assertFails(
        withSecondSeller((round, prices) -> never.join()),
        new Stage.Deadlines(LONG, Duration.ofSeconds(2), LONG),
        "supplier:B",
        "did not answer");
  }

  @Test
  void aPlannerThatThrowsIsNamed() throws IOException {
    var cast =
        new Cast(
            sound.sellers(),
            () -> {
              throw new StackOverflowError();
            },
            sound.equilibrium());
    assertFails(cast, new Stage.Deadlines(LONG, LONG, LONG), Agents.CENTRAL, "StackOverflowError");
  }

  @Test
  void aSolverThatNeverAnswersIsNamed() throws IOException {
    var cast =
        new Cast(
            sound.sellers(),
            sound.central(),
            () -> new CompletableFuture<Summary.Equilibrium>().get());
    assertFails(
        cast,
        new Stage.Deadlines(LONG, LONG, SHORT.multipliedBy(10)),
        Agents.EQUILIBRIUM,
        "did not answer");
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
