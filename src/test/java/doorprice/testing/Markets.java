package doorprice.testing;

import doorprice.market.Bracket;
import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Line;
import doorprice.market.Market;
import doorprice.market.Supplier;
import doorprice.market.SupplyCurve;
import doorprice.risk.Requirements;
import doorprice.scenario.Scenario;
import doorprice.scenario.Settings;
import doorprice.support.Seeds;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Seeded synthetic markets that differ in every respect, and share nothing with the shipped ones.
 */
public final class Markets {
  private final Random random;
  private final double dollar;
  private final double ton;
  // Round figures make price levels coincide, which is where ties go wrong.
  private final boolean round;
  // As in the Billion-Ton data, where every county's curve is given at the same farmgate prices.
  private final boolean sharedGrid;

  private Markets(long seed, double dollar) {
    random = new Random(Seeds.derive(seed, "markets"));
    this.dollar = dollar;
    ton = Math.pow(10, random.nextInt(4));
    round = random.nextInt(4) == 0;
    sharedGrid = random.nextBoolean();
  }

  /** Small enough to try every combination of price levels; some have no feasible blend. */
  public static Scenario small(long seed) {
    var markets = new Markets(seed, 1);
    return markets.scenario(
        seed, 1 + markets.random.nextInt(3), 1 + markets.random.nextInt(3), 3, 12);
  }

  /** A market of this many suppliers, with every cost multiplied by the scale. */
  public static Scenario of(long seed, int suppliers, double priceScale) {
    var markets = new Markets(seed, priceScale);
    return markets.scenario(seed, suppliers, 2 + markets.random.nextInt(6), 8, 60);
  }

  /** The same market with every farmgate cost lowered, so that many are tipping fees. */
  public static Scenario withTippingFees(Scenario scenario, double dollars) {
    List<SupplyCurve> curves =
        scenario.market().curves().stream()
            .map(
                curve ->
                    new SupplyCurve(
                        curve.brackets().stream()
                            .map(one -> new Bracket(one.farmgateCost() - dollars, one.tons()))
                            .toList(),
                        curve.haulage()))
            .toList();
    return new Scenario(
        scenario.name(),
        scenario.settings(),
        new Market(scenario.market().catalog(), curves),
        null,
        null,
        List.of());
  }

  /** The same demand under another limit on ash, and no other. */
  public static Requirements withAshLimit(Requirements requirements, double percent) {
    return requirements.withOnly(List.of(requirements.limits().get(0).asLimit().at(percent)));
  }

  private Scenario scenario(
      long seed, int supplierCount, int feedstockCount, int mostBrackets, int samples) {
    var feedstocks = new ArrayList<Feedstock>();
    var suppliers = new ArrayList<Supplier>();
    var lines = new ArrayList<Line>();
    var curves = new ArrayList<SupplyCurve>();
    double[] lowestCost = random.doubles(feedstockCount, 10, 80).toArray();
    double[] step = random.doubles(feedstockCount, 0.5, 12).toArray();
    for (int feedstock = 0; feedstock < feedstockCount; feedstock++) {
      feedstocks.add(feedstock(feedstock, lowestCost[feedstock]));
    }
    double energy = 0;
    for (int supplier = 0; supplier < supplierCount; supplier++) {
      double miles = figure(0, 150, 50);
      suppliers.add(
          new Supplier(Text.format("s%05d", supplier), "Supplier " + supplier, miles, null));
      for (int own = 0; own < feedstockCount; own++) {
        if (supplier == 0 || own == 0 || random.nextInt(6) > 0) {
          Feedstock feedstock = feedstocks.get(own);
          var curve =
              new SupplyCurve(
                  brackets(lowestCost[own], step[own], mostBrackets), feedstock.haulage(miles));
          lines.add(new Line(supplier, own));
          curves.add(curve);
          energy += curve.maxTons() * feedstock.meanUsableMmbtu();
        }
      }
    }
    var settings =
        Settings.of(
            Map.of(
                "seed",
                "" + seed,
                "risk.samples",
                "" + samples,
                // The default's 10,000 would take a sixth of a game's time.
                "risk.check-samples",
                "100",
                "quality.ash-varies-by",
                random.nextInt(4) > 0 ? "supplier" : "feedstock",
                "quality.heat-varies-by",
                random.nextInt(4) > 0 ? "feedstock" : "supplier",
                "refinery.ash-limit-percent",
                "1",
                "refinery.energy-mmbtu",
                Text.format("%.1f", energy * random.nextDouble(0.08, 0.5))));
    var market = new Market(new Catalog(feedstocks, suppliers, lines), curves);
    return new Scenario("market-" + seed, settings, market, null, null, List.of());
  }

  // Cheap feedstocks tend to be ashy, and the first is clean enough to blend the others with.
  private Feedstock feedstock(int index, double lowestCost) {
    double ash =
        index == 0 ? random.nextDouble(0.4, 0.8) : random.nextDouble(0.5, 1.1) + 8 / lowestCost;
    double heat = random.nextDouble(12, 17);
    return new Feedstock(
        "f" + index,
        ash * random.nextDouble(0.4, 1),
        ash,
        ash * random.nextDouble(1.02, 1.5),
        heat,
        heat + random.nextDouble(0.1, 3),
        random.nextDouble(0.6, 0.9),
        dollar * random.nextDouble(5, 30),
        dollar * 3,
        dollar * figure(5, 25, 5),
        dollar * figure(0.02, 0.1, 0.1));
  }

  private List<Bracket> brackets(double lowestCost, double step, int most) {
    var brackets = new ArrayList<Bracket>();
    double cost =
        sharedGrid ? 5 * Math.ceil(lowestCost / 5) : figure(lowestCost, lowestCost * 1.2, 5);
    double size = ton * Math.exp(round ? 3 : 3 + 0.7 * random.nextGaussian());
    double tons = 0;
    for (int left = 1 + random.nextInt(most); left > 0; left--) {
      tons += size * figure(0.1, 2, 1);
      brackets.add(new Bracket(dollar * cost, tons));
      cost += sharedGrid ? Math.ceil(step) : figure(0.5 * step, 1.5 * step, 5);
    }
    return brackets;
  }

  private double figure(double from, double to, double unit) {
    double value = random.nextDouble(from, to);
    return round ? unit * Math.ceil(value / unit) : value;
  }
}
