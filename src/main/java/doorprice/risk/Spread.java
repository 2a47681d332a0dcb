package doorprice.risk;

import doorprice.market.Feedstock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/** How one quality spreads around its mean: a density made of straight pieces. */
final class Spread {
  private static final int SERIES_TERMS = 12;

  /** On [from, to] the density is intercept + slope * x. */
  private record Piece(double from, double to, double intercept, double slope) {}

  private final List<Piece> pieces;
  private final double mean;
  private final double reach;

  // The r-th moment over r factorial.
  private final double[] series = new double[SERIES_TERMS + 2];

  private Spread(double mean, double reach, List<Piece> pieces) {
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

  static Spread of(Requirement requirement, Feedstock feedstock) {
    return requirement == Requirement.ASH
        ? triangle(feedstock.ashMin(), feedstock.ashMode(), feedstock.ashMax())
        : uniform(feedstock.heatMin(), feedstock.heatMax());
  }

  private static Spread uniform(double min, double max) {
    double half = (max - min) / 2;
    List<Piece> flat = half > 0 ? List.of(new Piece(-half, half, 0.5 / half, 0)) : List.of();
    return new Spread(min + half, half, flat);
  }

  private static Spread triangle(double min, double mode, double max) {
    // A sliver of a side would be too steep to integrate accurately, and holds no probability.
    double sliver = 1e-6 * (max - min);
    double peak = mode - min < sliver ? min : max - mode < sliver ? max : mode;
    double mean = (min + peak + max) / 3;
    var sides = new ArrayList<Piece>();
    for (double foot : new double[] {min, max}) {
      if (foot != peak) {
        double slope = 2 / (max - min) / (peak - foot);
        double from = Math.min(foot, peak) - mean;
        sides.add(new Piece(from, Math.max(foot, peak) - mean, slope * (mean - foot), slope));
      }
    }
    return new Spread(mean, Math.max(mean - min, max - mean), sides);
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

  /** Sets out to the real and imaginary parts of E[exp(i t X)], then of E[X exp(i t X)]. */
  void transform(double t, double[] out) {
    Arrays.fill(out, 0);
    if (t * reach < 1) {
      double square = -t * t;
      for (int r = SERIES_TERMS; r >= 0; r -= 2) {
        out[0] = out[0] * square + series[r];
        out[1] = out[1] * square + series[r + 1] * t;
        out[2] = out[2] * square + (r + 1) * series[r + 1];
        out[3] = r == 0 ? out[3] : out[3] * square + r * series[r] * t;
      }
      return;
    }
    for (Piece piece : pieces) {
      addAntiderivative(piece, piece.to, t, 1, out);
      addAntiderivative(piece, piece.from, t, -1, out);
    }
  }

  // By parts, the integral of p(x) exp(itx) is exp(itx) (p / it + p' / t^2 - p'' / (i t^3)).
  private static void addAntiderivative(Piece piece, double x, double t, int sign, double[] out) {
    double cos = sign * FastMath.cos(t * x);
    double sin = sign * FastMath.sin(t * x);
    double density = piece.intercept + piece.slope * x;
    double re = piece.slope / (t * t);
    double im = -density / t;
    out[0] += cos * re - sin * im;
    out[1] += cos * im + sin * re;
    re = (density + piece.slope * x) / (t * t);
    im = -x * density / t + 2 * piece.slope / (t * t * t);
    out[2] += cos * re - sin * im;
    out[3] += cos * im + sin * re;
  }
}
