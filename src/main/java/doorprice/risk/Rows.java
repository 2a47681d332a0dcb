package doorprice.risk;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;

/**
 * The requirements as linear rows on tons by line: {@code G x <= g}. An ash row is in percent-tons
 * above the limit, an energy row in MMBtu missing.
 */
public abstract sealed class Rows permits SampleRows, TangentRows {
  /** A row holds while its excess is at most this share of its {@link #scale}. */
  public static final double TOLERANCE = 1e-8;

  private final Requirements requirements;
  private final double typicalTons;

  Rows(Requirements requirements) {
    this.requirements = requirements;
    typicalTons = requirements.catalog().typicalTons(requirements.energyMmbtu());
  }

  /**
   * How a purchase stands against one requirement.
   *
   * @param excess in the worst row that must hold; negative when there is room
   */
  public record Standing(int violations, double excess, boolean met) {}

  public Requirements requirements() {
    return requirements;
  }

  /** The size of a row's terms, for tolerances and for scaling. */
  public double scale(Requirement requirement) {
    return switch (requirement) {
      case ASH -> typicalTons;
      case ENERGY -> requirements.energyMmbtu();
    };
  }

  public double limit(int row) {
    return requirements.limit(requirement(row));
  }

  public boolean isViolated(int row, double excess) {
    return excess > TOLERANCE * scale(requirement(row));
  }

  /** The rows of other requirements on the same lines and samples. */
  public abstract Rows with(Requirements other);

  public abstract int size();

  public abstract Requirement requirement(int row);

  /** The weighted sum of some rows' coefficients, by line. */
  public abstract double[] combine(int[] rows, double[] weights);

  /** One row's coefficients, by line. They must not be changed. */
  public double[] coefficients(int row) {
    return combine(new int[] {row}, new double[] {1});
  }

  /** {@code G x - g}, by row. */
  public abstract double[] excess(double[] tons);

  /** Adds rows that this purchase breaks, if the requirements imply any more; says if it did. */
  public boolean tighten(double[] tons) {
    return false;
  }

  /**
   * The most violated rows that are not known yet, up to this many of each requirement.
   *
   * @param excess by row
   */
  public List<Integer> worstViolated(double[] excess, Collection<Integer> known, int most) {
    var violated = new ArrayList<Integer>();
    for (int row = 0; row < excess.length; row++) {
      if (excess[row] > 0 && isViolated(row, excess[row]) && !known.contains(row)) {
        violated.add(row);
      }
    }
    return worstOf(violated, excess, most);
  }

  /** Up to this many of each requirement's rows among some, by their excess. It sorts the list. */
  public List<Integer> worstOf(List<Integer> violated, double[] excess, int most) {
    violated.sort((first, second) -> Double.compare(excess[second], excess[first]));
    var worst = new ArrayList<Integer>();
    var seen = new EnumMap<Requirement, Integer>(Requirement.class);
    for (int row : violated) {
      if (seen.merge(requirement(row), 1, Integer::sum) <= most) {
        worst.add(row);
      }
    }
    return worst;
  }

  /** Whether the rows only touch a curved limit, so that {@link #tighten} may add more. */
  public boolean isCurved() {
    return false;
  }

  /** About how fast each line's coefficient grows with its own tons. */
  public double[] curvature(Requirement requirement, double[] tons) {
    return new double[tons.length];
  }

  /** The safest spread of the same tons of each price key, within these limits by line. */
  public double[] safest(double[] tons, double[] limits) {
    return tons;
  }

  /** Judges a purchase that may violate this many samples. */
  public abstract Standing standing(Requirement requirement, double[] tons, int allowed);
}
