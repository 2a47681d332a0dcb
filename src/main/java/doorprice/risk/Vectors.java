package doorprice.risk;

/** The inner loops of the rows' arithmetic. */
public final class Vectors {
  private Vectors() {}

  /** Adds {@code factor * x} to each sum. */
  public static void addMultiple(double factor, double[] x, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * x[i];
    }
  }

  /** Adds {@code intercept + slope * x} to each sum. */
  static void addLine(double[] sums, double intercept, double slope, double[] x) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += intercept + slope * x[i];
    }
  }

  // Four sums at once, since the JIT may not reorder additions and each waits for the last.
  public static double dot(double[] a, double[] b) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }
}
