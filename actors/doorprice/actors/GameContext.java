package doorprice.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import doorprice.game.Observer;
import doorprice.game.Rules;
import doorprice.journal.Agents;
import doorprice.scenario.Setting;
import doorprice.strategy.AwaitedStrategy;
import doorprice.strategy.StrategySource;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What all of one game's actors share. Nothing in it leads to a supplier's costs.
 *
 * @param failure completed by the first agent that fails, or by a cancellation
 */
record GameContext(
    Rules rules,
    Observer observer,
    DeadlineExecutor executor,
    Deadlines deadlines,
    CompletableFuture<RuntimeException> failure) {
  GameContext(Rules rules, Observer observer, ExecutorService pool, Deadlines deadlines) {
    this(rules, observer, new DeadlineExecutor(pool), deadlines, new CompletableFuture<>());
  }

  /** How long each kind of agent may take over one answer, in real time. */
  record Deadlines(Duration plugins, Duration suppliers, Duration solvers) {
    /**
     * The setting is meant for policies and strategies. The built-in agents get longer, for busy
     * machines.
     */
    static Deadlines of(Rules rules) {
      long millis = Math.round(1e3 * rules.settings().get(Setting.TIMEOUT_SECONDS));
      Duration builtIn = Duration.ofMillis(Math.max(millis, 30_000));
      // A supplier waits for its strategy, which must be the first to be found overdue.
      return new Deadlines(
          Duration.ofMillis(millis), builtIn.plusMillis(millis), builtIn.multipliedBy(30));
    }

    /** Suppliers wait for an awaited strategy for about as long as Akka's timers can count. */
    Deadlines under(StrategySource strategy) {
      return AwaitedStrategy.of(strategy).isPresent()
          ? new Deadlines(plugins, Duration.ofDays(200), solvers)
          : this;
    }
  }

  /** An agent's behaviour, whose failure ends the game in that agent's name. */
  <T> Behavior<T> agent(String name, Class<T> messages, Behavior<T> behavior) {
    return Failures.reporting(name, messages, behavior, failure::complete);
  }

  /** Runs an agent's work off the actors' threads, and sends the result to an actor. */
  <T> void run(String agent, Callable<T> work, ActorRef<? super T> replyTo) {
    Duration deadline = agent.equals(Agents.POLICY) ? deadlines.plugins() : deadlines.solvers();
    forward(agent, executor.run(agent, deadline, work), replyTo);
  }

  /**
   * Runs a policy or a strategy in the same way. If it is overdue, the failure names the likely
   * cause.
   */
  <T> void runPlugin(
      String agent,
      Callable<T> work,
      Supplier<Optional<String>> likelyCause,
      ActorRef<? super T> replyTo) {
    forward(agent, executor.run(agent, deadlines.plugins(), work, likelyCause), replyTo);
  }

  /** Sends a result to an actor when it comes. A failure ends the game instead. */
  <T> void forward(String agent, CompletionStage<T> result, ActorRef<? super T> replyTo) {
    result.whenComplete(
        (value, error) -> {
          if (error == null) {
            replyTo.tell(value);
          } else {
            failure.complete(Failures.of(agent, error));
          }
        });
  }

  /** Calls the observer. If it throws, that ends the game, and the result is false. */
  boolean tellObserver(Consumer<Observer> call) {
    try {
      call.accept(observer);
      return true;
    } catch (Throwable e) {
      failure.complete(Failures.of(Agents.OBSERVER, e));
      return false;
    }
  }
}
