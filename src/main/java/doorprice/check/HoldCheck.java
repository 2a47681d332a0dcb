package doorprice.check;

import doorprice.journal.Event;
import doorprice.market.Hold;
import doorprice.market.SupplyCurve;
import doorprice.replay.LineIndex;
import doorprice.replay.LineState;
import doorprice.replay.RoundState;
import doorprice.replay.Tolerance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a deal's holds are its purchases, and that no line then sells more than it offers at
 * the prices paid.
 */
final class HoldCheck {
  private final LineIndex index;
  private final CheckFaults faults;
  private final Map<Integer, Event.Held> held = new TreeMap<>();
  private final Map<List<Object>, Double> kept = new HashMap<>();

  HoldCheck(LineIndex index, CheckFaults faults) {
    this.index = index;
    this.faults = faults;
  }

  /** The tons of other buyers that a door price leaves them. */
  static double notOutbid(SupplyCurve curve, double price) {
    return curve.holds().all().stream()
        .filter(
            hold ->
                !SupplyCurve.reaches(
                    price - curve.haulage(), hold.netback() + curve.holds().step()))
        .mapToDouble(Hold::tons)
        .sum();
  }

  void accept(Event event, @Nullable RoundState deal) {
    if (event instanceof Event.Held hold) {
      held.put(index.of(hold.supplier(), hold.feedstock()), hold);
    } else if (event instanceof Event.Outbid outbid) {
      kept.put(
          List.of(index.of(outbid.supplier(), outbid.feedstock()), outbid.buyer()), outbid.kept());
    } else if (event instanceof Event.CentralResult) {
      faults.require(deal != null || held.isEmpty(), "tons are held, but there is no deal");
      if (deal != null) {
        held.forEach((line, hold) -> check(line, hold, deal.lines().get(line)));
      }
    }
  }

  private void check(int line, Event.Held hold, LineState sale) {
    String name = hold.supplier() + "'s " + hold.feedstock();
    faults.requireSame(
        "the netback of " + name, hold.netback(), sale.doorPrice() - sale.curve().haulage());
    faults.require(
        Tolerance.atMost(hold.tons(), sale.soldTons()),
        "more of " + name + " is held than was bought");
    var holders =
        new ArrayList<>(
            List.of(new Hold(hold.buyer(), hold.netback(), hold.tons(), hold.offered())));
    for (Hold other : sale.curve().holds().all()) {
      holders.add(
          new Hold(
              other.buyer(),
              other.netback(),
              kept.getOrDefault(List.of(line, other.buyer()), other.tons()),
              other.offered()));
    }
    for (Hold holder : holders) {
      double before =
          holders.stream()
              .filter(other -> !SupplyCurve.reaches(holder.netback(), other.netback()))
              .mapToDouble(Hold::tons)
              .sum();
      faults.require(
          holder.tons() == 0 || Tolerance.atMost(before + holder.tons(), holder.offered()),
          "more of " + name + " is held than it offers at the netback of " + holder.buyer());
    }
  }
}
