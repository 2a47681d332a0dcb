package doorprice.analysis;

import doorprice.journal.Agents;
import doorprice.journal.Lot;
import doorprice.market.Feedstock;
import doorprice.market.Market;
import doorprice.market.Supplier;
import doorprice.market.SupplyCurve;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A market's lines, found by the names that events use. */
final class Lines {
  /** A line's names. */
  record Key(String supplier, String feedstock) {
    @Override
    public String toString() {
      return supplier + "'s " + feedstock;
    }
  }

  /** An event names a line that the scenario does not have. */
  static final class UnknownLineException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnknownLineException(Key key) {
      super(key + " is not in the run's scenario");
    }
  }

  private final Market market;
  private final Map<Key, Integer> byKey = new HashMap<>();

  Lines(Market market) {
    this.market = market;
    for (int line = 0; line < count(); line++) {
      byKey.put(key(line), line);
    }
  }

  int count() {
    return market.curves().size();
  }

  int indexOf(String supplier, String feedstock) {
    var key = new Key(supplier, feedstock);
    Integer line = byKey.get(key);
    if (line == null) {
      throw new UnknownLineException(key);
    }
    return line;
  }

  Key key(int line) {
    return new Key(supplier(line).id(), feedstock(line).name());
  }

  Supplier supplier(int line) {
    return market.catalog().supplierOf(line);
  }

  Feedstock feedstock(int line) {
    return market.catalog().feedstockOf(line);
  }

  SupplyCurve curve(int line) {
    return market.curves().get(line);
  }

  boolean passes(int line, Filter filter) {
    return filter.hasFeedstock(feedstock(line).name())
        && filter.hasAgent(Agents.supplier(supplier(line).id()));
  }

  double[] tonsByLine(List<Lot> lots) {
    double[] tons = new double[count()];
    lots.forEach(lot -> tons[indexOf(lot.supplier(), lot.feedstock())] += lot.tons());
    return tons;
  }

  Map<String, Double> byFeedstock(double[] byLine) {
    return market.catalog().named(market.catalog().sumByFeedstock(byLine));
  }

  double doorPrice(int line, Map<String, Double> prices) {
    return prices.getOrDefault(feedstock(line).name(), 0.0);
  }

  /** What the refinery pays for tons given by line: door prices and handling. */
  double bill(Map<String, Double> prices, double[] tons) {
    double bill = 0;
    for (int line = 0; line < tons.length; line++) {
      bill += (doorPrice(line, prices) + feedstock(line).handlingCost()) * tons[line];
    }
    return bill;
  }

  /** What the same tons cost the chain as a whole, with no prices between its parts. */
  double chainCost(double[] tons) {
    return bill(Map.of(), tons) + market.deliveredCost(tons);
  }

  /** What the supplier keeps of a sale. Part of an offer costs what its own bracket does. */
  double profit(int line, double doorPrice, double tons) {
    return doorPrice * tons - curve(line).deliveredCost(tons);
  }
}
