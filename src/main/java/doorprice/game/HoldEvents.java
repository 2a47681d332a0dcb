package doorprice.game;

import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.journal.Summary;
import doorprice.market.Catalog;
import doorprice.market.Hold;
import doorprice.market.Holds;
import doorprice.market.SupplyCurve;
import doorprice.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A supplier's answer when a buyer asks it to hold the tons of a deal: what it holds, and who is
 * outbid.
 */
public final class HoldEvents {
  /** A deal's prices, offers and purchases, for each of one supplier's lines. */
  public record Claim(
      int round, double hours, double[] prices, double[] offered, double[] bought) {}

  private HoldEvents() {}

  /** Of the supplier at this place in the catalog. */
  public static List<Event.OfLine> of(Scenario scenario, int supplier, Claim claim) {
    Catalog catalog = scenario.market().catalog();
    String id = catalog.suppliers().get(supplier).id();
    String buyer = scenario.settings().place().buyer();
    int first = catalog.firstLineOf(supplier);
    var events = new ArrayList<Event.OfLine>();
    for (int own = 0; own < claim.bought.length; own++) {
      SupplyCurve curve = scenario.market().curves().get(first + own);
      String feedstock = catalog.feedstockOf(first + own).name();
      double price = claim.prices[own];
      double netback = price - curve.haulage();
      double offered =
          scenario.followers().hasStrategy(id)
              ? claim.offered[own] + curve.heldAt(price)
              : curve.withoutHolds().offerAt(price).tons();
      Holds after = curve.holds().serving(new Hold(buyer, netback, claim.bought[own], offered));
      if (after.tonsOf(buyer) == 0) {
        continue;
      }
      events.add(
          new Event.Held(
              claim.round,
              Agents.supplier(id),
              claim.hours,
              id,
              feedstock,
              buyer,
              netback,
              after.tonsOf(buyer),
              offered));
      for (Hold before : curve.holds().all()) {
        double kept = after.tonsOf(before.buyer());
        if (kept < before.tons()) {
          events.add(
              new Event.Outbid(
                  claim.round,
                  Agents.supplier(id),
                  claim.hours,
                  id,
                  feedstock,
                  before.buyer(),
                  before.netback(),
                  before.tons() - kept,
                  kept,
                  buyer,
                  netback));
        }
      }
    }
    return events;
  }

  /** Null if nothing is held. */
  public static Summary.@Nullable Bidding bidding(List<Event.OfLine> events) {
    double tons = 0;
    double dollars = 0;
    var outbid = new TreeMap<String, Double>();
    for (Event.OfLine event : events) {
      if (event instanceof Event.Held held) {
        tons += held.tons();
        dollars += held.tons() * held.netback();
      } else if (event instanceof Event.Outbid lost) {
        outbid.merge(lost.buyer(), lost.tons(), Double::sum);
      }
    }
    return tons == 0 ? null : new Summary.Bidding(dollars / tons, outbid);
  }
}
