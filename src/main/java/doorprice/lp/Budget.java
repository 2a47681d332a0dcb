package doorprice.lp;

import java.time.Duration;
import java.util.function.BiConsumer;

/** What a search may spend: work, which repeats exactly from run to run, or time. */
public final class Budget {
  /** An LP counts as one unit of work up to this many columns, and proportionally more above. */
  private static final double COLUMNS_PER_UNIT = 1_000;

  private final double maxWork;
  private final long maxNanos;
  private final long start = System.nanoTime();
  private final BiConsumer<Double, Double> progress;
  private double work;

  private Budget(double maxWork, long maxNanos, BiConsumer<Double, Double> progress) {
    this.maxWork = maxWork;
    this.maxNanos = maxNanos;
    this.progress = progress;
  }

  public static Budget ofWork(double units) {
    return new Budget(units, Long.MAX_VALUE, (cost, bound) -> {});
  }

  /** The listener hears the best cost and the proved bound as the search goes. */
  public static Budget ofTime(Duration time, BiConsumer<Double, Double> progress) {
    return new Budget(Double.POSITIVE_INFINITY, time.toNanos(), progress);
  }

  /** The work of this many LPs of this many columns. */
  public static double workOf(double lps, int columns) {
    return lps * Math.max(1, columns / COLUMNS_PER_UNIT);
  }

  /** Charges for this many LPs of this many columns. */
  public void spend(double lps, int columns) {
    Interruption.check();
    work += workOf(lps, columns);
  }

  public double spent() {
    return work;
  }

  public boolean isSpent() {
    return work >= maxWork || timeLeft().isZero();
  }

  public Duration timeLeft() {
    return Duration.ofNanos(Math.max(0, maxNanos - (System.nanoTime() - start)));
  }

  public void report(double bestCost, double bound) {
    progress.accept(bestCost, bound);
  }

  /** Whether the limit is on time, as opposed to work. */
  public boolean limitsTime() {
    return maxNanos != Long.MAX_VALUE;
  }
}
