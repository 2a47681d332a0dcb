package doorprice.game;

import doorprice.purchase.Blend;
import doorprice.risk.Shortfall;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One round's prices by key, the refinery's purchase, and its shortfall if it is short. */
public record PlayedRound(int round, double[] prices, Blend blend, @Nullable Shortfall shortfall) {
  /** A round must be cheaper than the best by this share to take its place. */
  private static final double IMPROVEMENT = 1e-9;

  static PlayedRound of(
      int round,
      double[] prices,
      double[] offers,
      Blend blend,
      Function<double[], Shortfall> shortfalls) {
    return new PlayedRound(
        round, prices, blend, blend.feasible() ? null : shortfalls.apply(offers));
  }

  /** Whether both rounds are short, and this one's offers are nearer to a blend. */
  boolean isLessShortThan(PlayedRound other) {
    return shortfall != null
        && other.shortfall != null
        && Shortfall.LEAST_FIRST.compare(shortfall, other.shortfall) < 0;
  }

  @Nullable String obstacle() {
    return Shortfall.obstacleOf(shortfall);
  }

  /** The rule of the deal: feasible beats short, then cheaper or less short beats the rest. */
  boolean beats(PlayedRound earlier) {
    Blend other = earlier.blend;
    if (other.feasible()) {
      return blend.feasible() && blend.cost() < other.cost() - IMPROVEMENT * Math.abs(other.cost());
    }
    // Energy is compared first, because buying nothing meets every limit.
    return blend.feasible()
        || (other.energy().met()
            ? blend.energy().met() && blend.limitViolations() < other.limitViolations()
            : blend.energy().excess() < other.energy().excess());
  }
}
