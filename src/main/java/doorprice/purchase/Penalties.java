package doorprice.purchase;

import doorprice.risk.Requirements;
import java.util.Arrays;

/**
 * The paper's two penalties for a violation in each sample: dollars per percent-ton of ash and per
 * MMBtu of energy. An infinite penalty makes that requirement's rows hard, as any other limit's
 * are.
 */
public record Penalties(double ash, double energy) {
  /** All requirements hold whenever they can. */
  public static final Penalties HARD =
      new Penalties(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** That of the requirement with this index. */
  public double of(int requirement) {
    return switch (requirement) {
      case Requirements.ASH -> ash;
      case Requirements.ENERGY -> energy;
      default -> Double.POSITIVE_INFINITY;
    };
  }

  /** With another penalty on ash or on energy. */
  public Penalties with(int requirement, double penalty) {
    return requirement == Requirements.ASH
        ? new Penalties(penalty, energy)
        : new Penalties(ash, penalty);
  }

  double[] byRequirement(Requirements requirements) {
    double[] penalties = new double[requirements.all().size()];
    Arrays.setAll(penalties, this::of);
    return penalties;
  }
}
