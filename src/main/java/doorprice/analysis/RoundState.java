package doorprice.analysis;

import doorprice.journal.Event;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A round as it stood when the refinery answered.
 *
 * @param offers each line's latest offer, which may date from an earlier round
 * @param soldTons by line
 */
record RoundState(
    Map<String, Double> prices,
    Event.@Nullable OfferChanged[] offers,
    double[] soldTons,
    Map<Integer, Event.Declined> declined,
    Event.Purchase purchase) {

  int number() {
    return purchase.round();
  }

  boolean feasible() {
    return purchase.status().equals("feasible");
  }

  double offeredTons(int line) {
    Event.OfferChanged offer = offers[line];
    return offer == null ? 0 : offer.tons();
  }

  /** Rebuilds rounds from events, since the log has an offer only when it changes. */
  static final class Tracker {
    private final Lines lines;
    private final Event.@Nullable OfferChanged[] offers;
    private Map<String, Double> prices = Map.of();

    Tracker(Lines lines) {
      this.lines = lines;
      offers = new Event.OfferChanged[lines.count()];
    }

    Map<String, Double> prices() {
      return prices;
    }

    /** The round that this event completes, if it does. */
    @Nullable RoundState accept(Event event) {
      if (event instanceof Event.PricesPosted posted) {
        prices = posted.prices();
      } else if (event instanceof Event.OfferChanged offer) {
        offers[lines.indexOf(offer.supplier(), offer.feedstock())] = offer;
      } else if (event instanceof Event.Purchase purchase) {
        var declined = new HashMap<Integer, Event.Declined>();
        for (Event.Declined rest : purchase.declined()) {
          declined.put(lines.indexOf(rest.supplier(), rest.feedstock()), rest);
        }
        double[] sold = lines.tonsByLine(purchase.purchases());
        return new RoundState(prices, offers.clone(), sold, declined, purchase);
      }
      return null;
    }
  }
}
