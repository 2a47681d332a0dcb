package doorprice.equilibrium;

import doorprice.market.PurchaseMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** What a mix of levels suggests: a price list to try, and where to split its box. */
final class MixRounding {
  private final Box box;
  private final Set<MasterColumn> mixed;
  private final double[] meanLevel;

  // Roughly the dollars that each feedstock gains by mixing levels.
  private final double[] gain;

  MixRounding(PriceProblem problem, MasterLp.Mix mix, Box box) {
    this.box = box;
    mixed = mix.weights().keySet();
    // Where part of an offer may be bought, mixing in an empty column gains nothing, and the gain
    // lies in paying some tons less than others. Under take-all it lies in the mixed amounts.
    boolean byTons = problem.purchase() == PurchaseMode.PARTIAL;
    double[] total = new double[box.feedstocks()];
    double[] mean = new double[total.length];
    meanLevel = new double[total.length];
    gain = new double[total.length];
    ToDoubleFunction<MasterColumn> measure =
        column -> byTons ? problem.costPerTon(column.feedstock(), column.level()) : column.cost();
    var weights = new LinkedHashMap<>(mix.weights());
    weights.replaceAll((column, weight) -> byTons ? weight * column.totalTons() : weight);
    weights.forEach((column, weight) -> total[column.feedstock()] += weight);
    weights.values().removeIf(weight -> weight == 0);
    weights.forEach(
        (column, weight) -> {
          int feedstock = column.feedstock();
          meanLevel[feedstock] += weight / total[feedstock] * column.level();
          mean[feedstock] += weight / total[feedstock] * measure.applyAsDouble(column);
        });
    weights.forEach(
        (column, weight) ->
            gain[column.feedstock()] +=
                weight * Math.abs(measure.applyAsDouble(column) - mean[column.feedstock()]));
  }

  /** Each feedstock's mean level, rounded up to one in the box. */
  int[] up() {
    int[] levels = new int[meanLevel.length];
    for (int feedstock = 0; feedstock < levels.length; feedstock++) {
      int[] open = box.levels(feedstock);
      int found = Arrays.binarySearch(open, (int) Math.ceil(meanLevel[feedstock] - 1e-6));
      levels[feedstock] = open[Math.min(open.length - 1, found >= 0 ? found : -found - 1)];
    }
    return levels;
  }

  /**
   * Splits on the feedstock where the mix is least like a single price: it gains much by mixing
   * levels, and the cut is high at its mean level.
   */
  Box.Split split(Box left, Cut cut) {
    Box.Split split = left.halve();
    int[] rounded = up();
    double largest = 1e-12;
    for (int feedstock = 0; feedstock < gain.length; feedstock++) {
      double loss =
          cut.at(feedstock, rounded[feedstock])
              - cut.at(feedstock, cut.bestLevel(feedstock, box.levels(feedstock)));
      double score = gain[feedstock] * (loss + 0.01 * gain[feedstock]);
      if (left.lowest(feedstock) < left.highest(feedstock) && score > largest) {
        largest = score;
        int level = (int) ((meanLevel[feedstock] + midLevel(feedstock)) / 2);
        split =
            new Box.Split(
                feedstock,
                Math.max(left.lowest(feedstock), Math.min(left.highest(feedstock) - 1, level)));
      }
    }
    return split;
  }

  private double midLevel(int feedstock) {
    var levels =
        mixed.stream()
            .filter(column -> column.feedstock() == feedstock)
            .mapToInt(MasterColumn::level)
            .summaryStatistics();
    return (levels.getMin() + levels.getMax()) / 2.0;
  }
}
