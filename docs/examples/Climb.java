import doorprice.policy.*;

/** Raises every price by a step until the offers make a feasible blend. */
public class Climb implements BlindPolicy {
  public Move next(Negotiation talks) {
    if (talks.best().isPresent()) return Move.stop("found a feasible blend");
    double price = talks.round() * talks.parameter("step", 5);
    return price > 500 ? Move.stop("too dear") : talks.post(feedstock -> price);
  }
}
