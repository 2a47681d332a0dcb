package doorprice.game;

import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.market.Offer;
import doorprice.market.SupplyCurve;
import doorprice.strategy.Withholding;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a round's offers into events, one for each line whose offer changed. The events show
 * margins, so the recorder makes them: the refinery must not know the suppliers' costs.
 */
public final class OfferEvents {
  private final Market market;
  private final double[] loggedTons;
  private final @Nullable Withholding[] loggedReasons;

  public OfferEvents(Market market) {
    this.market = market;
    loggedTons = new double[market.curves().size()];
    loggedReasons = new Withholding[loggedTons.length];
  }

  public List<Event> changesIn(RoundOffers offers) {
    var events = new ArrayList<Event>();
    Catalog catalog = market.catalog();
    for (int line = 0; line < loggedTons.length; line++) {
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
      int smaller = (int) curve.brackets().stream().filter(one -> one.tons() < tons).count();
      Offer offer = tons == 0 ? Offer.NONE : curve.offerOf(smaller + 1, price);
      String id = catalog.supplierOf(line).id();
      events.add(
          new Event.OfferChanged(
              offers.round(),
              Agents.supplier(id),
              id,
              catalog.feedstockOf(line).name(),
              price,
              offer.bracket(),
              tons,
              offer.marginPerTon(),
              offer.marginPerTon() * tons,
              reason == null ? null : reason.word()));
    }
    return events;
  }
}
