package doorprice.web;

import doorprice.game.PostedPrices;
import doorprice.market.Catalog;
import doorprice.policy.BlindPolicy;
import doorprice.policy.Move;
import doorprice.policy.Negotiation;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import io.javalin.http.HttpStatus;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** The policy of a person at the page. A round begins when they have made their move. */
final class ManualPolicy implements BlindPolicy {
  static final String NAME = "by-hand";

  private static final double MAX_PRICE = 1e9;

  private final Catalog catalog;
  private CompletableFuture<Move> move = CompletableFuture.completedFuture(Move.stop("no move"));
  private int round;
  private volatile @Nullable Negotiation played;

  ManualPolicy(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Completes when the move for this round is in. */
  synchronized CompletionStage<?> ask(int nextRound) {
    round = nextRound;
    move = new CompletableFuture<>();
    return move;
  }

  /** The round that waits for a move, or 0 while one is being played. */
  synchronized int waitingFor() {
    return move.isDone() ? 0 : round;
  }

  /** Checks the prices first, so that a typing error can be corrected and does not end the game. */
  void post(int forRound, Map<String, Double> prices) {
    prices.forEach(
        (name, price) -> {
          if (price == null || !(price >= 0 && price <= MAX_PRICE)) {
            throw new BadInputException(
                "The price of " + name + " must be from $0 to " + Text.dollars(MAX_PRICE) + ".");
          }
        });
    try {
      Negotiation negotiation = played;
      if (negotiation == null) {
        PostedPrices.of(catalog, prices);
      } else {
        PostedPrices.next(negotiation, prices);
      }
    } catch (IllegalArgumentException e) {
      throw new BadInputException("You posted " + e.getMessage());
    }
    make(forRound, Move.post(prices));
  }

  void finish(int forRound) {
    make(forRound, Move.stop("the person at the page finished"));
  }

  @Override
  public synchronized Move next(Negotiation negotiation) {
    played = negotiation;
    return move.join();
  }

  // Naming the round keeps a double click, or a second tab, from playing twice.
  private synchronized void make(int forRound, Move chosen) {
    if (forRound != round || !move.complete(chosen)) {
      throw new RefusedRequestException(
          HttpStatus.CONFLICT, "Round " + forRound + " is not waiting for prices.");
    }
  }
}
