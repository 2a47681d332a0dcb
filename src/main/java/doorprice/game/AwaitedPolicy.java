package doorprice.game;

import doorprice.policy.BlindPolicy;
import doorprice.policy.Move;
import doorprice.policy.Negotiation;
import java.util.concurrent.CompletableFuture;

/**
 * A blind policy whose moves come from whoever drives the game: a person at the page, or a
 * session's client. The game waits for them with no deadline, and holds no thread meanwhile.
 */
public interface AwaitedPolicy extends BlindPolicy {
  /** Asks for the next move. It is called on an actor's thread, so it must return at once. */
  CompletableFuture<Move> ask(Negotiation negotiation);

  /**
   * If it does not, and nobody else does, the rounds that a limit blocks are spared that search.
   */
  default boolean readsNeededLimit() {
    return true;
  }

  /** No further move will be asked for. This too must return at once. */
  default void roundsEnded(Negotiation negotiation) {}

  @Override
  default Move next(Negotiation negotiation) {
    return ask(negotiation).join();
  }
}
