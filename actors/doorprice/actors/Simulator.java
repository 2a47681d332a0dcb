package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import com.typesafe.config.ConfigFactory;
import doorprice.game.Observer;
import doorprice.game.Rules;
import doorprice.journal.Agents;
import doorprice.journal.Summary;
import doorprice.policy.PolicySource;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.RunFailedException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Plays negotiations, any number at once, in this process. It opens no port. */
public final class Simulator implements AutoCloseable {
  /** How long the end of a game waits for a policy to close, and closing waits for the logs. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  private final ActorSystem<Lobby.Play> system;
  private final Function<Scenario, Yardsticks> yardsticks;
  private final ExecutorService pool = Executors.newCachedThreadPool(Simulator::daemon);
  private final Set<Game> games = ConcurrentHashMap.newKeySet();

  private boolean closed;

  private Simulator(ActorSystem<Lobby.Play> system, Function<Scenario, Yardsticks> yardsticks) {
    this.system = system;
    this.yardsticks = yardsticks;
  }

  public static Simulator start() {
    return start(Yardsticks::new);
  }

  /** One in which successive games that differ only in policy solve their equilibrium once. */
  public static Simulator startForMatches() {
    return start(new Yardsticks.Recent()::of);
  }

  private static Simulator start(Function<Scenario, Yardsticks> yardsticks) {
    // SLF4J must be ready before Akka's threads race to set it up.
    LoggerFactory.getILoggerFactory();
    ClassLoader loader = Simulator.class.getClassLoader();
    var config =
        ConfigFactory.parseResources(loader, "doorprice/actors/local.conf")
            .withFallback(ConfigFactory.defaultReference(loader));
    return new Simulator(ActorSystem.create(Lobby.create(), "doorprice", config), yardsticks);
  }

  /** Plays to the end and records nothing. */
  public Summary play(Scenario scenario, PolicySource policy) {
    return play(scenario, policy, null, Observer.NONE).await();
  }

  /**
   * Starts a game.
   *
   * @param folder an empty folder for the record, or null for none
   */
  public Game play(
      Scenario scenario, PolicySource policy, @Nullable Path folder, Observer observer) {
    var rules = new Rules(scenario);
    return play(
        scenario,
        policy,
        folder,
        stage(rules, observer, Stage.Deadlines.of(rules)),
        Cast.of(scenario, rules, yardsticks.apply(scenario)));
  }

  Stage stage(Rules rules, Observer observer, Stage.Deadlines deadlines) {
    return new Stage(rules, observer, new Errands(pool), deadlines);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callbacks cannot fail.
  Game play(Scenario scenario, PolicySource policy, @Nullable Path folder, Stage stage, Cast cast) {
    if (folder != null) {
      Scenarios.write(scenario, folder);
    }
    var policies = new PolicyPool(policy, scenario.market());
    var result = new CompletableFuture<Summary>();
    var started = new CompletableFuture<ActorRef<CoordinatorActor.Message>>();
    var stop = new CoordinatorActor.Failed(new RunFailedException("the run", "was interrupted"));
    var game =
        new Game(
            result
                .handle((summary, failure) -> tidy(stage, policies))
                .thenCompose(tidied -> tidied)
                .thenCompose(done -> result),
            () -> started.thenAccept(coordinator -> coordinator.tell(stop)));
    synchronized (this) {
      if (closed) {
        throw new RunFailedException("the run", "was interrupted");
      }
      games.add(game);
    }
    game.summary().whenComplete((summary, failure) -> games.remove(game));
    system.tell(
        new Lobby.Play(
            new CoordinatorActor.Order(scenario, stage, cast, policies, folder, result), started));
    return game;
  }

  // The result stands even if the policy cannot close.
  private static CompletableFuture<Boolean> tidy(Stage stage, PolicyPool policies) {
    stage.errands().cancelAll();
    return stage
        .errands()
        .run(
            Agents.POLICY,
            GRACE,
            () -> {
              policies.close();
              return true;
            })
        .exceptionally(failure -> false);
  }

  /** Cancels the games still running, and waits briefly for their logs. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    games.forEach(Game::cancel);
    CompletableFuture.allOf(games.stream().map(Game::summary).toArray(CompletableFuture<?>[]::new))
        .orTimeout(GRACE.toMillis(), TimeUnit.MILLISECONDS)
        .handle((done, failure) -> true)
        .join();
    system.terminate();
    pool.shutdownNow();
  }

  private static Thread daemon(Runnable work) {
    var thread = new Thread(work, "doorprice-errand");
    thread.setDaemon(true);
    return thread;
  }
}
