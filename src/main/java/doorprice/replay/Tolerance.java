package doorprice.replay;

import org.jspecify.annotations.Nullable;

/** Forgives the rounding of sums and solvers, and no more: a cent in ten million dollars. */
public final class Tolerance {
  private static final double RELATIVE = 1e-9;
  private static final double ABSOLUTE = 1e-5;

  private Tolerance() {}

  /** False if either is NaN or infinite. */
  public static boolean same(double a, double b) {
    return Math.abs(a - b) <= ABSOLUTE + RELATIVE * Math.min(Math.abs(a), Math.abs(b));
  }

  /** Null if the whole is as good as nothing. */
  public static @Nullable Double percent(double part, double whole) {
    return same(whole, 0) ? null : 100 * part / whole;
  }

  public static boolean atMost(double a, double b) {
    return a <= b || same(a, b);
  }
}
