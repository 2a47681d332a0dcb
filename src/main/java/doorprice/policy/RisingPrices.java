package doorprice.policy;

import java.util.function.DoubleUnaryOperator;

/** The two simplest blind policies: every price rises by the same step, or the same percentage. */
final class RisingPrices {
  private RisingPrices() {}

  /** Parameters: start (default 20) and step (2), in dollars a ton. */
  static BlindPolicy fixedStep() {
    return negotiation -> {
      double step = Parameters.positive(negotiation, "step", 2);
      return raise(negotiation, price -> price + step);
    };
  }

  /** Parameters: start (default 20 dollars a ton) and percent (3). */
  static BlindPolicy percentRaise() {
    return negotiation -> {
      double percent = Parameters.positive(negotiation, "percent", 3);
      return raise(negotiation, price -> price * (1 + percent / 100));
    };
  }

  private static Move raise(Negotiation negotiation, DoubleUnaryOperator higher) {
    double start = Parameters.positive(negotiation, "start", 20);
    Round last = negotiation.last().orElse(null);
    if (last == null) {
      return negotiation.post(feedstock -> start);
    }
    int sinceBest = last.number() - negotiation.best().map(Round::number).orElse(last.number());
    if (sinceBest >= Parameters.positive(negotiation, "patience", 10)) {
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
    return negotiation.post(feedstock -> price);
  }

  private static double priceOf(Round round) {
    return round.prices().values().iterator().next();
  }
}
