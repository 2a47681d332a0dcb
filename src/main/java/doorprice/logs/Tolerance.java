package doorprice.logs;

import org.jspecify.annotations.Nullable;

/** Forgives the rounding of sums and solvers, and no more: a cent in ten million dollars. */
final class Tolerance {
  private static final double RELATIVE = 1e-9;
  private static final double ABSOLUTE = 1e-5;

  private Tolerance() {}

  /** False if either is NaN or infinite. */
  static boolean same(double a, double b) {
    return Math.abs(a - b) <= ABSOLUTE + RELATIVE * Math.min(Math.abs(a), Math.abs(b));
  }

  /** Null if the whole is as good as nothing. */
  static @Nullable Double percent(double part, double whole) {
    return same(whole, 0) ? null : 100 * part / whole;
  }

  static boolean atMost(double a, double b) {
    return a <= b || same(a, b);
  }
}
