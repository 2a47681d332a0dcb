package doorprice.web;

import doorprice.journal.Event;
import doorprice.journal.EventReader;
import doorprice.market.Pricing;
import doorprice.support.BadInputException;
import java.util.ArrayList;
import java.util.List;

/**
 * Where each round's prices stand in the log. They are read again when asked for, because a price
 * for each supplier in each round would not fit in memory.
 */
final class PriceIndex {
  private final ServedRun folder;
  private final Pricing pricing;
  private final List<EventReader.Position> positions = new ArrayList<>();
  private EventReader.Position latest = EventReader.Position.START;

  PriceIndex(ServedRun folder, Pricing pricing) {
    this.folder = folder;
    this.pricing = pricing;
  }

  /** Takes each entry of the log in turn. */
  void add(EventReader.Entry entry) {
    if (entry.event() instanceof Event.PricesPosted) {
      latest = entry.position();
    } else if (entry.event() instanceof Event.Purchase) {
      positions.add(latest);
    }
  }

  /** By key, in a round that has been added. */
  double[] in(int round) {
    try (var reader = EventReader.open(folder.open().folder(), positions.get(round - 1))) {
      EventReader.Entry entry = reader.next();
      if (entry != null && entry.event() instanceof Event.PricesPosted posted) {
        return pricing.inKeyOrder(posted.prices());
      }
      throw new BadInputException("The log does not hold the prices of round " + round + ".");
    }
  }
}
