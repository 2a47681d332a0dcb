package doorprice.risk;

import doorprice.market.Catalog;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Lines of one feedstock are alike in quality, so equal amounts from each are the safest. */
final class EvenSpread {
  private EvenSpread() {}

  /** The same tons of each feedstock, as equal across its lines as their limits allow. */
  static double[] of(Catalog catalog, double[] tons, double[] limits) {
    double[] left = catalog.sumByFeedstock(tons);
    int[] linesLeft = new int[left.length];
    catalog.lines().forEach(line -> linesLeft[line.feedstock()]++);
    double[] even = new double[tons.length];
    for (int line :
        IntStream.range(0, tons.length)
            .boxed()
            .sorted(Comparator.comparingDouble(line -> limits[line]))
            .toList()) {
      int feedstock = catalog.lines().get(line).feedstock();
      double share = Math.max(0, left[feedstock]) / linesLeft[feedstock]--;
      // An offer that is bought whole must not come out slightly less through rounding.
      even[line] = share > limits[line] * (1 - 1e-11) ? limits[line] : share;
      left[feedstock] -= even[line];
    }
    return even;
  }
}
