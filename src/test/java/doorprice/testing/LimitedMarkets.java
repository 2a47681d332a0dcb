package doorprice.testing;

import doorprice.game.Rules;
import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Market;
import doorprice.market.ValueRange;
import doorprice.risk.Sampler;
import doorprice.scenario.Scenario;
import doorprice.support.Seeds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Gives a market synthetic properties, limits on them, and remedies. All are seeded. */
public final class LimitedMarkets {
  /** In units that lie far apart, with each form of range and each side. */
  private static final List<Kind> KINDS =
      List.of(
          new Kind("moisture", 20, 50, 0.15, true, List.of("max")),
          new Kind("carbohydrate", 50, 65, 0, false, List.of("min")),
          new Kind("chlorine", 200, 3_000, 0.3, false, List.of("max")),
          new Kind("sulfur", 0.01, 0.05, 0.1, true, List.of("max", "min")));

  /** Feedstocks' centres lie between the two values, and their ranges this share around those. */
  private record Kind(
      String name, double low, double high, double spread, boolean triangular, List<String> sides) {
    ValueRange draw(Random random) {
      double centre = random.nextDouble(low, high);
      double min = centre * (1 - spread * random.nextDouble(0.5, 1));
      double max = centre * (1 + spread * random.nextDouble(0.5, 1));
      return new ValueRange(min, triangular ? (Double) centre : null, max);
    }
  }

  private LimitedMarkets() {}

  /**
   * With limits on so many more properties, up to four. Each lies a little beyond the mean of all
   * the supply, so that some bind and most markets stay feasible.
   */
  public static Scenario withLimits(Scenario scenario, long seed, int properties) {
    var random = new Random(Seeds.derive(seed, "properties"));
    Catalog catalog = scenario.market().catalog();
    double[] tons = catalog.sumByFeedstock(scenario.market().maxTons());
    var feedstocks = new ArrayList<>(catalog.feedstocks());
    var settings = new HashMap<String, String>();
    for (Kind kind : KINDS.subList(0, properties)) {
      double total = 0;
      double weighted = 0;
      for (int index = 0; index < feedstocks.size(); index++) {
        Feedstock feedstock = feedstocks.get(index);
        var ranges = new HashMap<>(feedstock.otherProperties());
        ranges.put(kind.name, kind.draw(random));
        feedstocks.set(index, feedstock.with(feedstock.labResults(), ranges));
        total += tons[index];
        weighted += tons[index] * ranges.get(kind.name).mean();
      }
      for (String side : kind.sides) {
        double room = (kind.high - kind.low) * random.nextDouble(0.02, 0.2) * kind.sides.size();
        double value = Math.max(0, weighted / total + (side.equals("max") ? room : -room));
        settings.put("limits." + kind.name + "." + side, Double.toString(value));
      }
    }
    var market =
        new Market(
            new Catalog(feedstocks, catalog.suppliers(), catalog.lines()),
            scenario.market().curves());
    return new Scenario(
        scenario.name(),
        scenario.settings().with(settings),
        market,
        scenario.refinery(),
        null,
        List.of());
  }

  /** With a backup, cleaning, both or neither, at prices that are often worth paying. */
  public static Scenario withRemedies(Scenario scenario, long seed) {
    var random = new Random(Seeds.derive(seed, "remedies"));
    double perTon = scenario.market().catalog().typicalPrice();
    var settings = new HashMap<String, String>();
    if (random.nextInt(3) > 0) {
      settings.put("refinery.backup-price", Double.toString(perTon * random.nextDouble(0.1, 0.3)));
    }
    if (random.nextInt(3) > 0) {
      settings.put(
          "refinery.cleaning-price", Double.toString(perTon * random.nextDouble(0.02, 0.8)));
    }
    return scenario.with(settings);
  }

  /** With a few given samples, so that the suppliers of a feedstock differ in their mean ash. */
  public static Scenario withGivenSamples(Scenario scenario, long seed) {
    Scenario bySupplier = scenario.with(Map.of("quality.ash-varies-by", "supplier"));
    return new Scenario(
        scenario.name(),
        scenario.settings(),
        scenario.market(),
        null,
        new Sampler(Rules.requirementsOf(bySupplier), seed).draw(5),
        List.of());
  }
}
