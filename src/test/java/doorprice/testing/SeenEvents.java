package doorprice.testing;

import doorprice.game.Observer;
import doorprice.journal.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Keeps a game's events, to be read once it is over. */
public final class SeenEvents implements Observer {
  private final List<Event> all = new ArrayList<>();

  @Override
  public void recorded(List<Event> events) {
    all.addAll(events);
  }

  public List<Event> all() {
    return all;
  }

  /** Each round's prices. */
  public List<Map<String, Double>> prices() {
    return all.stream()
        .filter(Event.PricesPosted.class::isInstance)
        .map(event -> ((Event.PricesPosted) event).prices())
        .toList();
  }
}
