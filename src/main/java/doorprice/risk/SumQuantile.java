package doorprice.risk;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;

/**
 * The upper quantile of a weighted sum of independent qualities, from the Fourier series of its
 * distribution. Unlike mean + z * sd, it stays right when one or two terms dominate.
 */
final class SumQuantile {
  /** The series' period, in standard deviations: the tail beyond it is below 1e-10. */
  private static final double PERIOD = 12;

  /** Normal noise of this many standard deviations ends the series even for a single term. */
  private static final double SMOOTHING = 0.03;

  private static final int MAX_HARMONICS = 400;
  private static final double NEGLIGIBLE = 1e-9;

  private final Spread[] spreads;
  private final double[] weights;
  private final double[] re = new double[MAX_HARMONICS + 1];
  private final double[] im = new double[MAX_HARMONICS + 1];
  private final double[] term = new double[4];
  private int harmonics;

  private SumQuantile(Spread[] spreads, double[] weights) {
    this.spreads = spreads;
    this.weights = weights;
  }

  /**
   * The gradient of the quantile that the centred sum exceeds with this probability: what each term
   * is expected to be when the sum sits there. Its product with the weights is the quantile.
   */
  static double[] gradient(Spread[] spreads, double[] weights, double risk) {
    double variance = 0;
    for (int k = 0; k < weights.length; k++) {
      variance += weights[k] * weights[k] * spreads[k].variance();
    }
    if (!(variance > 0)) {
      return new double[weights.length];
    }
    double[] standardized = new double[weights.length];
    for (int k = 0; k < weights.length; k++) {
      standardized[k] = weights[k] / Math.sqrt(variance);
    }
    var sum = new SumQuantile(spreads, standardized);
    sum.expand();
    double quantile =
        new BrentSolver(1e-10).solve(200, y -> sum.tail(y) - risk, -PERIOD / 2, PERIOD / 2);
    return sum.expectedTermsAt(quantile);
  }

  private static double frequency(int harmonic) {
    return 2 * Math.PI * harmonic / PERIOD;
  }

  private void expand() {
    int negligibleInARow = 0;
    while (harmonics < MAX_HARMONICS && negligibleInARow < 2) {
      double t = frequency(++harmonics);
      double real = FastMath.exp(-SMOOTHING * SMOOTHING * t * t / 2);
      double imaginary = 0;
      for (int k = 0; k < weights.length; k++) {
        if (weights[k] > 0) {
          spreads[k].transform(t * weights[k], term);
          double next = real * term[0] - imaginary * term[1];
          imaginary = real * term[1] + imaginary * term[0];
          real = next;
        }
      }
      re[harmonics] = real;
      im[harmonics] = imaginary;
      boolean negligible = Math.abs(real) + Math.abs(imaginary) < NEGLIGIBLE;
      negligibleInARow = negligible ? negligibleInARow + 1 : 0;
    }
  }

  // Gil-Pelaez's inversion formula, summed over the harmonics.
  private double tail(double y) {
    double tail = 0.5 - y / PERIOD;
    for (int m = 1; m <= harmonics; m++) {
      double angle = frequency(m) * y;
      tail += (im[m] * FastMath.cos(angle) - re[m] * FastMath.sin(angle)) / (Math.PI * m);
    }
    return tail;
  }

  private double[] expectedTermsAt(double y) {
    double[] expected = new double[weights.length];
    double density = 0.5;
    double noise = 0;
    for (int m = 1; m <= harmonics; m++) {
      double t = frequency(m);
      double real = re[m] * FastMath.cos(t * y) + im[m] * FastMath.sin(t * y);
      double imaginary = im[m] * FastMath.cos(t * y) - re[m] * FastMath.sin(t * y);
      density += real;
      noise -= SMOOTHING * SMOOTHING * t * imaginary;
      for (int k = 0; k < weights.length; k++) {
        if (weights[k] > 0) {
          spreads[k].transform(t * weights[k], term);
          double size = Math.max(term[0] * term[0] + term[1] * term[1], Double.MIN_NORMAL);
          double ratioRe = term[2] * term[0] + term[3] * term[1];
          double ratioIm = term[3] * term[0] - term[2] * term[1];
          expected[k] += (ratioRe * real - ratioIm * imaginary) / size;
        }
      }
    }
    for (int k = 0; k < weights.length; k++) {
      // The noise grows with the sum's deviation, so each term carries its share of it.
      expected[k] = (expected[k] + noise * weights[k] * spreads[k].variance()) / density;
    }
    return expected;
  }
}
