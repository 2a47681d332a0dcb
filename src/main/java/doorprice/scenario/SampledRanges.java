package doorprice.scenario;

import doorprice.market.Feedstock;
import doorprice.market.Line;
import doorprice.market.ValueRange;
import doorprice.scenario.table.InputTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;

/**
 * Ranges for a property that only samples.csv has, since the risk check must draw fresh samples.
 */
final class SampledRanges {
  private SampledRanges() {}

  static List<Feedstock> addTo(
      List<Feedstock> feedstocks,
      String property,
      double[][] sampled,
      List<Line> lines,
      InputTable table) {
    table.warn(
        0,
        ("no other table has " + property + ", so each feedstock's range is taken to run from")
            + " its least sample to its greatest; give the ranges in feedstocks.csv");
    var values = new HashMap<Integer, DoubleSummaryStatistics>();
    for (int line = 0; line < sampled.length; line++) {
      values
          .computeIfAbsent(lines.get(line).feedstock(), unseen -> new DoubleSummaryStatistics())
          .combine(Arrays.stream(sampled[line]).summaryStatistics());
    }
    var ranged = new ArrayList<>(feedstocks);
    values.forEach(
        (index, own) -> {
          Feedstock feedstock = feedstocks.get(index);
          var ranges = new HashMap<>(feedstock.otherProperties());
          ranges.put(property, new ValueRange(own.getMin(), null, own.getMax()));
          ranged.set(index, feedstock.with(feedstock.labResults(), ranges));
        });
    return ranged;
  }
}
