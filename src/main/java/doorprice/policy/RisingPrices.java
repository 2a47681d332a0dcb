package doorprice.policy;

import doorprice.market.PrintedPrice;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.function.DoubleUnaryOperator;

/** The two simplest blind policies: every price rises by the same step, or the same percentage. */
final class RisingPrices {
  private RisingPrices() {}

  /** Parameters: start (default 20) and step (2), in dollars a ton. */
  static BlindPolicy fixedStep() {
    return negotiation -> {
      double step = Parameters.positive(negotiation, "step", 2);
      return raise(negotiation, price -> price + step, "$" + digits(step, 2));
    };
  }

  /** Parameters: start (default 20 dollars a ton) and percent (3). */
  static BlindPolicy percentRaise() {
    return negotiation -> {
      double percent = Parameters.positive(negotiation, "percent", 3);
      return raise(negotiation, price -> price * (1 + percent / 100), digits(percent, 0) + " %");
    };
  }

  private static Move raise(Negotiation negotiation, DoubleUnaryOperator higher, String step) {
    double start = Parameters.positive(negotiation, "start", 20);
    Round last = negotiation.last().orElse(null);
    if (last == null) {
      return negotiation.post(
          feedstock -> start,
          "every price at "
              + PrintedPrice.of(start)
              + ", the price that this policy is set to start from");
    }
    int sinceBest = last.number() - negotiation.best().map(Round::number).orElse(last.number());
    if (sinceBest >= Parameters.positive(negotiation, "patience", 10)
        && !RemedyGap.mayNarrow(last)) {
      return Move.stop("higher prices were no longer cheaper");
    }
    double price = higher.applyAsDouble(priceOf(last));
    boolean anyOffer = last.offeredTons().values().stream().anyMatch(tons -> tons > 0);
    Round lastGrowth =
        negotiation.history().stream()
            .filter(round -> round.offeredTons().equals(last.offeredTons()))
            .findFirst()
            .orElse(last);
    if (price > Math.min(Negotiation.MAX_PRICE, priceOf(lastGrowth) * (anyOffer ? 3 : 1_000))) {
      return Move.stop("far higher prices drew no further offer");
    }
    String cause =
        negotiation
            .best()
            .map(best -> "in case new offers beat the best deal, that of round " + best.number())
            .orElse("as " + ShortfallWords.of(last));
    return negotiation.post(
        feedstock -> price,
        "every price up " + step + " to " + PrintedPrice.of(price) + ", " + cause);
  }

  /** A parameter as it was set, because a small one would round to nothing. */
  private static String digits(double parameter, int leastDecimals) {
    BigDecimal exact = BigDecimal.valueOf(parameter).stripTrailingZeros();
    return exact.setScale(Math.max(leastDecimals, exact.scale())).toPlainString();
  }

  private static double priceOf(Round round) {
    // They differ only where some count as their floors.
    return Collections.max(round.prices().values());
  }
}
