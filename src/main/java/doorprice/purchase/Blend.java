package doorprice.purchase;

import doorprice.risk.Requirement;
import doorprice.risk.Requirements;
import doorprice.risk.Rows;
import doorprice.support.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * A purchase, and how it stands against the requirements.
 *
 * @param tons by line
 * @param cost with the remedies
 * @param objective the cost with penalties
 * @param standings by requirement
 */
public record Blend(
    double[] tons, double cost, double objective, List<Rows.Standing> standings, Duals duals) {
  /** Of an LP's answer. Its remedies are replaced by just as much as its tons need. */
  public static Blend of(Rows rows, Terms terms, Optimum found, double objective) {
    var standings = new ArrayList<Rows.Standing>();
    double more = 0;
    for (Requirement requirement : rows.requirements().all()) {
      Rows.Standing standing = rows.standing(requirement, found.tons(), terms.allowed(requirement));
      standings.add(standing);
      if (requirement.hasRemedy()) {
        more +=
            requirement.remedyPrice() * (standing.remedy() - found.remedies()[requirement.index()]);
      }
    }
    return new Blend(found.tons(), found.cost() + more, objective + more, standings, found.duals());
  }

  public Rows.Standing standing(Requirement requirement) {
    return standings.get(requirement.index());
  }

  public Rows.Standing energy() {
    return standings.get(Requirements.ENERGY);
  }

  public double missingMmbtu() {
    return energy().met() ? 0 : energy().excess();
  }

  /** The violated rows of all the limits. */
  public int limitViolations() {
    return standings.stream().mapToInt(Rows.Standing::violations).sum() - energy().violations();
  }

  /** By requirement. */
  public double[] remedies() {
    return standings.stream().mapToDouble(Rows.Standing::remedy).toArray();
  }

  public boolean feasible() {
    return standings.stream().allMatch(Rows.Standing::met);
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
