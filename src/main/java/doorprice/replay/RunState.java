package doorprice.replay;

import doorprice.journal.Event;
import doorprice.journal.RunStatus;
import doorprice.journal.Summary;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a run's events have said so far, apart from single lines. It needs no scenario. */
public final class RunState {
  private final Map<Class<?>, Event> latest = new HashMap<>();
  private Event.@Nullable Purchase best;

  public void accept(Event event) {
    latest.put(event.getClass(), event);
    if (event instanceof Event.Purchase purchase && purchase.best()) {
      best = purchase;
    }
  }

  public <E extends Event> Optional<E> latest(Class<E> type) {
    return Optional.ofNullable(type.cast(latest.get(type)));
  }

  public RunStatus status() {
    return latest(Event.RunFinished.class)
        .map(finished -> RunStatus.of(finished.status()))
        .orElse(
            latest(Event.RunStopped.class).isPresent() ? RunStatus.STOPPED : RunStatus.UNFINISHED);
  }

  /** Why the run stopped early, or else why its rounds ended; empty while they go on. */
  public Optional<String> stopReason() {
    return latest(Event.RunStopped.class)
        .map(Event.RunStopped::message)
        .or(() -> latest(Event.NegotiationEnded.class).map(Event.NegotiationEnded::reason));
  }

  /** The number of whole rounds. */
  public int rounds() {
    return latest(Event.Purchase.class).map(Event::round).orElse(0);
  }

  /** The prices that stand, by price key. */
  public Map<String, Double> prices() {
    return latest(Event.PricesPosted.class).map(Event.PricesPosted::prices).orElse(Map.of());
  }

  /** The purchase of the best round so far; empty while none was feasible. */
  public Optional<Event.Purchase> best() {
    return Optional.ofNullable(best);
  }

  public Optional<Summary.Deal> deal() {
    return latest(Event.NegotiationEnded.class).map(Event.NegotiationEnded::deal);
  }

  public Optional<Summary.Central> central() {
    return latest(Event.CentralResult.class).map(Event.CentralResult::central);
  }

  public Optional<Summary.Equilibrium> equilibrium() {
    return latest(Event.EquilibriumResult.class).map(Event.EquilibriumResult::equilibrium);
  }

  public Optional<Summary.Comparison> comparison() {
    return latest(Event.Compared.class).map(Event.Compared::comparison);
  }
}
