package doorprice.policy;

import doorprice.equilibrium.LevelTable;
import doorprice.market.SupplyCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;

/** The extra supply to expect of one key at higher prices: the mean of many drawn futures. */
final class SupplyForecast {
  /** Curves drawn for a key. Many lines average each other out, and so need fewer futures. */
  private static final int CURVES = 1_000;

  private static final int LEAST_FUTURES = 4;

  /** Raises from 0.2 % to 130 % of a ton's cost. */
  private static final int RAISES = 30;

  /** Later levels lie further apart, which keeps the price search quick. */
  private static final double LEVEL_GROWTH = 1.4;

  private final List<RevealedCurves.Curve> curves;

  // The present price and those above it; and up to each, the expected rises and tons by line.
  private final double[] prices = new double[RAISES + 1];
  private final double[] rises = new double[RAISES + 1];
  private final double[][] tons;

  private SupplyForecast(RevealedCurves revealed, double costPerTon) {
    curves = revealed.curves();
    tons = new double[curves.size()][RAISES + 1];
    Arrays.setAll(
        prices, at -> revealed.price() + (at == 0 ? 0 : costPerTon * 0.0016 * Math.pow(1.25, at)));
  }

  static List<LevelTable.Rise> of(
      RevealedCurves revealed, double costPerTon, double usualFirstTons, RandomGenerator random) {
    var posterior = new CurvePosterior(revealed, costPerTon, usualFirstTons);
    var forecast = new SupplyForecast(revealed, costPerTon);
    int futures = Math.max(LEAST_FUTURES, CURVES / Math.max(1, revealed.curves().size()));
    for (int future = 0; future < futures; future++) {
      forecast.add(posterior.draw(random), 1.0 / futures);
    }
    return forecast.levels();
  }

  private void add(List<List<SupplyCurve.Step>> future, double weight) {
    for (int place = 0; place < curves.size(); place++) {
      double before = curves.get(place).tons();
      for (SupplyCurve.Step step : future.get(place)) {
        for (int at = RAISES; at > 0 && prices[at] >= step.doorPrice(); at--) {
          rises[at] += weight;
          tons[place][at] += weight * (step.tons() - before);
        }
        before = step.tons();
      }
    }
  }

  /**
   * Supply comes in jumps, and a smooth mean would promise a few tons for a small raise. So the
   * first level is where one whole rise is expected, or half of all that are left.
   */
  private List<LevelTable.Rise> levels() {
    var levels = new ArrayList<LevelTable.Rise>();
    double[] listed = new double[curves.size()];
    double first = Math.max(0.02, Math.min(1, rises[RAISES] / 2));
    int at = 1;
    for (double count = first;
        count <= rises[RAISES];
        count = Math.max(count + first, count * LEVEL_GROWTH)) {
      while (rises[at] < count) {
        at++;
      }
      double share = (count - rises[at - 1]) / (rises[at] - rises[at - 1]);
      double price = between(prices, at, share);
      for (int place = 0; place < listed.length; place++) {
        double extra = between(tons[place], at, share) - listed[place];
        if (extra > 0 && price <= Negotiation.MAX_PRICE) {
          levels.add(new LevelTable.Rise(curves.get(place).line(), price, extra));
          listed[place] += extra;
        }
      }
    }
    return levels;
  }

  private static double between(double[] values, int upper, double share) {
    return values[upper - 1] + share * (values[upper] - values[upper - 1]);
  }
}
