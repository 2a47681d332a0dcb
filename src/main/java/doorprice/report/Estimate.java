package doorprice.report;

import java.util.LinkedHashMap;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;
import org.jspecify.annotations.Nullable;

/**
 * A mean and its 95 % confidence interval, which is null with fewer than two distinct draws.
 *
 * @param count the values in the mean
 * @param pValue two-sided, against a true mean of 0
 */
public record Estimate(
    double mean, @Nullable Double low, @Nullable Double high, int count, @Nullable Double pValue) {

  private static final double CONFIDENCE = 0.95;

  /** One value. Those of the same {@code draw} are copies of each other, and no new evidence. */
  public record Sample(int draw, double value) {}

  /** Half the interval's width. */
  @Nullable Double margin() {
    return low == null || high == null ? null : (high - low) / 2;
  }

  /**
   * Student's t interval, or null without samples. The variance of the mean is that of a cluster
   * sample, G / (G - 1) * sum over the G draws of (a draw's summed deviations / n)^2, which is the
   * usual s^2 / n when every sample is a draw of its own.
   */
  public static @Nullable Estimate of(List<Sample> samples) {
    if (samples.isEmpty()) {
      return null;
    }
    int count = samples.size();
    double mean = samples.stream().mapToDouble(Sample::value).sum() / count;
    var deviations = new LinkedHashMap<Integer, Double>();
    samples.forEach(sample -> deviations.merge(sample.draw(), sample.value() - mean, Double::sum));
    int draws = deviations.size();
    if (draws < 2) {
      return new Estimate(mean, null, null, count, null);
    }
    double squares = deviations.values().stream().mapToDouble(sum -> sum * sum).sum();
    double error = Math.sqrt(squares * draws / (draws - 1)) / count;
    var student = new TDistribution(null, draws - 1);
    double margin = student.inverseCumulativeProbability((1 + CONFIDENCE) / 2) * error;
    // With no spread at all, t is undefined; the sign test still holds.
    double p =
        error > 1e-12 * Math.abs(mean)
            ? 2 * student.cumulativeProbability(-Math.abs(mean) / error)
            : mean == 0 ? 1 : Math.scalb(1.0, 1 - draws);
    return new Estimate(mean, mean - margin, mean + margin, count, p);
  }

  /** The share of samples that are 1 and not 0, with Wilson's interval. */
  public static @Nullable Estimate ofShare(List<Sample> samples) {
    if (samples.isEmpty()) {
      return null;
    }
    double share = samples.stream().mapToDouble(Sample::value).sum() / samples.size();
    int draws = (int) samples.stream().mapToInt(Sample::draw).distinct().count();
    if (draws < 2) {
      return new Estimate(share, null, null, samples.size(), null);
    }
    ConfidenceInterval interval =
        new WilsonScoreInterval()
            .createInterval(draws, (int) Math.round(share * draws), CONFIDENCE);
    double low = Math.max(0, Math.min(share, interval.getLowerBound()));
    double high = Math.min(1, Math.max(share, interval.getUpperBound()));
    return new Estimate(share, low, high, samples.size(), null);
  }
}
