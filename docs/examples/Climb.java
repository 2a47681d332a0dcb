import doorprice.policy.*;

/** Raises every price by a step until the offers make a feasible blend. */
public class Climb implements BlindPolicy {
  public Move next(Negotiation talks) {
    if (talks.best().isPresent()) return Move.stop("found a feasible blend");
    double price = talks.round() * talks.parameter("step", 5);
    if (price > 500) return Move.stop("too dear");
    return talks.post(feedstock -> price, "every price a step higher, as there is no deal yet");
  }
}
