package doorprice.policy;

import doorprice.market.Market;
import doorprice.market.SupplyCurve;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One price of the {@link Ladder}, and what happens there on a supplier's curve.
 *
 * @param supplier its name
 * @param others how many more suppliers it happens to at this price
 */
record Rung(double price, Kind kind, String supplier, double tons, int others) {
  /** In falling order of what they explain: at the last two, no offer changes. */
  enum Kind {
    FLOOR,
    ALREADY_PROFITS,
    BREAKS_EVEN,
    OUTBIDS,
    OFFERS_MORE,
    LARGER_BRACKET_BREAKS_EVEN,
    NO_SUPPLY
  }

  /**
   * The lines' distinct break-even prices, then the price levels above the highest of them. The
   * prices that outbid a hold stand among both.
   */
  static List<Rung> allOf(Market market, int key) {
    var outbids = new ArrayList<Rung>();
    var breakEvens = new ArrayList<Rung>();
    var levels = new ArrayList<Rung>();
    for (int line : market.catalog().pricing().linesOf(key)) {
      SupplyCurve curve = market.curves().get(line);
      String supplier = market.catalog().supplierOf(line).name();
      for (int bracket = 1; bracket <= curve.brackets().size(); bracket++) {
        double price = curve.breakEven(bracket);
        Kind first = price < -SupplyCurve.PRICE_TOLERANCE ? Kind.ALREADY_PROFITS : Kind.BREAKS_EVEN;
        Kind kind = bracket == 1 ? first : Kind.LARGER_BRACKET_BREAKS_EVEN;
        breakEvens.add(
            new Rung(price, kind, supplier, curve.brackets().get(bracket - 1).tons(), 0));
      }
      for (SupplyCurve.Step step : curve.steps()) {
        levels.add(new Rung(step.doorPrice(), Kind.OFFERS_MORE, supplier, step.tons(), 0));
      }
      curve
          .holds()
          .all()
          .forEach(
              hold ->
                  outbids.add(
                      new Rung(curve.outbidPrice(hold), Kind.OUTBIDS, supplier, hold.tons(), 0)));
    }
    double highest = breakEvens.stream().mapToDouble(Rung::price).max().orElse(0);
    outbids.forEach(outbid -> (outbid.price <= highest ? breakEvens : levels).add(outbid));
    double floor = market.catalog().pricing().floor(key);
    var rungs = new ArrayList<Rung>();
    appendHigher(breakEvens, floor, rungs);
    appendHigher(levels, floor, rungs);
    return rungs.isEmpty() ? List.of(new Rung(0, Kind.NO_SUPPLY, "", 0, 0)) : rungs;
  }

  private static void appendHigher(List<Rung> candidates, double floor, List<Rung> rungs) {
    candidates.sort(Comparator.comparingDouble(Rung::price));
    int earlier = rungs.size();
    for (Rung candidate : candidates) {
      // A tipping fee can put a break-even price below 0, where no price may be posted. A floor is
      // alike.
      double price = Math.max(floor, candidate.price);
      int top = rungs.size() - 1;
      if (top < 0 || !SupplyCurve.reaches(rungs.get(top).price, price)) {
        rungs.add(
            floor > 0 && price > candidate.price
                ? new Rung(price, Kind.FLOOR, "", 0, 0)
                : candidate.at(price, 0));
      } else if (top >= earlier) {
        rungs.set(top, rungs.get(top).tiedWith(candidate));
      }
    }
  }

  private Rung tiedWith(Rung other) {
    if (other.kind == kind) {
      return at(price, others + 1);
    }
    return other.kind.compareTo(kind) < 0 ? other.at(price, 0) : this;
  }

  private Rung at(double newPrice, int newOthers) {
    return new Rung(newPrice, kind, supplier, tons, newOthers);
  }

  /** As in: where Kershaw breaks even. */
  String describe() {
    boolean alone = others == 0;
    String who = alone ? supplier : supplier + " and " + Text.count(others, "other supplier");
    return switch (kind) {
      case FLOOR -> "its floor";
      case OUTBIDS -> "where it outbids a rival at " + who;
      case ALREADY_PROFITS -> "where " + who + " would already make a profit";
      case BREAKS_EVEN -> "where " + who + (alone ? " breaks even" : " break even");
      case OFFERS_MORE ->
          "where it first pays " + who + " to offer " + (alone ? Text.tons(tons) : "more");
      case LARGER_BRACKET_BREAKS_EVEN ->
          "where "
              + supplier
              + " would break even on "
              + Text.tons(tons)
              + " but earns more on fewer tons";
      case NO_SUPPLY -> "as nobody has any to sell";
    };
  }
}
