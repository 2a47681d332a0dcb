package doorprice.game;

import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.market.Offer;
import doorprice.market.SupplyCurve;
import doorprice.strategy.Withholding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a round's replies into events: one for each line whose offer changed, and one for each late
 * reply. The events show margins, so the recorder makes them: the refinery must not know the
 * suppliers' costs.
 */
public final class OfferEvents {
  private final Market market;
  private final int[] firstLines;
  private final double[] loggedTons;
  private final @Nullable Withholding[] loggedReasons;

  public OfferEvents(Market market) {
    this.market = market;
    firstLines = market.catalog().firstLines();
    loggedTons = new double[market.curves().size()];
    loggedReasons = new Withholding[loggedTons.length];
  }

  /** In the order of their times. */
  public List<Event> of(RoundOffers offers) {
    var events = new ArrayList<Event>();
    for (RoundOffers.Received received : offers.received()) {
      if (received.arrival().round() == offers.round()) {
        addChanges(offers, received.arrival().supplier(), received.hours(), events);
      } else {
        events.add(lateReply(market.catalog(), received, offers.round()));
      }
    }
    for (int supplier = 0; supplier < market.catalog().suppliers().size(); supplier++) {
      if (!offers.counted().get(supplier)) {
        addChanges(offers, supplier, offers.hours(), events);
      }
    }
    return events;
  }

  /** The event of a reply that arrived during a later round, or after the last. */
  public static Event.LateReply lateReply(
      Catalog catalog, RoundOffers.Received received, int round) {
    SimulatedClock.Arrival arrival = received.arrival();
    return new Event.LateReply(
        round,
        Agents.supplier(catalog.suppliers().get(arrival.supplier()).id()),
        received.hours(),
        arrival.round(),
        Arrays.stream(arrival.reply().tons()).sum());
  }

  private void addChanges(RoundOffers offers, int supplier, double hours, List<Event> events) {
    Catalog catalog = market.catalog();
    for (int line = firstLines[supplier]; line < firstLines[supplier + 1]; line++) {
      SupplyCurve curve = market.curves().get(line);
      double price = offers.prices().byKey()[catalog.pricing().keyOf(line)];
      double tons = offers.tons()[line];
      Withholding reason = offers.reasons()[line];
      // An absent supplier withholds nothing on a line that would not have offered anyway.
      reason = reason != null && tons != curve.offerAt(price).tons() ? reason : null;
      if (tons == loggedTons[line] && reason == loggedReasons[line]) {
        continue;
      }
      loggedTons[line] = tons;
      loggedReasons[line] = reason;
      double held = curve.heldAt(price);
      int bracket =
          held > 0
              ? curve.bracketHolding(tons + held)
              : 1 + (int) curve.brackets().stream().filter(one -> one.tons() < tons).count();
      Offer offer = tons == 0 ? Offer.NONE : curve.offerOf(bracket, price);
      String id = catalog.supplierOf(line).id();
      events.add(
          new Event.OfferChanged(
              offers.round(),
              Agents.supplier(id),
              hours,
              id,
              catalog.feedstockOf(line).name(),
              price,
              offer.bracket(),
              tons,
              offer.marginPerTon(),
              offer.marginPerTon() * tons,
              reason == null ? null : reason.word()));
    }
  }
}
