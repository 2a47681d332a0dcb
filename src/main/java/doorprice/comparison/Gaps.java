package doorprice.comparison;

import doorprice.journal.Summary;
import org.jspecify.annotations.Nullable;

/** Splits the gap between the chains into the cost of decentralization and the policy's regret. */
public final class Gaps {
  /** In percent. Costs are proved to 1e-6, so a smaller shortfall is rounding. */
  private static final double ROUNDING = 1e-4;

  private Gaps() {}

  /** Compares whichever of the three exist. */
  static Summary.Comparison of(
      Summary.@Nullable Deal deal, Summary.Central central, Summary.Equilibrium equilibrium) {
    Double paid = deal == null ? null : deal.cost() + deal.roundsCost();
    Double low = percentAbove(paid, equilibrium.cost());
    Double high = percentAbove(paid, equilibrium.bound());
    if (equilibrium.proved()) {
      high = low;
    } else if (paid != null && equilibrium.bound() != null) {
      // The deal may itself be the cheapest prices found.
      low = low == null ? 0 : Math.max(0, low);
    }
    return new Summary.Comparison(
        percentAbove(paid, central.cost()),
        percentAbove(equilibrium.cost(), central.cost()),
        low,
        high);
  }

  /** Null unless the equilibrium is proved. */
  static @Nullable Double provedRegret(
      Summary.Comparison comparison, Summary.Equilibrium equilibrium) {
    return equilibrium.proved() ? comparison.regretLowPercent() : null;
  }

  /** Whether this cost is known, but is one of which no percentage can be taken. */
  public static boolean allowsNoPercentage(@Nullable Double base) {
    return base != null && base <= 0;
  }

  /** Null unless both exist and the base is positive. */
  public static @Nullable Double percentAbove(@Nullable Double cost, @Nullable Double base) {
    if (cost == null || base == null || allowsNoPercentage(base)) {
      return null;
    }
    double percent = 100 * (cost / base - 1);
    return percent > -ROUNDING && percent < 1e-10 ? 0 : percent;
  }
}
