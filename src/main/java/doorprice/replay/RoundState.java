package doorprice.replay;

import doorprice.journal.Event;
import java.util.List;
import java.util.Map;

/** A round as it stood when the refinery answered. Its lines are in the catalog's order. */
public record RoundState(
    Map<String, Double> prices, List<LineState> lines, Event.Purchase purchase) {
  public int number() {
    return purchase.round();
  }
}
