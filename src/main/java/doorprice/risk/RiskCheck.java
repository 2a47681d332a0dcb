package doorprice.risk;

import doorprice.support.Seeds;
import doorprice.support.Vectors;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.special.Erf;

/**
 * Tries purchases on samples that played no part in choosing them. Memory is O(samples). A game's
 * purchases have most tons in common, so only the lines that differ from the last are drawn again.
 */
public final class RiskCheck {
  /** Closer than this to none or all, the normal limit is too low. */
  private static final int FEW_VIOLATIONS = 50;

  /** The share of samples violated, its upper confidence limit, and whether that is in bounds. */
  public record Estimate(double risk, double upper, boolean passed) {}

  /** Tons by the first line with the same draws, and their excess by sample. */
  private record Tried(double[] tons, double[] excess) {}

  private final Requirements requirements;
  private final long seed;
  private final int samples;
  private final double confidence;
  private final Map<Integer, Tried> last = new ConcurrentHashMap<>();

  public RiskCheck(Requirements requirements, long seed, int samples, double confidence) {
    this.requirements = requirements;
    this.seed = seed;
    this.samples = samples;
    this.confidence = confidence;
  }

  /** For tons by line and this much of the remedy. Any thread may ask. */
  public Estimate estimate(Requirement requirement, double[] tons, double remedy) {
    double[] excess = excess(requirement, tons);
    // Forgives rounding, for a quality that does not vary and so sits exactly on its limit.
    double perTon =
        requirement.limit() == null ? 1 : requirement.scale() / requirements.typicalTons();
    double rounding = 1e-6 * Math.max(perTon * Arrays.stream(tons).sum(), -requirement.rightSide());
    int violations = 0;
    for (double value : excess) {
      violations += value > remedy + rounding ? 1 : 0;
    }
    double upper = upperLimit(violations, samples, confidence);
    return new Estimate((double) violations / samples, upper, upper <= requirement.risk());
  }

  private double[] excess(Requirement requirement, double[] tons) {
    var sampler = new Sampler(requirements, Seeds.derive(seed, "check"));
    int[] drawOwner = sampler.firstWithSameDraws(requirement);
    double[] merged = new double[tons.length];
    for (int line = 0; line < tons.length; line++) {
      merged[drawOwner[line]] += tons[line];
    }
    Tried from = last.get(requirement.index());
    if (from == null || !RunningExcess.savesWork(from.tons, merged)) {
      from = new Tried(new double[tons.length], new double[samples]);
      Arrays.fill(from.excess, -requirement.rightSide());
    }
    double[] excess = from.excess.clone();
    double[] draws = new double[samples];
    for (int line = 0; line < tons.length; line++) {
      double more = merged[line] - from.tons[line];
      if (more != 0) {
        double slope = requirement.slope(requirements.catalog().feedstockOf(line));
        requirement.onDryBasis(sampler.fill(requirement, line, draws));
        Vectors.addLine(excess, more * requirement.offset(), more * slope, draws);
      }
    }
    last.put(requirement.index(), new Tried(merged, excess));
    return excess;
  }

  /** p + z sqrt(p (1 - p) / n), or Clopper and Pearson's exact limit where p is near 0 or 1. */
  static double upperLimit(int violations, int samples, double confidence) {
    if (violations == samples) {
      return 1;
    }
    if (Math.min(violations, samples - violations) < FEW_VIOLATIONS) {
      return new BetaDistribution(violations + 1, samples - violations, 1e-12)
          .inverseCumulativeProbability(confidence);
    }
    double share = (double) violations / samples;
    double z = Math.sqrt(2) * Erf.erfInv(2 * confidence - 1);
    return share + z * Math.sqrt(share * (1 - share) / samples);
  }
}
