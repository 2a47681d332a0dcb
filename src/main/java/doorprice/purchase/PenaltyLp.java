package doorprice.purchase;

import doorprice.risk.Requirement;
import doorprice.risk.Requirements;
import doorprice.risk.Rows;
import java.util.Arrays;

/**
 * Minimise the cost of the columns and the remedies bought, plus a penalty on each row's excess.
 *
 * @param penalties by requirement
 */
public record PenaltyLp(Columns columns, Rows rows, double[] penalties) {
  public PenaltyLp(Columns columns, Rows rows, Penalties penalties) {
    this(columns, rows, penalties.byRequirement(rows.requirements()));
  }

  /** A cost, plus the penalties on an excess given by row. */
  double objective(double cost, double[] excess) {
    double objective = cost;
    for (int row = 0; row < excess.length; row++) {
      objective += rows.isViolated(row, excess[row]) ? penaltyOf(row) * excess[row] : 0;
    }
    return objective;
  }

  double penaltyOf(int row) {
    return penalties[rows.requirement(row).index()];
  }

  /** Whether a row's dual has reached its penalty, so that the LP may violate it. */
  boolean isPaidFor(int row, double[] duals) {
    return duals[row] >= penaltyOf(row) * (1 - 1e-9);
  }

  /** The rows that have a price and are paid for, at duals given by row. */
  int[] paidFor(double[] duals) {
    int[] paid = new int[duals.length];
    int count = 0;
    for (int row = 0; row < duals.length; row++) {
      if (duals[row] > 0 && isPaidFor(row, duals)) {
        paid[count++] = row;
      }
    }
    return Arrays.copyOf(paid, count);
  }

  boolean isHard(int row) {
    return Double.isInfinite(penaltyOf(row));
  }

  /**
   * Finite values for infinite penalties. The limits get much the higher ones, so that a short
   * round buys about the most energy that it can within them. Each is above any remedy.
   */
  PenaltyLp withFinitePenalties(double factor) {
    Requirements requirements = rows.requirements();
    double tons = requirements.typicalTons();
    double perTon = columns.typicalCost();
    for (Requirement remedied : requirements.remedied()) {
      perTon = Math.max(perTon, remedied.remedyPrice() * remedied.scale() / tons);
    }
    double[] finite = penalties.clone();
    for (Requirement requirement : requirements.all()) {
      if (Double.isInfinite(finite[requirement.index()])) {
        double multiple = requirement.limit() == null ? 4 : 10_000;
        finite[requirement.index()] = multiple * (factor * perTon * tons / requirement.scale());
      }
    }
    return new PenaltyLp(columns, rows, finite);
  }

  /** Weak duality: no purchase that meets the rows costs less, if no remedy undercuts the duals. */
  double boundFrom(Duals duals) {
    return duals.demandValue(rows) + columns.leastCost(duals.chargePerTon(rows));
  }

  /** Farkas' lemma: every purchase violates this weighted sum of the hard rows. */
  boolean isProvedInfeasibleBy(Duals duals) {
    Duals hard = duals.only(this::isHard).withoutRemedied(rows);
    return hard.demandValue(rows) + columns.leastCharge(hard.chargePerTon(rows)) > hard.slack(rows);
  }
}
