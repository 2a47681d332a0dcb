package doorprice.purchase;

import doorprice.risk.Requirement;
import doorprice.risk.Rows;
import doorprice.support.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rows that the small LP sees. Most hold with room to spare and are left out. Rows that are
 * violated together are averaged into one, which is exact as long as they all stay violated.
 */
final class RowGroups {
  private static final int ADDED_AT_ONCE = 12;

  /** Some rows of one requirement, their mean coefficients by line, and their summed penalty. */
  record Group(Requirement requirement, int[] rows, double[] coefficients, double penalty) {}

  private final PenaltyLp lp;
  private final Rows rows;
  private final BitSet inside = new BitSet();
  private List<Group> groups = new ArrayList<>();

  /** Starts with some rows alone, and with those whose penalty was last paid in tiers. */
  RowGroups(PenaltyLp lp, int[] alone, int[] paidFor, double[] lastExcess) {
    this.lp = lp;
    rows = lp.rows();
    for (int row : alone) {
      add(new int[] {row});
    }
    addInTiers(IntStream.of(paidFor).filter(row -> !inside.get(row)).toArray(), lastExcess);
  }

  List<Group> all() {
    return groups;
  }

  /** What the small LP pays for violations. */
  double penalty(double[] excess) {
    double penalty = 0;
    for (Group group : groups) {
      double sum = IntStream.of(group.rows()).mapToDouble(row -> excess[row]).sum();
      penalty += rows.isViolated(group.rows()[0], sum) ? sum * lp.penaltyOf(group.rows()[0]) : 0;
    }
    return penalty;
  }

  /** By group, the sum of an amount given by row. */
  double[] sums(double[] byRow) {
    double[] sums = new double[groups.size()];
    for (int group = 0; group < sums.length; group++) {
      for (int row : groups.get(group).rows()) {
        sums[group] += byRow[row];
      }
    }
    return sums;
  }

  /** By group, then line. */
  double[][] coefficients() {
    return groups.stream().map(Group::coefficients).toArray(double[][]::new);
  }

  /** By line, what a ton is charged at the groups' duals. */
  double[] chargePerTon(double[] groupDuals, int lines) {

    double[] charge = new double[lines];
    Vectors.addCombination(groupDuals, coefficients(), charge);
    return charge;
  }

  /** Spreads the groups' duals over their rows. */
  double[] dualsByRow(double[] groupDuals) {
    double[] byRow = new double[rows.size()];
    for (int group = 0; group < groupDuals.length; group++) {
      int[] members = groups.get(group).rows();
      for (int row : members) {
        byRow[row] = groupDuals[group] / members.length;
      }
    }
    return byRow;
  }

  /** Splits groups whose rows disagree, and adds violated rows; says if it did either. */
  boolean refine(double[] excess, double[] duals) {
    int before = groups.size();
    List<Group> old = groups;
    groups = new ArrayList<>();
    for (Group group : old) {
      if (disagrees(group, excess, duals)) {
        addInTiers(group.rows(), excess);
      } else {
        groups.add(group);
      }
    }
    for (Requirement requirement : rows.requirements().all()) {
      bringIn(requirement, excess, duals);
    }
    return groups.size() > before;
  }

  private boolean disagrees(Group group, double[] excess, double[] duals) {
    if (group.rows().length == 1) {
      return false;
    }
    for (int row : group.rows()) {
      boolean underpaid = rows.isViolated(row, excess[row]) && !lp.isPaidFor(row, duals);
      boolean overpaid = rows.isViolated(row, -excess[row]) && duals[row] > 0;
      if (underpaid || overpaid) {
        return true;
      }
    }
    return false;
  }

  private void bringIn(Requirement requirement, double[] excess, double[] duals) {
    int[] violated = new int[excess.length];
    int count = 0;
    boolean paying = false;
    for (int row = 0; row < excess.length; row++) {
      if (excess[row] > 0 && rows.requirement(row).index() == requirement.index()) {
        if (inside.get(row)) {
          paying |= lp.isPaidFor(row, duals);
        } else if (rows.isViolated(row, excess[row])) {
          violated[count++] = row;
        }
      }
    }
    violated = Arrays.copyOf(violated, count);
    if (paying) {
      addInTiers(violated, excess);
      return;
    }
    // No penalty is being paid, so add only the worst rows: meeting them meets most of the others.
    int[] mildestFirst = Tiers.nearestZeroFirst(violated, excess);
    for (int i = Math.max(0, count - Math.max(ADDED_AT_ONCE, groups.size() / 3)); i < count; i++) {
      add(new int[] {mildestFirst[i]});
    }
  }

  private void addInTiers(int[] members, double[] excess) {
    int kinds = rows.requirements().all().size();
    Tiers.split(members, excess, 1, kinds, row -> rows.requirement(row).index()).forEach(this::add);
  }

  private void add(int[] members) {
    double[] weights = new double[members.length];
    Arrays.fill(weights, 1.0 / members.length);
    double penalty = lp.penaltyOf(members[0]) * members.length;
    double[] mean =
        members.length == 1 ? rows.coefficients(members[0]) : rows.combine(members, weights);
    groups.add(new Group(rows.requirement(members[0]), members, mean, penalty));
    for (int row : members) {
      inside.set(row);
    }
  }
}
