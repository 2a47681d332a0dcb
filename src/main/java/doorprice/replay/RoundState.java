package doorprice.replay;

import doorprice.journal.Event;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A round as it stood when the refinery answered. Its lines are in the catalog's order.
 *
 * @param reason why the policy posted its prices, if it said
 */
public record RoundState(
    Map<String, Double> prices,
    @Nullable String reason,
    double postedHours,
    List<LineState> lines,
    Event.Purchase purchase) {
  public int number() {
    return purchase.round();
  }
}
