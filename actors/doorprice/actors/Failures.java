package doorprice.actors;

import akka.actor.typed.Behavior;
import akka.actor.typed.BehaviorInterceptor;
import akka.actor.typed.TypedActorContext;
import akka.actor.typed.javadsl.Behaviors;
import doorprice.support.BadInputException;
import doorprice.support.RunFailedException;
import doorprice.support.Text;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;

/** Turns whatever goes wrong in a game into an exception that names the agent at fault. */
final class Failures {
  private Failures() {}

  /**
   * The same behaviour, which on any failure reports it and stops. Left to Akka, an exception would
   * be written to the host program's log, and an error such as {@link LinkageError} would end every
   * game.
   */
  static <T> Behavior<T> reporting(
      String agent, Class<T> messages, Behavior<T> behavior, Consumer<RuntimeException> report) {
    return Behaviors.intercept(
        () ->
            new BehaviorInterceptor<T, T>(messages) {
              @Override
              public Behavior<T> aroundStart(
                  TypedActorContext<T> context, PreStartTarget<T> target) {
                return orStop(() -> target.start(context));
              }

              @Override
              public Behavior<T> aroundReceive(
                  TypedActorContext<T> context, T message, ReceiveTarget<T> target) {
                return orStop(() -> target.apply(context, message));
              }

              private Behavior<T> orStop(Callable<Behavior<T>> step) {
                try {
                  return step.call();
                } catch (Throwable e) {
                  report.accept(of(agent, e));
                  return Behaviors.stopped();
                }
              }
            },
        behavior);
  }

  static RunFailedException interrupted() {
    return new RunFailedException("the run", "was interrupted");
  }

  static RunFailedException timeout(String agent, Duration deadline) {
    return timeout(agent, deadline, Optional.empty());
  }

  static RunFailedException timeout(String agent, Duration deadline, Optional<String> likelyCause) {
    String seconds = Text.format("%.2f", deadline.toMillis() / 1e3).replaceAll("\\.?0+$", "");
    return new RunFailedException(
        agent,
        "did not answer within "
            + seconds
            + " s (negotiation.timeout-seconds)"
            + likelyCause.map(cause -> "; " + cause).orElse(""));
  }

  /** The failure in words for the user. One that already has them is returned as it is. */
  static RuntimeException of(String agent, Throwable failure) {
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return of(agent, failure.getCause());
    }
    if (failure instanceof RunFailedException || failure instanceof BadInputException) {
      return (RuntimeException) failure;
    }
    String reason = "threw " + failure;
    if (failure instanceof OutOfMemoryError) {
      reason = "ran out of memory; give Java more, as in JAVA_OPTS=-Xmx4g";
    } else if (failure instanceof ExceptionInInitializerError && failure.getCause() != null) {
      reason = "threw " + failure.getCause() + " in a static initializer";
    } else if (failure instanceof UncheckedIOException) {
      reason = "failed: " + failure.getMessage();
    }
    var named = new RunFailedException(agent, reason + placeIn(failure));
    named.initCause(failure);
    return named;
  }

  // The line in a user's policy is what its author needs, and all that a stack trace would add.
  private static String placeIn(Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      if (!frame.getClassName().matches("(java|jdk|sun|akka|scala|doorprice|org\\.ojalgo)\\..*")) {
        return " at " + frame.getFileName() + ":" + frame.getLineNumber();
      }
    }
    return "";
  }
}
