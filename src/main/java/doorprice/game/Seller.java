package doorprice.game;

import doorprice.journal.Event;
import java.util.List;

/** A supplier as the refinery meets it. */
@FunctionalInterface
public interface Seller {
  /**
   * Its answer to a round's prices.
   *
   * @param tons on offer for its lines, which start at {@code firstLine}
   * @param changes for the record only: they show margins, which the refinery must not use
   * @param hours on the simulated clock, that the refinery waited for it
   */
  record Reply(int firstLine, double[] tons, List<Event> changes, double hours) {}

  /** Answers door prices given by feedstock. Round 1 begins a new negotiation. */
  Reply answer(int round, double[] doorPrices);
}
