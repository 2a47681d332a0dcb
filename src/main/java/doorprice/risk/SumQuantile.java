package doorprice.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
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

  /** Terms that are alike; an even spread of tons makes many so. */
  private record Kind(QualityDistribution distribution, double weight) {}

  private final List<Kind> kinds = new ArrayList<>();
  private final int[] kindOfTerm;
  private final int[] counts;
  private final double[] re = new double[MAX_HARMONICS + 1];
  private final double[] im = new double[MAX_HARMONICS + 1];
  private final double[] term = new double[4];
  private int harmonics;

  private SumQuantile(QualityDistribution[] distributions, double[] weights, double deviation) {
    kindOfTerm = new int[weights.length];
    counts = new int[weights.length];
    var numbers = new HashMap<Kind, Integer>();
    for (int k = 0; k < weights.length; k++) {
      if (weights[k] > 0) {
        var kind = new Kind(distributions[k], weights[k] / deviation);
        kindOfTerm[k] = numbers.computeIfAbsent(kind, unseen -> kinds.size());
        if (counts[kindOfTerm[k]]++ == 0) {
          kinds.add(kind);
        }
      }
    }
  }

  /**
   * The gradient of the quantile that the centred sum exceeds with this probability: what each term
   * is expected to be when the sum sits there. Its product with the weights is the quantile.
   */
  static double[] gradient(QualityDistribution[] distributions, double[] weights, double risk) {
    double variance = 0;
    for (int k = 0; k < weights.length; k++) {
      variance += weights[k] * weights[k] * distributions[k].variance();
    }
    if (!(variance > 0)) {
      return new double[weights.length];
    }
    var sum = new SumQuantile(distributions, weights, Math.sqrt(variance));
    sum.expand();
    double quantile =
        new BrentSolver(1e-10).solve(200, y -> sum.tail(y) - risk, -PERIOD / 2, PERIOD / 2);
    double[] byKind = sum.expectedTermsAt(quantile);
    double[] gradient = new double[weights.length];
    Arrays.setAll(gradient, k -> weights[k] > 0 ? byKind[sum.kindOfTerm[k]] : 0);
    return gradient;
  }

  private static double frequency(int harmonic) {
    return 2 * Math.PI * harmonic / PERIOD;
  }

  private QualityDistribution.Harmonics[] transforms() {
    var transforms = new QualityDistribution.Harmonics[kinds.size()];
    Arrays.setAll(
        transforms,
        k -> kinds.get(k).distribution.new Harmonics(frequency(1) * kinds.get(k).weight));
    return transforms;
  }

  private void expand() {
    QualityDistribution.Harmonics[] transforms = transforms();
    int negligibleInARow = 0;
    while (harmonics < MAX_HARMONICS && negligibleInARow < 2) {
      double t = frequency(++harmonics);
      double real = FastMath.exp(-SMOOTHING * SMOOTHING * t * t / 2);
      double imaginary = 0;
      for (int k = 0; k < transforms.length; k++) {
        transforms[k].next(term);
        for (int alike = 0; alike < counts[k]; alike++) {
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
    var phase = new AngleMultiples(frequency(1) * y, 1);
    for (int m = 1; m <= harmonics; m++) {
      phase.turn();
      tail += (im[m] * phase.cos() - re[m] * phase.sin()) / (Math.PI * m);
    }
    return tail;
  }

  private double[] expectedTermsAt(double y) {
    QualityDistribution.Harmonics[] transforms = transforms();
    var phase = new AngleMultiples(frequency(1) * y, 1);
    double[] expected = new double[kinds.size()];
    double density = 0.5;
    double noise = 0;
    for (int m = 1; m <= harmonics; m++) {
      phase.turn();
      double real = re[m] * phase.cos() + im[m] * phase.sin();
      double imaginary = im[m] * phase.cos() - re[m] * phase.sin();
      density += real;
      noise -= SMOOTHING * SMOOTHING * frequency(m) * imaginary;
      for (int k = 0; k < expected.length; k++) {
        transforms[k].next(term);
        double size = Math.max(term[0] * term[0] + term[1] * term[1], Double.MIN_NORMAL);
        double ratioRe = term[2] * term[0] + term[3] * term[1];
        double ratioIm = term[3] * term[0] - term[2] * term[1];
        expected[k] += (ratioRe * real - ratioIm * imaginary) / size;
      }
    }
    for (int k = 0; k < expected.length; k++) {
      // The noise grows with the sum's deviation, so each term carries its share of it.
      Kind kind = kinds.get(k);
      expected[k] = (expected[k] + noise * kind.weight * kind.distribution.variance()) / density;
    }
    return expected;
  }
}
