package doorprice.purchase;

import doorprice.risk.Requirement;

/**
 * What a violation costs in each sample: dollars per percent-ton of ash and per MMBtu of energy. An
 * infinite penalty makes that requirement's rows hard.
 */
public record Penalties(double ash, double energy) {
  /** Both requirements hold whenever they can. */
  public static final Penalties HARD =
      new Penalties(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  public double of(Requirement requirement) {
    return switch (requirement) {
      case ASH -> ash;
      case ENERGY -> energy;
    };
  }

  public Penalties with(Requirement requirement, double penalty) {
    return switch (requirement) {
      case ASH -> new Penalties(penalty, energy);
      case ENERGY -> new Penalties(ash, penalty);
    };
  }
}
