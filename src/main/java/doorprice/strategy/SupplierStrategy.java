package doorprice.strategy;

import java.util.Map;

/**
 * Chooses a supplier's offers, round by round. Each supplier that follows it gets an instance of
 * its own for each negotiation. They are asked one at a time, in the order of their ids.
 */
@FunctionalInterface
public interface SupplierStrategy {
  /** The tons to offer, by feedstock, from 0 to all that the line has. One left out gets 0. */
  Map<String, Double> offer(Turn turn);

  /**
   * Whether this instance plays all the seasons of a campaign. Each then begins with a round 1, and
   * the instance is closed only after the last.
   */
  default boolean remembers() {
    return false;
  }

  /** Called once when the negotiation ends, however it ends, perhaps while an offer is running. */
  default void close() {}
}
