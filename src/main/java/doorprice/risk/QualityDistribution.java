package doorprice.risk;

import doorprice.market.Feedstock;
import doorprice.market.ValueRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The distribution of a quality around its mean, as a piecewise linear density. */
final class QualityDistribution {
  private static final int SERIES_TERMS = 18;

  /** Up to this angle the series is exact to 1e-12, and beyond it the closed form is. */
  private static final double SERIES_REACH = 2;

  /** On [from, to] the density is intercept + slope * x. */
  private record Piece(double from, double to, double intercept, double slope) {
    double end(int which) {
      return which == 0 ? from : to;
    }

    // By parts, the integral of p(x) exp(itx) is exp(itx) (p / it + p' / t^2 - p'' / (i t^3)).
    void addAntiderivative(int which, double overT, AngleMultiples phase, double[] out) {
      double x = end(which);
      double cos = which == 0 ? -phase.cos() : phase.cos();
      double sin = which == 0 ? -phase.sin() : phase.sin();
      double density = intercept + slope * x;
      double re = slope * overT * overT;
      double im = -density * overT;
      out[0] += cos * re - sin * im;
      out[1] += cos * im + sin * re;
      im = x * im + 2 * re * overT;
      re = (density + slope * x) * overT * overT;
      out[2] += cos * re - sin * im;
      out[3] += cos * im + sin * re;
    }
  }

  private final List<Piece> pieces;
  private final double mean;
  private final double reach;

  // The r-th moment over r factorial.
  private final double[] series = new double[SERIES_TERMS + 2];

  private QualityDistribution(double mean, double reach, List<Piece> pieces) {
    this.mean = mean;
    this.reach = reach;
    this.pieces = pieces;
    series[0] = 1;
    double factorial = 1;
    for (int r = 2; r < series.length; r++) {
      factorial *= r;
      for (Piece piece : pieces) {
        series[r] += piece.intercept * power(piece, r + 1) / factorial;
        series[r] += piece.slope * power(piece, r + 2) / factorial;
      }
    }
  }

  /** Of the quality on the dry basis, negated if less of it is the danger. */
  static QualityDistribution of(Requirement requirement, Feedstock feedstock) {
    ValueRange range = Objects.requireNonNull(feedstock.range(requirement.property()));
    List<Trapezoid> parts = trapezoidsOf(range);
    if (requirement.isOfWetWeight()) {
      parts = parts.stream().flatMap(part -> part.onDryBasis(requirement.asLimit())).toList();
    }
    double lowest = requirement.onDryBasis(new double[] {range.min()})[0];
    double mean = lowest + parts.stream().mapToDouble(part -> part.momentAbout(lowest)).sum();
    double sign = Math.signum(requirement.slope(feedstock));
    var pieces = new ArrayList<Piece>();
    double reach = 0;
    for (Trapezoid part : parts) {
      double from = sign * (part.from() - mean);
      double to = sign * (part.to() - mean);
      double slope = (part.atTo() - part.atFrom()) / (to - from);
      pieces.add(
          new Piece(Math.min(from, to), Math.max(from, to), part.atFrom() - slope * from, slope));
      reach = Math.max(reach, Math.max(Math.abs(from), Math.abs(to)));
    }
    return new QualityDistribution(sign * mean, reach, pieces);
  }

  private static List<Trapezoid> trapezoidsOf(ValueRange range) {
    double min = range.min();
    double max = range.max();
    Double mode = range.mode();
    if (min == max) {
      return List.of();
    } else if (mode == null) {
      return List.of(new Trapezoid(min, max, 1 / (max - min), 1 / (max - min)));
    }
    // A very narrow side is dropped: it is too steep to integrate, and holds almost no probability.
    double sliver = 1e-6 * (max - min);
    double peak = mode - min < sliver ? min : max - mode < sliver ? max : mode;
    return Stream.of(
            new Trapezoid(min, peak, 0, 2 / (max - min)),
            new Trapezoid(peak, max, 2 / (max - min), 0))
        .filter(side -> side.from() < side.to())
        .toList();
  }

  private static double power(Piece piece, int exponent) {
    return (StrictMath.pow(piece.to, exponent) - StrictMath.pow(piece.from, exponent)) / exponent;
  }

  double mean() {
    return mean;
  }

  double variance() {
    return 2 * series[2];
  }

  /** The Fourier transform at the multiples of a frequency, one after another. */
  final class Harmonics {
    private final double frequency;
    private AngleMultiples @Nullable [] ends;
    private int multiple;

    Harmonics(double frequency) {
      this.frequency = frequency;
    }

    /** Sets out to the real and imaginary parts of E[exp(i t X)], then of E[X exp(i t X)]. */
    void next(double[] out) {
      double t = frequency * ++multiple;
      if (t * reach < SERIES_REACH) {
        sumSeries(t, out);
        return;
      }
      if (ends == null) {
        ends = new AngleMultiples[2 * pieces.size()];
        Arrays.setAll(
            ends,
            end -> new AngleMultiples(frequency * pieces.get(end / 2).end(end % 2), multiple));
      }
      Arrays.fill(out, 0);
      for (int end = 0; end < ends.length; end++) {
        ends[end].turn();
        pieces.get(end / 2).addAntiderivative(end % 2, 1 / t, ends[end], out);
      }
    }
  }

  private void sumSeries(double t, double[] out) {
    double square = -t * t;
    double re = 0;
    double im = 0;
    double meanRe = 0;
    double meanIm = 0;
    for (int r = SERIES_TERMS; r >= 0; r -= 2) {
      re = re * square + series[r];
      im = im * square + series[r + 1];
      meanRe = meanRe * square + (r + 1) * series[r + 1];
      meanIm = r == 0 ? meanIm : meanIm * square + r * series[r];
    }
    out[0] = re;
    out[1] = im * t;
    out[2] = meanRe;
    out[3] = meanIm * t;
  }
}
