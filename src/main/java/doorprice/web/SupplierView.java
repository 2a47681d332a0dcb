package doorprice.web;

import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.market.SupplyCurve;
import java.util.ArrayList;
import java.util.List;

/** All that the page shows of one supplier. */
record SupplierView(List<Line> lines, List<ReplyView> replies) {
  /**
   * One of its feedstocks. Brackets and steps are empty while its costs are kept secret; the four
   * amounts, in dollars a ton, are known to everyone.
   *
   * @param place among all the market's lines
   * @param haulage the supplier's own part, without the dock
   * @param freight the refinery's part of the haulage
   */
  record Line(
      int place,
      int feedstock,
      int key,
      double haulage,
      double freight,
      double dock,
      double handling,
      List<Bracket> brackets,
      List<SupplyCurve.Step> steps,
      List<Held> holds,
      LineHistory history) {

    static Line of(Market market, int line, LineHistory history, boolean secret) {
      Catalog catalog = market.catalog();
      SupplyCurve curve = market.curves().get(line);
      return new Line(
          line,
          catalog.lines().get(line).feedstock(),
          catalog.pricing().keyOf(line),
          curve.haulage() - catalog.pricing().dock(line),
          catalog.pricing().freight(line),
          catalog.pricing().dock(line),
          catalog.feedstockOf(line).handlingCost(),
          secret ? List.of() : bracketsOf(curve),
          secret ? List.of() : curve.steps(),
          curve.holds().all().stream()
              .map(
                  hold ->
                      new Held(hold.buyer(), hold.tons(), hold.netback(), curve.outbidPrice(hold)))
              .toList(),
          history.copy(secret));
    }

    private static List<Bracket> bracketsOf(SupplyCurve curve) {
      var brackets = new ArrayList<Bracket>();
      for (var bracket : curve.brackets()) {
        double breakEven = curve.breakEven(brackets.size() + 1);
        brackets.add(new Bracket(bracket.tons(), bracket.farmgateCost(), breakEven));
      }
      return brackets;
    }
  }

  /** Another buyer's. */
  record Held(String buyer, double tons, double netback, double outbidPrice) {}

  record Bracket(double tons, double farmgateCost, double breakEven) {}
}
