package doorprice.game;

import doorprice.strategy.Withholding;
import org.jspecify.annotations.Nullable;

/**
 * The offers that counted in a round.
 *
 * @param tons by line
 * @param reasons by line, why that may not be its most profitable offer; otherwise null
 * @param hours the simulated time at which the round closed
 */
public record RoundOffers(
    int round, PostedPrices prices, double[] tons, @Nullable Withholding[] reasons, double hours) {}
