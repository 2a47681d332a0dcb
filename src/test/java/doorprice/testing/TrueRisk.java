package doorprice.testing;

import doorprice.journal.Lot;
import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.risk.VariesBy;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** A purchase's risks by a simulation that shares no code with the product's. */
public record TrueRisk(double ash, double energy) {
  public static TrueRisk of(Scenario scenario, List<Lot> purchases, int trials) {
    Settings settings = scenario.settings();
    Catalog catalog = scenario.market().catalog();
    boolean ownAsh = settings.get(Setting.ASH_VARIES_BY) == VariesBy.SUPPLIER;
    boolean ownHeat = settings.get(Setting.HEAT_VARIES_BY) == VariesBy.SUPPLIER;
    double limit = settings.get(Setting.ASH_LIMIT_PERCENT);
    double[] ash = new double[trials];
    double[] energy = new double[trials];
    var random = new SplittableRandom(7);
    for (Feedstock feedstock : catalog.feedstocks()) {
      double[] tons =
          purchases.stream()
              .filter(lot -> lot.feedstock().equals(feedstock.name()))
              .mapToDouble(Lot::tons)
              .toArray();
      double[] together = {Arrays.stream(tons).sum()};
      for (int trial = 0; trial < trials; trial++) {
        for (double lot : ownAsh ? tons : together) {
          ash[trial] += lot * (triangular(feedstock, random) - limit);
        }
        for (double lot : ownHeat ? tons : together) {
          energy[trial] +=
              lot
                  * feedstock.efficiency()
                  * (feedstock.heatMin()
                      + random.nextDouble() * (feedstock.heatMax() - feedstock.heatMin()));
        }
      }
    }
    double needed = settings.get(Setting.ENERGY_MMBTU);
    return new TrueRisk(
        (double) Arrays.stream(ash).filter(excess -> excess > 0).count() / trials,
        (double) Arrays.stream(energy).filter(mmbtu -> mmbtu < needed).count() / trials);
  }

  // Stein and Keblis's method: a mix of the lesser and the greater of two uniform draws.
  private static double triangular(Feedstock feedstock, SplittableRandom random) {
    double first = random.nextDouble();
    double second = random.nextDouble();
    return feedstock.ashMin()
        + (feedstock.ashMax() - feedstock.ashMode()) * Math.min(first, second)
        + (feedstock.ashMode() - feedstock.ashMin()) * Math.max(first, second);
  }
}
