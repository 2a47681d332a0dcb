package doorprice.risk;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * The requirements as linear rows on tons by line: {@code G x <= g}. A limit's row is in units such
 * as percent-tons beyond the limit, an energy row in MMBtu missing. Remedies are not counted unless
 * their amounts are given.
 */
public abstract sealed class Rows permits SampleRows, TangentRows {
  /** A row holds while its excess is at most this share of its requirement's scale. */
  public static final double TOLERANCE = 1e-8;

  private final Requirements requirements;

  Rows(Requirements requirements) {
    this.requirements = requirements;
  }

  /**
   * How a purchase stands against one requirement.
   *
   * @param excess in the worst row that must hold; negative when there is room
   * @param remedy the amount of it that is counted
   */
  public record Standing(int violations, double excess, boolean met, double remedy) {}

  public Requirements requirements() {
    return requirements;
  }

  public double scale(int row) {
    return requirement(row).scale();
  }

  public double limit(int row) {
    return requirement(row).rightSide();
  }

  public boolean isViolated(int row, double excess) {
    return excess > TOLERANCE * scale(row);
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

  /** An excess by row, less remedies given by requirement. It may be the same array. */
  public double[] lessRemedies(double[] excess, double[] remedies) {
    if (requirements.remedied().isEmpty()) {
      return excess;
    }
    double[] left = new double[excess.length];
    for (int row = 0; row < left.length; row++) {
      left[row] = excess[row] - remedies[requirement(row).index()];
    }
    return left;
  }

  /** By requirement, the least of its remedy with which tons by line meet it. */
  public double[] remediesFor(double[] tons) {
    double[] remedies = new double[requirements.all().size()];
    for (Requirement requirement : requirements.remedied()) {
      remedies[requirement.index()] = standing(requirement, tons, 0).remedy();
    }
    return remedies;
  }

  public double costOfRemediesFor(double[] tons) {
    return requirements.costOfRemedies(remediesFor(tons));
  }

  /**
   * Adds rows that tons by line and remedies by requirement break, if the requirements imply any
   * more; says if it did.
   */
  public boolean tighten(double[] tons, double[] remedies) {
    return false;
  }

  /** The same with no remedy. */
  public boolean tighten(double[] tons) {
    return tighten(tons, new double[requirements.all().size()]);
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
    int[] seen = new int[requirements.all().size()];
    for (int row : violated) {
      if (seen[requirement(row).index()]++ < most) {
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

  /** Judges a purchase that may violate this many samples, with as much remedy as it needs. */
  public Standing standing(Requirement requirement, double[] tons, int allowed) {
    Standing alone = standingWith(requirement, tons, allowed, 0);
    return alone.met || !requirement.hasRemedy() ? alone : new Standing(0, 0, true, alone.excess);
  }

  /** The same with a given amount of the remedy. */
  public abstract Standing standingWith(
      Requirement requirement, double[] tons, int allowed, double remedy);
}
