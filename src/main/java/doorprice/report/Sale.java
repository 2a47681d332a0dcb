package doorprice.report;

import doorprice.journal.Summary;
import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.market.Pricing;
import doorprice.market.SupplyCurve;
import doorprice.replay.LineIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Tons sold at an equilibrium, and where the refinery's dollars for them go.
 *
 * @param haulage all of it, whoever pays
 * @param profit the suppliers'
 */
public record Sale(double tons, double farmgate, double haulage, double profit, double handling) {
  public static final Sale NONE = new Sale(0, 0, 0, 0, 0);

  /** In the catalog's order. */
  public static List<Sale> bySupplier(Market market, Summary.Equilibrium found) {
    Catalog catalog = market.catalog();
    return grouped(
        market, found, catalog.suppliers().size(), line -> catalog.lines().get(line).supplier());
  }

  /** In the order of the price keys. */
  public static List<Sale> byKey(Market market, Summary.Equilibrium found) {
    Pricing pricing = market.catalog().pricing();
    return grouped(market, found, pricing.keys().size(), pricing::keyOf);
  }

  private static List<Sale> grouped(
      Market market, Summary.Equilibrium found, int groups, IntUnaryOperator groupOfLine) {
    Catalog catalog = market.catalog();
    Pricing pricing = catalog.pricing();
    double[] prices = pricing.inKeyOrder(found.prices());
    double[] bought = new LineIndex(catalog).tonsByLine(found.purchases());
    var sales = new ArrayList<>(Collections.nCopies(groups, NONE));
    for (int line = 0; line < bought.length; line++) {
      SupplyCurve curve = market.curves().get(line);
      double tons = bought[line];
      double delivered = curve.costOfSale(prices[pricing.keyOf(line)], tons);
      var sale =
          new Sale(
              tons,
              delivered - curve.haulage() * tons,
              (curve.haulage() + pricing.adjustment(line)) * tons,
              prices[pricing.keyOf(line)] * tons - delivered,
              catalog.feedstockOf(line).handlingCost() * tons);
      int group = groupOfLine.applyAsInt(line);
      sales.set(group, sales.get(group).plus(sale));
    }
    return sales;
  }

  public Sale plus(Sale other) {
    return new Sale(
        tons + other.tons,
        farmgate + other.farmgate,
        haulage + other.haulage,
        profit + other.profit,
        handling + other.handling);
  }

  /** What the refinery pays, apart from any remedy. */
  public double cost() {
    return farmgate + haulage + profit + handling;
  }
}
