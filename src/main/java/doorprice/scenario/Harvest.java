package doorprice.scenario;

import doorprice.market.Line;
import doorprice.market.Supplier;
import doorprice.support.Seeds;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One season's yield factors.
 *
 * @param rows by the lines that they fit, in which a supplier or a feedstock may be {@link #ALL}
 */
record Harvest(Map<Line, Double> rows) {
  static final int ALL = -1;
  static final Line EVERY_LINE = new Line(ALL, ALL);
  static final Harvest NORMAL = new Harvest(Map.of(EVERY_LINE, 1.0));

  /** Lognormal with a mean of 1. A supplier's draw depends on its id, and on no other supplier. */
  static Harvest drawn(Settings settings, List<Supplier> suppliers, int season) {
    long seed = settings.get(Setting.SEED);
    double spread = settings.get(Setting.YIELD_SPREAD);
    double shared = settings.get(Setting.YIELD_CORRELATION);
    double variance = StrictMath.log1p(spread * spread);
    String number = Integer.toString(season);
    double ofSeason = Seeds.stream(seed, "harvest", number).nextGaussian();
    var rows = new LinkedHashMap<Line, Double>();
    for (Supplier supplier : suppliers) {
      double own = Seeds.stream(seed, "harvest", number, supplier.id()).nextGaussian();
      double normal = Math.sqrt(shared) * ofSeason + Math.sqrt(1 - shared) * own;
      rows.put(
          new Line(rows.size(), ALL), StrictMath.exp(Math.sqrt(variance) * normal - variance / 2));
    }
    return new Harvest(rows);
  }

  /** The product of all the rows that fit a line. */
  double factor(Line line) {
    return Stream.of(
            EVERY_LINE, new Line(ALL, line.feedstock()), new Line(line.supplier(), ALL), line)
        .mapToDouble(row -> rows.getOrDefault(row, 1.0))
        .reduce(1, (product, factor) -> product * factor);
  }
}
