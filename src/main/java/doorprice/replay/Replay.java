package doorprice.replay;

import doorprice.journal.Event;
import doorprice.market.Market;
import doorprice.market.PriceKey;
import doorprice.market.Pricing;
import doorprice.scenario.Followers;
import doorprice.scenario.Scenario;
import java.util.ArrayList;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds every line of every round from a run's events, which give an offer only as it changes.
 */
public final class Replay {
  private final RunState state = new RunState();
  private final Market market;
  private final Followers followers;
  private final LineIndex index;
  private final Event.@Nullable OfferChanged[] offers;

  public Replay(Scenario scenario) {
    market = scenario.market();
    followers = scenario.followers();
    index = new LineIndex(market.catalog());
    offers = new Event.OfferChanged[market.curves().size()];
  }

  public RunState state() {
    return state;
  }

  public LineIndex index() {
    return index;
  }

  /** Takes the next event, and returns the round that it completes, if it does. */
  public Optional<RoundState> accept(Event event) {
    RoundState round = event instanceof Event.Purchase purchase ? roundOf(purchase) : null;
    if (event instanceof Event.OfferChanged offer) {
      offers[index.of(offer.supplier(), offer.feedstock())] = offer;
    }
    state.accept(event);
    return Optional.ofNullable(round);
  }

  private RoundState roundOf(Event.Purchase purchase) {
    double[] sold = index.tonsByLine(purchase.purchases());
    var declined = new Event.Declined[sold.length];
    purchase
        .declined()
        .forEach(rest -> declined[index.of(rest.supplier(), rest.feedstock())] = rest);
    Map<String, Double> prices = state.prices();
    Pricing pricing = market.catalog().pricing();
    var lines = new ArrayList<LineState>(sold.length);
    for (int line = 0; line < sold.length; line++) {
      PriceKey key = pricing.keys().get(pricing.keyOf(line));
      lines.add(
          new LineState(
              purchase,
              market.catalog().supplierOf(line),
              followers.hasStrategy(market.catalog().supplierOf(line).id()),
              market.catalog().feedstockOf(line),
              market.curves().get(line),
              key,
              prices.getOrDefault(key.name(), 0.0),
              pricing.freight(line),
              pricing.dock(line),
              offers[line],
              sold[line],
              declined[line]));
    }
    Optional<Event.PricesPosted> posted = state.latest(Event.PricesPosted.class);
    return new RoundState(
        prices,
        posted.map(Event.PricesPosted::reason).orElse(null),
        posted.map(Event.PricesPosted::hours).orElse(0.0),
        lines,
        purchase);
  }
}
