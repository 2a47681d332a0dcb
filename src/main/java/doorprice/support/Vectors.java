package doorprice.support;

/** The inner loops of the solvers' and the samples' arithmetic. */
public final class Vectors {
  private Vectors() {}

  /** Adds {@code factor * x} to each sum. */
  public static void addMultiple(double factor, double[] x, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * x[i];
    }
  }

  /**
   * Adds each vector times its weight, in order; one with no weight may be null. Four go in one
   * pass, which rounds as four passes would.
   */
  public static void addCombination(double[] weights, double[][] vectors, double[] sums) {
    int[] used = new int[weights.length];
    int count = 0;
    for (int i = 0; i < weights.length; i++) {
      used[count] = i;
      count += weights[i] == 0 ? 0 : 1;
    }
    int next = 0;
    for (; next + 3 < count; next += 4) {
      addFour(weights, vectors, used, next, sums);
    }
    for (; next < count; next++) {
      addMultiple(weights[used[next]], vectors[used[next]], sums);
    }
  }

  private static void addFour(
      double[] weights, double[][] vectors, int[] used, int from, double[] sums) {
    double a = weights[used[from]];
    double b = weights[used[from + 1]];
    double c = weights[used[from + 2]];
    double d = weights[used[from + 3]];
    double[] first = vectors[used[from]];
    double[] second = vectors[used[from + 1]];
    double[] third = vectors[used[from + 2]];
    double[] fourth = vectors[used[from + 3]];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = sums[i] + a * first[i] + b * second[i] + c * third[i] + d * fourth[i];
    }
  }

  /** Adds {@code intercept + slope * x} to each sum. */
  public static void addLine(double[] sums, double intercept, double slope, double[] x) {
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
