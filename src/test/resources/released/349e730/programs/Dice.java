import doorprice.policy.*;

/** Posts prices that never repeat, from high to low. */
public class Dice implements BlindPolicy {
  public Move next(Negotiation talks) {
    if (talks.round() > 5) return Move.stop("done");
    return talks.post(feedstock -> (talks.round() < 5 ? 190 - 15 * talks.round() : 10) + Math.random());
  }
}
