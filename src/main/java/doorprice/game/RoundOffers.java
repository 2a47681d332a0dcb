package doorprice.game;

import doorprice.strategy.Withholding;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The offers that counted in a round.
 *
 * @param tons by line
 * @param reasons by line, why that may not be its most profitable offer; otherwise null
 * @param hours the simulated time at which the round closed
 * @param counted the suppliers whose replies came in time
 * @param missing by id, why each supplier that is absent, late or gone has no part in the round
 * @param received what arrived while the round was open, in order, late replies to others too
 */
public record RoundOffers(
    int round,
    PostedPrices prices,
    double[] tons,
    @Nullable Withholding[] reasons,
    double hours,
    BitSet counted,
    Map<String, String> missing,
    List<Received> received) {
  /** A reply, and when it arrived. */
  public record Received(SimulatedClock.Arrival arrival, double hours) {}
}
