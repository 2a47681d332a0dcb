package doorprice.equilibrium;

import doorprice.market.PurchaseMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.function.ToDoubleFunction;

/** What a mix of levels suggests: a price list to try, and where to split its box. */
final class Rounding {
  private final Box box;
  private final double[] meanLevel;

  // Roughly the dollars that each feedstock gains by mixing levels.
  private final double[] gain;

  Rounding(PriceProblem problem, MixtureLp.Mix mix, Box box) {
    this.box = box;
    // Where part of an offer may be bought, mixing in an empty plan gains nothing, and the gain
    // lies in paying some tons less than others. Under take-all it lies in the mixed amounts.
    boolean byTons = problem.purchase() == PurchaseMode.PARTIAL;
    double[] total = new double[box.feedstocks()];
    double[] mean = new double[total.length];
    meanLevel = new double[total.length];
    gain = new double[total.length];
    ToDoubleFunction<Plan> measure =
        plan -> byTons ? problem.costPerTon(plan.feedstock(), plan.level()) : plan.cost();
    var weights = new LinkedHashMap<>(mix.weights());
    weights.replaceAll((plan, weight) -> byTons ? weight * plan.totalTons() : weight);
    weights.forEach((plan, weight) -> total[plan.feedstock()] += weight);
    weights.values().removeIf(weight -> weight == 0);
    weights.forEach(
        (plan, weight) -> {
          int own = plan.feedstock();
          meanLevel[own] += weight / total[own] * plan.level();
          mean[own] += weight / total[own] * measure.applyAsDouble(plan);
        });
    weights.forEach(
        (plan, weight) ->
            gain[plan.feedstock()] +=
                weight * Math.abs(measure.applyAsDouble(plan) - mean[plan.feedstock()]));
  }

  /** Each feedstock's mean level, rounded up to one in the box. */
  int[] up() {
    int[] levels = new int[meanLevel.length];
    for (int feedstock = 0; feedstock < levels.length; feedstock++) {
      int[] own = box.levels(feedstock);
      int found = Arrays.binarySearch(own, (int) Math.ceil(meanLevel[feedstock] - 1e-6));
      levels[feedstock] = own[Math.min(own.length - 1, found >= 0 ? found : -found - 1)];
    }
    return levels;
  }

  /** Splits what is left of the box at the mean level of the feedstock that gains most. */
  Box.Split split(Box left) {
    Box.Split split = left.halve();
    double largest = 1e-6;
    for (int feedstock = 0; feedstock < gain.length; feedstock++) {
      int lowest = left.lowest(feedstock);
      int highest = left.highest(feedstock);
      if (lowest < highest && gain[feedstock] > largest) {
        largest = gain[feedstock];
        int level = Math.max(lowest, Math.min(highest - 1, (int) meanLevel[feedstock]));
        split = new Box.Split(feedstock, level);
      }
    }
    return split;
  }
}
