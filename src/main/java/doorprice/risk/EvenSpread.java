package doorprice.risk;

import doorprice.market.Pricing;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Lines of one feedstock are alike in quality, so equal amounts from each are the safest. */
final class EvenSpread {
  private EvenSpread() {}

  /** The same tons of each price key, as equal across its lines as their limits allow. */
  static double[] of(Pricing pricing, double[] tons, double[] limits) {
    double[] left = pricing.sumByKey(tons);
    int[] linesLeft = new int[left.length];
    IntStream.range(0, tons.length).forEach(line -> linesLeft[pricing.keyOf(line)]++);
    double[] even = new double[tons.length];
    for (int line :
        IntStream.range(0, tons.length)
            .boxed()
            .sorted(Comparator.comparingDouble(line -> limits[line]))
            .toList()) {
      int key = pricing.keyOf(line);
      double share = Math.max(0, left[key]) / linesLeft[key]--;
      // An offer that is bought whole must not come out slightly less through rounding.
      even[line] = share > limits[line] * (1 - 1e-11) ? limits[line] : share;
      left[key] -= even[line];
    }
    return even;
  }
}
