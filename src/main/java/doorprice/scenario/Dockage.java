package doorprice.scenario;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.risk.Samples;
import doorprice.support.Text;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ash for which a market's lines can be docked. */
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

  /** The mean of the line's given samples, or else of its distribution, in percent. */
  public double ashOf(int line) {
    return ash[line];
  }

  /** The least ash of any feedstock whose suppliers differ in it; empty if there is none. */
  public OptionalDouble leastDifferingAsh() {
    return differingFeedstocks().stream().mapToDouble(DoubleSummaryStatistics::getMin).min();
  }

  private List<DoubleSummaryStatistics> differingFeedstocks() {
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
    return most.getAsDouble() - base > SAME_ASH
        ? List.of()
        : List.of(
            Text.format(
                "%swhere a feedstock's suppliers differ, none has a mean ash above %.3f %%; set %s below that",
                start, most.getAsDouble(), Setting.ASH_DOCKAGE_ABOVE.key()));
  }
}
