package doorprice.risk;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A part of a probability density that is linear between two values. */
record Trapezoid(double from, double to, double atFrom, double atTo) {
  /**
   * Along one part of a moisture's density, a dry ton's wet weight grows by at most this factor.
   */
  private static final double WET_WEIGHT_STEP = 1.04;

  double momentAbout(double origin) {
    double width = to - from;
    return width * ((from - origin) * (atFrom + atTo) / 2 + width * (atFrom + 2 * atTo) / 6);
  }

  private double at(double value) {
    return atFrom + (atTo - atFrom) * (value - from) / (to - from);
  }

  /**
   * The same probability where the values are moistures on the dry basis. That bends the density,
   * so it is cut into short parts, each of which keeps its probability and its mean.
   */
  Stream<Trapezoid> onDryBasis(Limit moisture) {
    double growth = (100 - from) / (100 - to);
    int parts = 1 + (int) (StrictMath.log(growth) / StrictMath.log(WET_WEIGHT_STEP));
    double[] ends =
        IntStream.rangeClosed(0, parts)
            .mapToDouble(end -> 100 - (100 - from) / StrictMath.pow(growth, (double) end / parts))
            .toArray();
    return IntStream.range(0, parts)
        .mapToObj(part -> onDryBasis(moisture, ends[part], ends[part + 1]));
  }

  private Trapezoid onDryBasis(Limit moisture, double low, double high) {
    double start = moisture.onDryBasis(low);
    double width = moisture.onDryBasis(high) - start;
    double middle = (low + high) / 2;
    double probability = (high - low) * at(middle);
    // Simpson's rule, for the probability times the mean's share of the way along the part.
    double moment =
        (high - low)
            / 6
            * (4 * at(middle) * (moisture.onDryBasis(middle) - start) / width + at(high));
    return new Trapezoid(
        start,
        start + width,
        (4 * probability - 6 * moment) / width,
        (6 * moment - 2 * probability) / width);
  }
}
