package doorprice.policy;

/**
 * Chooses the refinery's door prices, round by round. Implement {@link BlindPolicy} or {@link
 * InformedPolicy}. Each negotiation gets an instance of its own, called by one thread at a time.
 */
public sealed interface PricingPolicy permits BlindPolicy, InformedPolicy {
  /**
   * Whether this instance plays all the seasons of a campaign. Each then begins with a round 1, and
   * the instance is closed only after the last.
   */
  default boolean remembers() {
    return false;
  }

  /** Called once when the negotiation ends, however it ends, perhaps while a move is running. */
  default void close() {}
}
