package doorprice.report;

import doorprice.support.Keyword;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;
import org.jspecify.annotations.Nullable;

/**
 * The mean of some values, and its 95 % confidence interval. The interval and the test count each
 * draw once, and are null with fewer than two draws.
 *
 * @param count the values in the mean
 * @param pValue two-sided, against a true mean of 0
 * @param test the one that gave it
 */
public record Estimate(
    double mean,
    @Nullable Double low,
    @Nullable Double high,
    int count,
    int draws,
    @Nullable Double pValue,
    @Nullable Method test) {

  /** A p-value must be below this to show anything. */
  public static final double LEVEL = 0.05;

  // A spread below this share of the mean is the solvers' rounding.
  private static final double ROUNDING = 1e-9;

  /** Student's t-test, or the exact sign test where t is undefined because no draw differs. */
  public enum Method implements Keyword {
    T,
    SIGN
  }

  /** One value. Those of an equal {@code draw} are together one piece of evidence. */
  public record Sample(Object draw, double value) {}

  /** Half the interval's width. */
  @Nullable Double margin() {
    return low == null || high == null ? null : (high - low) / 2;
  }

  /** 1 or -1 if both the interval and the test put the true mean on that side of 0, or else 0. */
  public int shownSign() {
    if (low == null || high == null || pValue == null || pValue >= LEVEL) {
      return 0;
    }
    return low > 0 ? 1 : high < 0 ? -1 : 0;
  }

  /**
   * With Student's t interval, or null without samples. If some draws are repeated more than
   * others, the mean of all is not that of the draws, and the interval is widened to centre on it.
   */
  public static @Nullable Estimate of(List<Sample> samples) {
    if (samples.isEmpty()) {
      return null;
    }
    double mean = meanOf(samples);
    double[] draws = meansByDraw(samples);
    int n = draws.length;
    if (n < 2) {
      return new Estimate(mean, null, null, samples.size(), n, null, null);
    }
    double centre = StatUtils.mean(draws);
    double error = Math.sqrt(StatUtils.variance(draws) / n);
    var student = new TDistribution(null, n - 1);
    double margin =
        student.inverseCumulativeProbability(1 - LEVEL / 2) * error + Math.abs(mean - centre);
    Method test = error > ROUNDING * Math.abs(centre) ? Method.T : Method.SIGN;
    double p =
        test == Method.T
            ? 2 * student.cumulativeProbability(-Math.abs(centre) / error)
            : Math.scalb(1.0, 1 - n);
    // The draws are no evidence for a mean on the other side of 0, nor for one of 0.
    return new Estimate(
        mean, mean - margin, mean + margin, samples.size(), n, mean * centre > 0 ? p : 1, test);
  }

  /** The share of samples that are 1 and not 0, with Wilson's interval. */
  public static @Nullable Estimate ofShare(List<Sample> samples) {
    if (samples.isEmpty()) {
      return null;
    }
    double share = meanOf(samples);
    double[] draws = meansByDraw(samples);
    if (draws.length < 2) {
      return new Estimate(share, null, null, samples.size(), draws.length, null, null);
    }
    ConfidenceInterval interval =
        new WilsonScoreInterval()
            .createInterval(draws.length, (int) Math.round(StatUtils.sum(draws)), 1 - LEVEL);
    double low = Math.max(0, Math.min(share, interval.getLowerBound()));
    double high = Math.min(1, Math.max(share, interval.getUpperBound()));
    return new Estimate(share, low, high, samples.size(), draws.length, null, null);
  }

  private static double meanOf(List<Sample> samples) {
    return samples.stream().mapToDouble(Sample::value).sum() / samples.size();
  }

  private static double[] meansByDraw(List<Sample> samples) {
    return samples.stream()
        .collect(Collectors.groupingBy(Sample::draw, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .mapToDouble(Estimate::meanOf)
        .toArray();
  }
}
