package doorprice.scenario;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Line;
import doorprice.risk.Samples;
import doorprice.support.Text;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ash for which each line is docked: the mean of its given samples, or of its distribution. */
public final class Dockage {
  /** Means of the same values in another order differ by less. */
  private static final double SAME_ASH = 1e-9;

  private final Catalog catalog;
  private final double[] ash;
  private final boolean sampled;

  Dockage(Catalog catalog, @Nullable Samples samples) {
    this.catalog = catalog;
    sampled = samples != null;
    ash =
        IntStream.range(0, catalog.lines().size())
            .mapToDouble(
                line ->
                    samples == null
                        ? catalog.mean(line, Feedstock.ASH)
                        : Arrays.stream(samples.ashPercent()[line]).average().orElseThrow())
            .toArray();
  }

  public static Dockage of(Scenario scenario) {
    return new Dockage(scenario.market().catalog(), scenario.samples());
  }

  /**
   * By supplier, the points of ash that it has above the average of its feedstocks, since a dock
   * sets it apart only from those who get the same price. Lines count by these tons.
   */
  public double[] extraAshBySupplier(double[] tons) {
    List<Line> lines = catalog.lines();
    double[] average = means(ash, tons, Line::feedstock, catalog.feedstocks().size());
    double[] extra = new double[ash.length];
    Arrays.setAll(extra, line -> ash[line] - average[lines.get(line).feedstock()]);
    return Arrays.stream(means(extra, tons, Line::supplier, catalog.suppliers().size()))
        .map(points -> Math.abs(points) > SAME_ASH ? points : 0)
        .toArray();
  }

  private double[] means(double[] values, double[] tons, ToIntFunction<Line> groupOf, int groups) {
    double[] sums = new double[groups];
    double[] weights = new double[groups];
    for (int line = 0; line < values.length; line++) {
      int group = groupOf.applyAsInt(catalog.lines().get(line));
      sums[group] += tons[line] * values[line];
      weights[group] += tons[line];
    }
    Arrays.setAll(sums, group -> weights[group] > 0 ? sums[group] / weights[group] : 0);
    return sums;
  }

  /** Whether some feedstock's suppliers get different docks from this base. */
  public boolean differsAbove(double base) {
    return differingFeedstocks().stream().anyMatch(range -> range.getMax() - base > SAME_ASH);
  }

  /** The least and most ash of each feedstock whose suppliers differ in it. */
  public List<DoubleSummaryStatistics> differingFeedstocks() {
    var byFeedstock = new HashMap<Integer, DoubleSummaryStatistics>();
    for (int line = 0; line < ash.length; line++) {
      byFeedstock
          .computeIfAbsent(
              catalog.lines().get(line).feedstock(), first -> new DoubleSummaryStatistics())
          .accept(ash[line]);
    }
    return byFeedstock.values().stream()
        .filter(range -> range.getMax() - range.getMin() > SAME_ASH)
        .toList();
  }

  /** Dollars a ton, by line. */
  double[] docks(double rate, double base) {
    return Arrays.stream(ash).map(mean -> rate * Math.max(0, mean - base)).toArray();
  }

  /** A dock that all of a feedstock's suppliers share only moves its posted price. */
  List<String> warnings(double base) {
    OptionalDouble most =
        differingFeedstocks().stream().mapToDouble(DoubleSummaryStatistics::getMax).max();
    String start = Setting.ASH_DOCKAGE.key() + " has no effect on the equilibrium's cost: ";
    if (most.isEmpty()) {
      return List.of(
          start
              + "all suppliers of a feedstock have the same mean ash"
              + (sampled
                  ? " in samples.csv; give each its own samples"
                  : "; give each its own in samples.csv, or in measurements.csv with"
                      + " quality.lab-results-by = supplier"));
    }
    return differsAbove(base)
        ? List.of()
        : List.of(
            Text.format(
                "%swhere a feedstock's suppliers differ, none has a mean ash above %.3f %%; set %s below that",
                start, most.getAsDouble(), Setting.ASH_DOCKAGE_ABOVE.key()));
  }
}
