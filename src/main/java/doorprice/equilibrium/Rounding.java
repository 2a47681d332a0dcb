package doorprice.equilibrium;

import doorprice.market.PurchaseMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** What a mix of levels suggests: a price list to try, and where to split its box. */
final class Rounding {
  private final Box box;
  private final Set<Plan> mixed;
  private final double[] meanLevel;

  // Roughly the dollars that each feedstock gains by mixing levels.
  private final double[] gain;

  Rounding(PriceProblem problem, MixtureLp.Mix mix, Box box) {
    this.box = box;
    mixed = mix.weights().keySet();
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

  /**
   * Splits what is left of the box among the mixed levels of the feedstock that gains most by
   * mixing, and that by the cut would lose most at its mean level.
   */
  Box.Split split(Box left, Cut cut) {
    Box.Split split = left.halve();
    int[] rounded = up();
    double largest = 1e-12;
    for (int own = 0; own < gain.length; own++) {
      double loss = cut.at(own, rounded[own]) - cut.at(own, cut.bestLevel(own, box.levels(own)));
      double score = gain[own] * (loss + 0.01 * gain[own]);
      if (left.lowest(own) < left.highest(own) && score > largest) {
        largest = score;
        int level = (int) ((meanLevel[own] + midLevel(own)) / 2);
        split =
            new Box.Split(own, Math.max(left.lowest(own), Math.min(left.highest(own) - 1, level)));
      }
    }
    return split;
  }

  private double midLevel(int feedstock) {
    var levels =
        mixed.stream()
            .filter(plan -> plan.feedstock() == feedstock)
            .mapToInt(Plan::level)
            .summaryStatistics();
    return (levels.getMin() + levels.getMax()) / 2.0;
  }
}
