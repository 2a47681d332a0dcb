package doorprice.actors;

import doorprice.comparison.CentralPlan;
import doorprice.journal.Event;
import doorprice.journal.Summary;
import doorprice.purchase.Penalties;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a game's searches found when it was first played, so that they need not run again.
 *
 * @param search null if the refinery's penalties were not searched for, or are not known
 */
public record StoredResults(
    CentralPlan central, Summary.Equilibrium equilibrium, @Nullable Search search) {
  /** The refinery's penalty search. */
  public record Search(List<Event.Probe> probes, Penalties chosen) {}
}
