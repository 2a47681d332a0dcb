package doorprice.purchase;

import doorprice.lp.DenseLp;
import doorprice.risk.Requirement;
import doorprice.risk.Requirements;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The remedies in a solver's LP: for each, one more column with -1 in its requirement's rows.
 *
 * @param unitsPerScale how many of the LP's units make a requirement's scale
 * @param dollarsPerUnit of the LP's objective
 */
public record RemedyColumns(
    Requirements requirements, double unitsPerScale, double dollarsPerUnit) {
  /** Ash is at most 100 %. */
  private static final double MOST_POINTS = 100;

  /** The solver needs upper bounds, so they get ones that a purchase of these tons cannot reach. */
  public DenseLp addedTo(
      DenseLp lp, IntFunction<@Nullable Requirement> requirementOfRow, double mostTons) {
    DenseLp wider = lp;
    for (Requirement requirement : requirements.remedied()) {
      double most =
          requirement.limit() == null
              ? 2 * requirement.scale()
              : MOST_POINTS * mostTons + requirement.scale();
      wider =
          wider.withColumn(
              costOf(requirement),
              most / unit(requirement),
              entries(requirement, requirementOfRow, lp.limits().length));
    }
    return wider;
  }

  static double[] entries(
      Requirement requirement, IntFunction<@Nullable Requirement> requirementOfRow, int rows) {
    double[] entries = new double[rows];
    for (int row = 0; row < rows; row++) {
      entries[row] = requirement.equals(requirementOfRow.apply(row)) ? -1 : 0;
    }
    return entries;
  }

  /** What a unit of the dearest costs, in the LP's units; 0 if there are none. */
  public double highestCost() {
    double highest = 0;
    for (Requirement requirement : requirements.remedied()) {
      highest = Math.max(highest, costOf(requirement));
    }
    return highest;
  }

  /** By requirement, the amounts in a solution of an LP to which they were added. */
  public double[] amountsIn(DenseLp.Solution solution) {
    List<Requirement> remedied = requirements.remedied();
    double[] amounts = new double[requirements.all().size()];
    int column = solution.values().length - remedied.size();
    for (Requirement requirement : remedied) {
      amounts[requirement.index()] = solution.values()[column++] * unit(requirement);
    }
    return amounts;
  }

  private double costOf(Requirement requirement) {
    return requirement.remedyPrice() * unit(requirement) / dollarsPerUnit;
  }

  private double unit(Requirement requirement) {
    return requirement.scale() / unitsPerScale;
  }
}
