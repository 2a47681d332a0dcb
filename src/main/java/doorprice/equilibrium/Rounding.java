package doorprice.equilibrium;

import java.util.Arrays;
import java.util.Map;

/** What a mix of levels suggests: a price list to try, and where to split its box. */
final class Rounding {
  private Rounding() {}

  /** Each feedstock's mean level, rounded up to one in the box. */
  static int[] up(MixtureLp.Mix mix, Box box) {
    double[] mean = meanLevels(mix, box);
    int[] levels = new int[mean.length];
    for (int feedstock = 0; feedstock < levels.length; feedstock++) {
      int[] own = box.levels(feedstock);
      int found = Arrays.binarySearch(own, (int) Math.ceil(mean[feedstock] - 1e-6));
      levels[feedstock] = own[Math.min(own.length - 1, found >= 0 ? found : -found - 1)];
    }
    return levels;
  }

  /** Splits at its mean level the feedstock whose mix spans the most money. */
  static Box.Split split(MixtureLp.Mix mix, Box box) {
    double[] mean = meanLevels(mix, box);
    double[] meanCost = new double[mean.length];
    double[] spread = new double[mean.length];
    mix.weights().forEach((plan, weight) -> meanCost[plan.feedstock()] += weight * plan.cost());
    for (Map.Entry<Plan, Double> used : mix.weights().entrySet()) {
      Plan plan = used.getKey();
      if (Math.abs(plan.level() - mean[plan.feedstock()]) > 1e-6) {
        spread[plan.feedstock()] +=
            used.getValue() * Math.abs(plan.cost() - meanCost[plan.feedstock()]);
      }
    }
    Box.Split split = box.halve();
    double widest = 0;
    for (int feedstock = 0; feedstock < mean.length; feedstock++) {
      int level = (int) mean[feedstock];
      boolean parts = box.lowest(feedstock) <= level && level < box.highest(feedstock);
      if (parts && spread[feedstock] > widest) {
        widest = spread[feedstock];
        split = new Box.Split(feedstock, level);
      }
    }
    return split;
  }

  private static double[] meanLevels(MixtureLp.Mix mix, Box box) {
    double[] mean = new double[box.feedstocks()];
    mix.weights().forEach((plan, weight) -> mean[plan.feedstock()] += weight * plan.level());
    return mean;
  }
}
