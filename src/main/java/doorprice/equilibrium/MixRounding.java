package doorprice.equilibrium;

import doorprice.market.PurchaseMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** What a mix of levels suggests: a price list to try, and where to split its box. */
final class MixRounding {
  private final Box box;
  private final Set<MasterColumn> mixed;
  private final double[] meanLevel;

  // Roughly the dollars that each key gains by mixing levels.
  private final double[] gain;

  MixRounding(PriceProblem problem, Map<MasterColumn, Double> mix, Box box) {
    this.box = box;
    mixed = mix.keySet();
    // Where part of an offer may be bought, mixing in an empty column gains nothing, and the gain
    // lies in paying some tons less than others. Under take-all it lies in the mixed amounts.
    boolean byTons = problem.purchase() == PurchaseMode.PARTIAL;
    double[] total = new double[box.keys()];
    double[] mean = new double[total.length];
    meanLevel = new double[total.length];
    gain = new double[total.length];
    ToDoubleFunction<MasterColumn> measure =
        column -> byTons ? problem.costPerTon(column.key(), column.level()) : column.cost();
    var weights = new LinkedHashMap<>(mix);
    weights.replaceAll((column, weight) -> byTons ? weight * column.totalTons() : weight);
    weights.forEach((column, weight) -> total[column.key()] += weight);
    weights.values().removeIf(weight -> weight == 0);
    weights.forEach(
        (column, weight) -> {
          int key = column.key();
          meanLevel[key] += weight / total[key] * column.level();
          mean[key] += weight / total[key] * measure.applyAsDouble(column);
        });
    weights.forEach(
        (column, weight) ->
            gain[column.key()] +=
                weight * Math.abs(measure.applyAsDouble(column) - mean[column.key()]));
  }

  /** Each key's mean level, rounded up to one in the box. */
  int[] up() {
    int[] levels = new int[meanLevel.length];
    for (int key = 0; key < levels.length; key++) {
      int[] open = box.levels(key);
      int found = Arrays.binarySearch(open, (int) Math.ceil(meanLevel[key] - 1e-6));
      levels[key] = open[Math.min(open.length - 1, found >= 0 ? found : -found - 1)];
    }
    return levels;
  }

  /** Splits on the key that gains most by mixing levels. */
  Box.Split split(Box left) {
    Box.Split split = left.halve();
    double largest = 1e-6;
    for (int key = 0; key < gain.length; key++) {
      if (left.lowest(key) < left.highest(key) && gain[key] > largest) {
        largest = gain[key];
        int level = (int) ((meanLevel[key] + midLevel(key)) / 2);
        split =
            new Box.Split(key, Math.max(left.lowest(key), Math.min(left.highest(key) - 1, level)));
      }
    }
    return split;
  }

  private double midLevel(int key) {
    var levels =
        mixed.stream()
            .filter(column -> column.key() == key)
            .mapToInt(MasterColumn::level)
            .summaryStatistics();
    return (levels.getMin() + levels.getMax()) / 2.0;
  }
}
