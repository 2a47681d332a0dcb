package doorprice.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import akka.actor.testkit.typed.javadsl.ActorTestKit;
import doorprice.comparison.CentralPlan;
import doorprice.comparison.ReferenceSolutions;
import doorprice.game.Observer;
import doorprice.game.Rules;
import doorprice.journal.Agents;
import doorprice.journal.Summary;
import doorprice.policy.BuiltInPolicies;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.strategy.BuiltInStrategies;
import doorprice.strategy.Reply;
import doorprice.strategy.SupplierState;
import doorprice.support.MadeBy;
import doorprice.support.RunFailedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole games in which one agent fails. */
@Timeout(120)
class CoordinatorActorTest {
  private static final Scenario TINY = Scenarios.readBundled("tiny");
  private static final Duration LONG = Duration.ofSeconds(60);
  private static final Duration SHORT = Duration.ofSeconds(2);

  @TempDir Path temp;
  private final ActorTestKit kit = TestKits.create();
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private final CompletableFuture<Reply> never = new CompletableFuture<>();
  private Scenario scenario = TINY;
  private ReferenceSolutions solutions = new ReferenceSolutions(TINY);
  private Runnable second = () -> {};
  private GameContext.Deadlines deadlines = new GameContext.Deadlines(LONG, LONG, LONG);

  @AfterEach
  void stop() {
    never.cancel(true);
    pool.shutdownNow();
    kit.shutdownTestKit();
  }

  private void assertFails(String... message) throws IOException {
    var setup =
        new GameSetup(
            scenario,
            new GameContext(new Rules(scenario), Observer.NONE, pool, deadlines),
            new PolicyInstances(
                BuiltInPolicies.find("ladder").orElseThrow(), scenario.market(), new Lifetime()),
            new StrategyInstances(
                BuiltInStrategies.of(scenario), scenario.settings(), new Lifetime()),
            supplier -> {
              if (supplier == 1) {
                second.run();
              }
              return new SupplierState(scenario, supplier, line -> null);
            },
            solutions,
            null,
            MadeBy.BUILD,
            temp,
            holds -> {},
            new CompletableFuture<>());

    kit.spawn(CoordinatorActor.create(setup));

    assertThatThrownBy(setup.result()::join)
        .cause()
        .isInstanceOf(RunFailedException.class)
        .hasMessageContainingAll(message);
    assertThat(Files.readAllLines(temp.resolve("events.jsonl")))
        .last()
        .asString()
        .contains("run-stopped")
        .contains(message);
    assertThat(temp.resolve("summary.json")).doesNotExist();
  }

  @Test
  void aSupplierThatThrowsEvenAFatalErrorIsNamed() throws IOException {
    second =
        () -> {
          throw new NoClassDefFoundError("flood");
        };

    assertFails("supplier:B", "flood");
  }

  @ParameterizedTest
  @ValueSource(strings = {"all-samples", "penalty-search"})
  void aSupplierThatNeverAnswersIsNamed(String method) throws IOException {
    scenario = TINY.with(Map.of("risk.method", method));
    deadlines = new GameContext.Deadlines(LONG, SHORT, LONG);
    second = never::join;

    assertFails("supplier:B", "did not answer");
  }

  @Test
  void aCentralLpThatThrowsIsNamed() throws IOException {
    solutions =
        new ReferenceSolutions(TINY) {
          @Override
          public CentralPlan central(Rules rules) {
            throw new StackOverflowError();
          }
        };

    assertFails(Agents.CENTRAL, "StackOverflowError");
  }

  @Test
  void aSearchThatNeverEndsIsNamed() throws IOException {
    deadlines = new GameContext.Deadlines(LONG, LONG, SHORT.plusSeconds(1));
    solutions =
        new ReferenceSolutions(TINY) {
          @Override
          public Summary.Equilibrium equilibrium(Rules rules) throws InterruptedException {
            new CountDownLatch(1).await();
            return null;
          }
        };

    assertFails(Agents.EQUILIBRIUM, "did not answer");
  }
}
