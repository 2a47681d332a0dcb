package doorprice.web;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Lets a live run's rounds begin at a set speed, by its own clock: no browser is waited for. */
final class Pace {
  static final double SLOWEST = 0.1;
  static final double FASTEST = 1000;

  private static final double DEFAULT_SPEED = 5;

  private boolean paused;
  private double roundsPerSecond = DEFAULT_SPEED;
  private int stepsAsked;
  private long lastRoundNanos = System.nanoTime() - TimeUnit.MINUTES.toNanos(1);
  private @Nullable CompletableFuture<?> waiting;
  // A timer cannot be cancelled, so each has a number and only the latest counts.
  private long timers;

  Pace(boolean paused) {
    this.paused = paused;
  }

  /** Completes when the next round may begin. */
  synchronized CompletionStage<?> nextRound() {
    var permit = new CompletableFuture<Void>();
    waiting = permit;
    permitIfDue();
    return permit;
  }

  synchronized boolean paused() {
    return paused;
  }

  synchronized double speed() {
    return roundsPerSecond;
  }

  synchronized void set(boolean paused, double roundsPerSecond) {
    this.paused = paused;
    this.roundsPerSecond = roundsPerSecond;
    stepsAsked = paused ? stepsAsked : 0;
    permitIfDue();
  }

  /** Pauses, and lets one more round through. */
  synchronized void step() {
    paused = true;
    stepsAsked++;
    permitIfDue();
  }

  private void permitIfDue() {
    long timer = ++timers;
    CompletableFuture<?> permit = waiting;
    if (permit == null || (paused && stepsAsked == 0)) {
      return;
    }
    long early = lastRoundNanos + Math.round(1e9 / roundsPerSecond) - System.nanoTime();
    if (!paused && early > 0) {
      CompletableFuture.delayedExecutor(early, TimeUnit.NANOSECONDS, Runnable::run)
          .execute(() -> onTimer(timer));
      return;
    }
    stepsAsked = Math.max(0, stepsAsked - 1);
    lastRoundNanos = System.nanoTime();
    waiting = null;
    permit.complete(null);
  }

  private synchronized void onTimer(long timer) {
    if (timer == timers) {
      permitIfDue();
    }
  }
}
