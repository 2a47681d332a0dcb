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
  private int stepsOwed;
  private long lastRoundNanos = System.nanoTime() - TimeUnit.MINUTES.toNanos(1);
  private @Nullable CompletableFuture<?> waiting;
  // Only the alarm that was set last counts.
  private long alarms;

  Pace(boolean paused) {
    this.paused = paused;
  }

  /** Completes when the next round may begin. */
  synchronized CompletionStage<?> nextRound() {
    var gate = new CompletableFuture<Void>();
    waiting = gate;
    review();
    return gate;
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
    stepsOwed = paused ? stepsOwed : 0;
    review();
  }

  /** Pauses, and lets one more round through. */
  synchronized void step() {
    paused = true;
    stepsOwed++;
    review();
  }

  private void review() {
    long alarm = ++alarms;
    CompletableFuture<?> gate = waiting;
    if (gate == null || (paused && stepsOwed == 0)) {
      return;
    }
    long early = lastRoundNanos + Math.round(1e9 / roundsPerSecond) - System.nanoTime();
    if (!paused && early > 0) {
      CompletableFuture.delayedExecutor(early, TimeUnit.NANOSECONDS, Runnable::run)
          .execute(() -> ring(alarm));
      return;
    }
    stepsOwed = Math.max(0, stepsOwed - 1);
    lastRoundNanos = System.nanoTime();
    waiting = null;
    gate.complete(null);
  }

  private synchronized void ring(long alarm) {
    if (alarm == alarms) {
      review();
    }
  }
}
