package doorprice.support;

import java.util.Arrays;

/** The inner loops of the solvers' and the samples' arithmetic. */
public final class Vectors {
  private Vectors() {}

  /** 1 if negative, and otherwise 0. It replaces a branch that would often be mispredicted. */
  public static int signBit(double x) {
    return (int) (Double.doubleToRawLongBits(x) >>> 63);
  }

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
    double[] usedWeights = new double[weights.length];
    double[][] used = new double[weights.length][];
    int count = 0;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        usedWeights[count] = weights[i];
        used[count++] = vectors[i];
      }
    }
    addCombination(usedWeights, used, count, sums);
  }

  /** The same for the first so many, none of which is null. */
  public static void addCombination(
      double[] weights, double[][] vectors, int count, double[] sums) {
    int next = 0;
    for (; next + 3 < count; next += 4) {
      addFour(weights, vectors, next, sums);
    }
    for (; next < count; next++) {
      addMultiple(weights[next], vectors[next], sums);
    }
  }

  private static void addFour(double[] weights, double[][] vectors, int from, double[] sums) {
    double a = weights[from];
    double b = weights[from + 1];
    double c = weights[from + 2];
    double d = weights[from + 3];
    double[] first = vectors[from];
    double[] second = vectors[from + 1];
    double[] third = vectors[from + 2];
    double[] fourth = vectors[from + 3];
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

  public static double[] append(double[] values, double last) {
    double[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = last;
    return longer;
  }

  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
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
