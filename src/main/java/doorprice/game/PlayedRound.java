package doorprice.game;

import doorprice.blend.Blend;

/** One round's prices by feedstock, and the refinery's purchase. */
public record PlayedRound(int round, double[] prices, Blend blend) {
  /** A round must be cheaper than the best by this share to take its place. */
  private static final double IMPROVEMENT = 1e-9;

  /** The rule of the deal: feasible beats short, then cheaper or less short beats the rest. */
  boolean beats(PlayedRound earlier) {
    Blend other = earlier.blend;
    if (other.feasible()) {
      return blend.feasible() && blend.cost() < other.cost() * (1 - IMPROVEMENT);
    }
    // Energy is compared first, because buying nothing meets every ash row.
    return blend.feasible()
        || (other.energy().met()
            ? blend.energy().met() && blend.ash().violations() < other.ash().violations()
            : blend.energy().excess() < other.energy().excess());
  }
}
