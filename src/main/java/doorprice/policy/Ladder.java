package doorprice.policy;

import doorprice.market.Market;
import doorprice.market.Pricing;
import doorprice.market.SupplyCurve;
import java.util.ArrayList;
import java.util.List;

/** The paper's heuristic: every price climbs one rung a round. */
final class Ladder implements InformedPolicy {
  private final List<List<Double>> rungs = new ArrayList<>();

  @Override
  public Move next(Negotiation negotiation, Market market) {
    Pricing pricing = market.catalog().pricing();
    for (int key = rungs.size(); key < pricing.keys().size(); key++) {
      rungs.add(rungsOf(market, pricing.linesOf(key)));
    }
    int round = negotiation.round();
    if (rungs.stream().allMatch(ladder -> ladder.size() < round)) {
      return Move.stop(
          "every " + (pricing.hasZones() ? "price" : "feedstock") + " is on its last rung");
    }
    double[] prices =
        rungs.stream()
            .mapToDouble(ladder -> ladder.get(Math.min(round, ladder.size()) - 1))
            .toArray();
    return Move.post(pricing.named(prices));
  }

  /** The distinct break-even prices, then the price levels above the highest of them. */
  private static List<Double> rungsOf(Market market, int[] lines) {
    var breakEvens = new ArrayList<Double>();
    var levels = new ArrayList<Double>();
    for (int line : lines) {
      SupplyCurve curve = market.curves().get(line);
      for (int bracket = 1; bracket <= curve.brackets().size(); bracket++) {
        breakEvens.add(curve.breakEven(bracket));
      }
      curve.steps().forEach(step -> levels.add(step.doorPrice()));
    }
    var rungs = new ArrayList<Double>();
    appendHigher(breakEvens, rungs);
    appendHigher(levels, rungs);
    return rungs.isEmpty() ? List.of(0.0) : rungs;
  }

  private static void appendHigher(List<Double> prices, List<Double> rungs) {
    prices.sort(null);
    for (double level : prices) {
      // A tipping fee can put a break-even price below 0, where no price may be posted.
      double price = Math.max(0, level);
      if (rungs.isEmpty() || !SupplyCurve.reaches(rungs.get(rungs.size() - 1), price)) {
        rungs.add(price);
      }
    }
  }
}
