package doorprice.market;

import java.util.ArrayList;
import java.util.List;

/**
 * The followers algorithm: a supplier's most profitable offer at a posted price. It is from
 * Eksioglu, Gulcan, Roni and Mason, "A Stochastic Biomass Blending Problem in Decentralized Supply
 * Chains", where the refinery leads a Stackelberg game and the suppliers follow.
 *
 * <p>At the price C, bracket p earns (C - c_p - t) * k_p. The line offers the bracket that earns
 * most, or nothing if all lose money. Zero profit is an offer, and a tie goes to the larger
 * bracket. Both methods take O(P) time for a line of P brackets.
 */
final class FollowersAlgorithm {
  private FollowersAlgorithm() {}

  /** From 1; 0 for no offer. */
  static int bestBracket(SupplyCurve curve, double doorPrice) {
    int best = 0;
    for (int next = 1; next <= curve.brackets().size(); next++) {
      if (SupplyCurve.reaches(doorPrice, switchPrice(curve, best, next))) {
        best = next;
      }
    }
    return best;
  }

  /** The answer at every price: the corners of the lower convex hull of the total cost. */
  static List<SupplyCurve.Step> steps(SupplyCurve curve) {
    var steps = new ArrayList<SupplyCurve.Step>();
    for (int next = 1; next <= curve.brackets().size(); ) {
      SupplyCurve.Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
      double price = switchPrice(curve, last == null ? 0 : last.bracket(), next);
      if (last != null && price <= last.doorPrice()) {
        steps.remove(steps.size() - 1);
      } else {
        steps.add(new SupplyCurve.Step(price, next, curve.brackets().get(next - 1).tons()));
        next++;
      }
    }
    return steps;
  }

  // Comparing prices, not profits, keeps the tolerance meaningful when tons are large.
  private static double switchPrice(SupplyCurve curve, int from, int to) {
    if (from == 0) {
      return curve.breakEven(to);
    }
    Bracket small = curve.brackets().get(from - 1);
    Bracket large = curve.brackets().get(to - 1);
    double extraCost = large.farmgateCost() * large.tons() - small.farmgateCost() * small.tons();
    return curve.haulage() + extraCost / (large.tons() - small.tons());
  }
}
