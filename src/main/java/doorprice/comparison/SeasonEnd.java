package doorprice.comparison;

import doorprice.journal.Summary;
import org.jspecify.annotations.Nullable;

/**
 * What a buyer's season among rivals is measured against, and how it ended.
 *
 * @param alone the cost of its equilibrium with no rivals; null if the search found no prices
 * @param aloneSupplierProfit what the suppliers earn there
 * @param settled whether every buyer would have sat its next turn out
 */
public record SeasonEnd(
    @Nullable Double alone,
    @Nullable Double aloneBound,
    String aloneStatus,
    @Nullable Double aloneSupplierProfit,
    boolean settled) {
  public static SeasonEnd of(Summary.Equilibrium alone, boolean settled) {
    return new SeasonEnd(
        alone.cost(), alone.bound(), alone.status(), alone.supplierProfit(), settled);
  }
}
