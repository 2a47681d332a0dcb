package doorprice.purchase;

import doorprice.risk.Requirement;
import doorprice.risk.Rows;
import doorprice.support.Vectors;

/**
 * A purchase, and how it stands against the requirements.
 *
 * @param tons by line
 * @param objective the cost with penalties
 */
public record Blend(
    double[] tons,
    double cost,
    double objective,
    Rows.Standing ash,
    Rows.Standing energy,
    Duals duals) {

  public static Blend evaluate(
      Rows rows, Terms terms, double[] tons, double cost, double objective, Duals duals) {
    return new Blend(
        tons,
        cost,
        objective,
        rows.standing(Requirement.ASH, tons, terms.allowedAsh()),
        rows.standing(Requirement.ENERGY, tons, terms.allowedEnergy()),
        duals);
  }

  public Rows.Standing standing(Requirement requirement) {
    return switch (requirement) {
      case ASH -> ash;
      case ENERGY -> energy;
    };
  }

  public boolean feasible() {
    return ash.met() && energy.met();
  }

  /**
   * Whether it violates a row of its LP. The exact method adds rows as they are needed, so there a
   * blend can be short and pay no penalty.
   */
  public boolean paysPenalty() {
    return objective > cost;
  }

  public double totalTons() {
    return Vectors.sum(tons);
  }
}
