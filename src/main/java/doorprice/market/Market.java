package doorprice.market;

import java.util.List;

/**
 * A catalog together with the suppliers' private costs.
 *
 * @param curves by line; each has at least one bracket
 */
public record Market(Catalog catalog, List<SupplyCurve> curves) {
  public Market {
    curves = List.copyOf(curves);
    if (curves.size() != catalog.lines().size()) {
      throw new IllegalArgumentException(
          catalog.lines().size() + " lines cannot have " + curves.size() + " curves");
    }
  }

  /** The tons that each line offers at door prices given by feedstock. */
  public double[] offeredTons(double[] doorPrices) {
    double[] tons = new double[curves.size()];
    for (int line = 0; line < tons.length; line++) {
      double price = doorPrices[catalog.lines().get(line).feedstock()];
      tons[line] = curves.get(line).offerAt(price).tons();
    }
    return tons;
  }

  /** All that each line has, at any price. */
  public double[] maxTons() {
    return curves.stream().mapToDouble(SupplyCurve::maxTons).toArray();
  }

  /** What the suppliers spend to deliver tons given by line. */
  public double deliveredCost(double[] tons) {
    double cost = 0;
    for (int line = 0; line < tons.length; line++) {
      cost += curves.get(line).deliveredCost(tons[line]);
    }
    return cost;
  }
}
