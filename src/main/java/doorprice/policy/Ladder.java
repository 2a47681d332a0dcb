package doorprice.policy;

import doorprice.market.Market;
import doorprice.market.SupplyCurve;
import java.util.ArrayList;
import java.util.List;

/** The paper's heuristic: every feedstock climbs one rung a round. */
final class Ladder implements InformedPolicy {
  private final List<List<Double>> rungs = new ArrayList<>();

  @Override
  public Move next(Negotiation negotiation, Market market) {
    for (int feedstock = rungs.size(); feedstock < negotiation.feedstocks().size(); feedstock++) {
      rungs.add(rungsOf(market, feedstock));
    }
    int round = negotiation.round();
    if (rungs.stream().allMatch(ladder -> ladder.size() < round)) {
      return Move.stop("every feedstock is on its last rung");
    }
    double[] prices =
        rungs.stream()
            .mapToDouble(ladder -> ladder.get(Math.min(round, ladder.size()) - 1))
            .toArray();
    return Move.post(market.catalog().named(prices));
  }

  /** The distinct break-even prices, then the price levels above the highest of them. */
  private static List<Double> rungsOf(Market market, int feedstock) {
    var breakEvens = new ArrayList<Double>();
    var levels = new ArrayList<Double>();
    for (int line = 0; line < market.curves().size(); line++) {
      if (market.catalog().lines().get(line).feedstock() == feedstock) {
        SupplyCurve curve = market.curves().get(line);
        for (int bracket = 1; bracket <= curve.brackets().size(); bracket++) {
          breakEvens.add(curve.breakEven(bracket));
        }
        curve.steps().forEach(step -> levels.add(step.doorPrice()));
      }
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
