package doorprice.actors;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import com.typesafe.config.ConfigFactory;
import doorprice.comparison.PlayedRun;
import doorprice.comparison.ReferenceSolutions;
import doorprice.game.Observer;
import doorprice.game.Rules;
import doorprice.journal.Agents;
import doorprice.journal.Summary;
import doorprice.policy.PolicySource;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.strategy.BuiltInStrategies;
import doorprice.strategy.PastSale;
import doorprice.strategy.StrategySource;
import doorprice.strategy.SupplierState;
import doorprice.support.Json;
import doorprice.support.MadeBy;
import doorprice.support.SafeFiles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Plays negotiations, any number at once, in this process. It opens no port. */
public final class Simulator implements AutoCloseable {
  /** How long the end of a game waits for a policy to close, and closing waits for the logs. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  private final ActorSystem<GameSetup> system;
  private final Function<Scenario, ReferenceSolutions> solutions;
  private final ExecutorService pool = Executors.newCachedThreadPool(Simulator::daemon);
  private final Map<Game, GameSetup> games = new ConcurrentHashMap<>();

  private boolean closed;

  private Simulator(
      ActorSystem<GameSetup> system, Function<Scenario, ReferenceSolutions> solutions) {
    this.system = system;
    this.solutions = solutions;
  }

  public static Simulator start() {
    return start(ReferenceSolutions::new);
  }

  /** One in which successive games that differ only in policy solve their equilibrium once. */
  public static Simulator startForMatches() {
    return start(new ReferenceSolutions.Recent()::of);
  }

  /**
   * One whose games solve neither the central plan nor the equilibrium, and call both undefined.
   */
  public static Simulator startForRoundsOnly() {
    return start(ReferenceSolutions::unsolved);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback cannot fail.
  private static Simulator start(Function<Scenario, ReferenceSolutions> solutions) {
    // SLF4J must be ready before Akka's threads race to set it up.
    LoggerFactory.getILoggerFactory();
    ClassLoader loader = Simulator.class.getClassLoader();
    var config =
        ConfigFactory.parseResources(loader, "doorprice/actors/local.conf")
            .withFallback(ConfigFactory.defaultReference(loader));
    var simulator = new Simulator(ActorSystem.create(root(), "doorprice", config), solutions);
    simulator.system.getWhenTerminated().thenRun(simulator::failRemainingGames);
    return simulator;
  }

  /** The root actor starts a coordinator for each game. */
  private static Behavior<GameSetup> root() {
    return Behaviors.receive(
        (context, setup) -> {
          context.spawnAnonymous(CoordinatorActor.create(setup));
          return Behaviors.same();
        });
  }

  ReferenceSolutions solutionsOf(Scenario scenario) {
    return solutions.apply(scenario);
  }

  /** Plays to the end and records nothing. */
  public Summary play(Scenario scenario, PolicySource policy) {
    return play(scenario, policy, null, Observer.NONE).await();
  }

  /**
   * Starts a game, in which the suppliers follow the scenario's built-in strategy.
   *
   * @param folder a new or empty folder for the record, or null for none
   */
  public Game play(
      Scenario scenario, PolicySource policy, @Nullable Path folder, Observer observer) {
    return play(scenario, policy, BuiltInStrategies.of(scenario), folder, observer);
  }

  /** The same, with this strategy in place of the scenario's. The scenario says who follows it. */
  public Game play(
      Scenario scenario,
      PolicySource policy,
      StrategySource strategy,
      @Nullable Path folder,
      Observer observer) {
    return new GameRequest(scenario, policy, strategy, MadeBy.BUILD, null)
        .start(this, folder, observer);
  }

  /** {@code atEnd} runs when nothing more will be written, before anyone hears of the end. */
  @SuppressWarnings("FutureReturnValueIgnored") // The callbacks cannot fail.
  Game play(
      GameRequest request,
      @Nullable Path folder,
      Observer observer,
      Lifetime lifetime,
      Runnable atEnd) {
    Scenario scenario = withNameOf(request.strategy(), request.scenario());
    scenario.requireOneNegotiation();
    Optional<PlayedRun> before = lifetime.lastSeason();
    var rules = new Rules(scenario, before.map(PlayedRun::forPolicy).orElse(null), lifetime.turn());
    IntFunction<@Nullable PastSale> pastSales =
        before.isEmpty() ? line -> null : before.get().forLines(rules.catalog());
    if (folder != null) {
      Scenarios.write(scenario, folder);
      // A run that fails has no summary to say this.
      SafeFiles.write(folder.resolve(MadeBy.FILE), Json.pretty(request.madeBy()));
    }
    StoredResults stored = request.stored();
    var setup =
        new GameSetup(
            scenario,
            new GameContext(
                rules, observer, pool, GameContext.Deadlines.of(rules).under(request.strategy())),
            new PolicyInstances(request.policy(), scenario.market(), lifetime),
            new StrategyInstances(request.strategy(), scenario.settings(), lifetime),
            supplier -> new SupplierState(scenario, supplier, pastSales),
            Objects.requireNonNullElseGet(request.solutions(), () -> solutions.apply(scenario)),
            stored == null ? null : stored.search(),
            request.madeBy(),
            folder,
            lifetime::hold,
            new CompletableFuture<>());

    var game =
        new Game(
            setup
                .result()
                .handle((summary, failure) -> release(setup, failure == null && lifetime.goesOn()))
                .thenCompose(released -> released)
                .thenRun(atEnd)
                .thenCompose(done -> setup.result()),
            setup.game().failure()::complete);
    synchronized (this) {
      if (closed) {
        throw Failures.interrupted();
      }
      games.put(game, setup);
    }
    game.summary().whenComplete((summary, failure) -> games.remove(game));
    system.tell(setup);
    return game;
  }

  private static Scenario withNameOf(StrategySource strategy, Scenario scenario) {
    String name = strategy.name();

    return name.equals(scenario.settings().get(Setting.STRATEGY))
        ? scenario
        : scenario.with(Map.of(Setting.STRATEGY.key(), name));
  }

  /**
   * Stops a finished game's work, and closes users' code unless another game follows. The result
   * stands even if that fails.
   */
  private static CompletableFuture<?> release(GameSetup setup, boolean agentsGoOn) {
    DeadlineExecutor executor = setup.game().executor();
    executor.cancelAll();
    if (agentsGoOn) {
      return CompletableFuture.completedFuture(true);
    }
    return CompletableFuture.allOf(
            executor.run(Agents.POLICY, GRACE, Executors.callable(setup.policies()::close)),
            executor.run(
                setup.strategies().agent(), GRACE, Executors.callable(setup.strategies()::close)))
        .handle((done, failure) -> true);
  }

  // Akka stops by itself if its own code runs out of memory, and no game may then wait for ever.
  private synchronized void failRemainingGames() {
    closed = true;
    games.values().forEach(setup -> setup.result().completeExceptionally(Failures.interrupted()));
  }

  /** Cancels the games still running, and waits briefly for their logs. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    games.keySet().forEach(Game::cancel);
    CompletableFuture.allOf(
            games.keySet().stream().map(Game::summary).toArray(CompletableFuture<?>[]::new))
        .orTimeout(GRACE.toMillis(), TimeUnit.MILLISECONDS)
        .handle((done, failure) -> true)
        .join();
    system.terminate();
    pool.shutdownNow();
  }

  private static Thread daemon(Runnable work) {
    var thread = new Thread(work, "doorprice-task");
    thread.setDaemon(true);
    return thread;
  }
}
