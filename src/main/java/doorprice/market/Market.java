package doorprice.market;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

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

  /**
   * The same market under a payment rule, in place of any that it has. The refinery's share of the
   * haulage moves from the curves to the catalog's {@link Pricing}.
   *
   * @param zones their names, in the order in which to list them; empty for none
   * @param zoneOfSupplier in the catalog's order; empty for no zones
   */
  public Market under(double freightShare, List<String> zones, List<String> zoneOfSupplier) {
    return under(freightShare, new double[0], zones, zoneOfSupplier);
  }

  /**
   * The same with dockage, which moves the other way: a supplier bears its dock as it does haulage.
   *
   * @param docks dollars a ton, by line; empty for none
   */
  public Market under(
      double freightShare, double[] docks, List<String> zones, List<String> zoneOfSupplier) {
    Pricing present = catalog.pricing();
    if (freightShare == 0
        && docks.length == 0
        && zones.isEmpty()
        && !present.adjustsPrices()
        && !present.hasZones()) {
      return this;
    }
    double[] haulage =
        present.adjustsPrices()
            ? present.haulage()
            : curves.stream().mapToDouble(SupplyCurve::haulage).toArray();
    var pricing =
        new Pricing(
            catalog.feedstocks(),
            catalog.lines(),
            freightShare,
            haulage,
            docks.clone(),
            zones,
            zoneOfSupplier);
    return new Market(
        new Catalog(catalog.feedstocks(), catalog.suppliers(), catalog.lines(), pricing),
        IntStream.range(0, haulage.length)
            .mapToObj(
                line ->
                    new SupplyCurve(
                        curves.get(line).brackets(),
                        (1 - freightShare) * haulage[line] + pricing.dock(line),
                        curves.get(line).holds()))
            .toList());
  }

  /** The same market under the paper's rule, with no holds and no floors. */
  public Market atDoorPrices() {
    return under(0, List.of(), List.of()).with(line -> Holds.NONE, new double[0]);
  }

  /**
   * The same market as one buyer among several meets it.
   *
   * @param floors by key; empty for none
   */
  public Market with(IntFunction<Holds> holdsOfLine, double[] floors) {
    return new Market(
        new Catalog(
            catalog.feedstocks(),
            catalog.suppliers(),
            catalog.lines(),
            catalog.pricing().withFloors(floors)),
        IntStream.range(0, curves.size())
            .mapToObj(line -> curves.get(line).with(holdsOfLine.apply(line)))
            .toList());
  }

  /** The tons that each line offers at prices given by feedstock, each for all its zones. */
  public double[] offeredTons(double[] doorPrices) {
    return offersAt(
        catalog.pricing().keys().stream()
            .mapToDouble(key -> doorPrices[key.feedstock()])
            .toArray());
  }

  /** The tons that each line offers at prices given by key. */
  public double[] offersAt(double[] prices) {
    double[] tons = new double[curves.size()];
    Arrays.setAll(
        tons, line -> curves.get(line).offerAt(prices[catalog.pricing().keyOf(line)]).tons());
    return tons;
  }

  /** All that each line has, at any price. */
  public double[] maxTons() {
    return curves.stream().mapToDouble(SupplyCurve::maxTons).toArray();
  }

  /** What tons given by line cost the suppliers, less any {@link Pricing#adjustment}. */
  public double deliveredCost(double[] tons) {
    double cost = 0;
    for (int line = 0; line < tons.length; line++) {
      cost += curves.get(line).deliveredCost(tons[line]);
    }
    return cost;
  }

  /** The same for tons that are sold at prices given by key, beside any that other buyers keep. */
  public double costOfSales(double[] prices, double[] tons) {
    double cost = 0;
    for (int line = 0; line < tons.length; line++) {
      cost += curves.get(line).costOfSale(prices[catalog.pricing().keyOf(line)], tons[line]);
    }
    return cost;
  }
}
