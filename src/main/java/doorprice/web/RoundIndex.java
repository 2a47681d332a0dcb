package doorprice.web;

import doorprice.journal.Event;
import doorprice.journal.EventReader;
import doorprice.market.Pricing;
import doorprice.replay.LineState;
import doorprice.replay.Replay;
import doorprice.scenario.Scenario;
import doorprice.support.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where each round's prices and purchase stand in the log. They are read again when asked for,
 * because a figure for each supplier in each round would not fit in memory.
 */
final class RoundIndex {
  private record Place(EventReader.Position prices, EventReader.Position purchase) {}

  private final ServedRun folder;
  private final Pricing pricing;
  // It is told of no offers, so rounds may come in any order.
  private final Replay sales;
  private final List<Place> places = new ArrayList<>();
  private EventReader.Position latest = EventReader.Position.START;

  RoundIndex(ServedRun folder, Scenario scenario) {
    this.folder = folder;
    pricing = scenario.market().catalog().pricing();
    sales = new Replay(scenario);
  }

  /** Takes each entry of the log in turn. */
  void add(EventReader.Entry entry) {
    if (entry.event() instanceof Event.PricesPosted) {
      latest = entry.position();
    } else if (entry.event() instanceof Event.Purchase) {
      places.add(new Place(latest, entry.position()));
    }
  }

  /** By key, in a round that has been added. */
  double[] prices(int round) {
    return pricing.inKeyOrder(posting(round).prices());
  }

  /** By the place of each line that made an offer, in a round that has been added. */
  Map<Integer, SaleView> sales(int round, boolean secret) {
    sales.accept(posting(round));
    Event purchase = read(places.get(round - 1).purchase, Event.Purchase.class, round);
    List<LineState> lines = sales.accept(purchase).orElseThrow().lines();
    var byLine = new TreeMap<Integer, SaleView>();
    for (int place = 0; place < lines.size(); place++) {
      LineState line = lines.get(place);
      if (line.soldTons() > 0 || line.declined() != null) {
        byLine.put(place, SaleView.of(line, secret));
      }
    }
    return byLine;
  }

  private Event.PricesPosted posting(int round) {
    return read(places.get(round - 1).prices, Event.PricesPosted.class, round);
  }

  private <E extends Event> E read(EventReader.Position position, Class<E> type, int round) {
    try (var reader = EventReader.open(folder.open().folder(), position)) {
      EventReader.Entry entry = reader.next();
      if (entry != null && type.isInstance(entry.event())) {
        return type.cast(entry.event());
      }
      throw new BadInputException("The log does not hold all of round " + round + ".");
    }
  }
}
