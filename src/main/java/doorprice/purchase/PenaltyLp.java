package doorprice.purchase;

import doorprice.risk.Requirement;
import doorprice.risk.Rows;
import java.util.Arrays;

/** Minimise the cost of the columns bought, plus a penalty on each row's excess over its limit. */
public record PenaltyLp(Columns columns, Rows rows, Penalties penalties) {
  /** A cost, plus the penalties on an excess given by row. */
  double objective(double cost, double[] excess) {
    double objective = cost;
    for (int row = 0; row < excess.length; row++) {
      objective += rows.isViolated(row, excess[row]) ? penaltyOf(row) * excess[row] : 0;
    }
    return objective;
  }

  double penaltyOf(int row) {
    return penalties.of(rows.requirement(row));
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
   * Finite values for infinite penalties. Ash gets much the higher one, so that a short round buys
   * about the most energy that it can within the ash limit.
   */
  PenaltyLp withFinitePenalties(double factor) {
    double perTon = factor * columns.typicalCost();
    double perMmbtu = perTon * rows.scale(Requirement.ASH) / rows.scale(Requirement.ENERGY);
    double ash = Double.isInfinite(penalties.ash()) ? 10_000 * perTon : penalties.ash();
    double energy = Double.isInfinite(penalties.energy()) ? 4 * perMmbtu : penalties.energy();
    return new PenaltyLp(columns, rows, new Penalties(ash, energy));
  }

  /** Weak duality: no purchase that meets the rows costs less. */
  double boundFrom(Duals duals) {
    return duals.demandValue(rows) + columns.leastCost(duals.chargePerTon(rows));
  }

  /** Farkas' lemma: every purchase violates this weighted sum of the hard rows. */
  boolean isProvedInfeasibleBy(Duals duals) {
    Duals hard = duals.only(this::isHard);
    return hard.demandValue(rows) + columns.leastCharge(hard.chargePerTon(rows)) > hard.slack(rows);
  }
}
