package doorprice.web;

import doorprice.game.AwaitedPolicy;
import doorprice.game.PostedPrices;
import doorprice.policy.Move;
import doorprice.policy.Negotiation;
import doorprice.policy.PolicySource;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import io.javalin.http.HttpStatus;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The policy of a person at the page. A round begins when they have made their move. */
final class ManualPolicy implements AwaitedPolicy {
  static final String NAME = "by-hand";

  private static final double MAX_PRICE = 1e9;

  private CompletableFuture<Move> move = CompletableFuture.completedFuture(Move.stop("no move"));
  private int round;
  private int lastRound;
  private @Nullable Negotiation played;
  private @Nullable Move finalMove;

  @Override
  public synchronized CompletableFuture<Move> ask(Negotiation negotiation) {
    played = negotiation;
    round = negotiation.round();
    lastRound = negotiation.lastRound();
    move =
        finalMove == null
            ? new CompletableFuture<>()
            : CompletableFuture.completedFuture(finalMove);
    return move;
  }

  PolicySource source() {
    return new PolicySource(NAME, () -> this);
  }

  /** The round that waits for a move, or 0 while one is being played. */
  synchronized int waitingFor() {
    return move.isDone() ? 0 : round;
  }

  /** The last round that the scenario allows, unless a cheaper one comes first. */
  synchronized int lastRound() {
    return lastRound;
  }

  /** Checks the prices first, so that a typing error can be corrected and does not end the game. */
  synchronized void post(int forRound, Map<String, Double> prices) {
    prices.forEach(
        (name, price) -> {
          if (price == null || !(price >= 0 && price <= MAX_PRICE)) {
            throw new BadInputException(
                "The price of " + name + " must be from $0 to " + Text.dollars(MAX_PRICE) + ".");
          }
        });
    requireWaitingFor(forRound);
    try {
      PostedPrices.next(Objects.requireNonNull(played), prices);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("You posted " + e.getMessage());
    }
    move.complete(Move.post(prices));
  }

  synchronized void finish(int forRound) {
    requireWaitingFor(forRound);
    finishBecause("the person at the page finished");
  }

  /** Takes the best round as the deal, once any round that is being played is over. */
  synchronized void finishBecause(String reason) {
    finalMove = Move.stop(reason);
    move.complete(finalMove);
  }

  // Naming the round keeps a double click, or a second tab, from playing twice.
  private void requireWaitingFor(int forRound) {
    if (forRound != round || move.isDone()) {
      throw new RefusedRequestException(
          HttpStatus.CONFLICT, "Round " + forRound + " is not waiting for prices.");
    }
  }
}
