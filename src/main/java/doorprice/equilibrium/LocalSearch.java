package doorprice.equilibrium;

import doorprice.lp.Budget;
import doorprice.risk.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;

/**
 * Finds good prices under take-all, where rounded levels seldom meet every row if there are many
 * keys. It repairs them greedily, then changes one or two levels at a time while that lowers the
 * bill. A step is O(changes^2) at worst, on the rows found to matter.
 */
final class LocalSearch {
  private static final int MOST_CHANGES = 400;
  private static final int MOST_STEPS = 200;
  private static final int ROWS_ADDED_AT_ONCE = 5;

  /** A repair must remove this share of the violation. */
  private static final double LEAST_REPAIR = 0.01;

  /** This many additions are about as much work as an LP. */
  private static final double ADDITIONS_PER_LP = 1.5e5;

  /** A key's move to another level, and what that adds to the bill and to each working row. */
  private record Change(int key, int level, double cost, double[] excess) {}

  private record Choice(int key, int level, double loss) {}

  private final PriceProblem problem;
  private final Rows rows;
  private final List<Integer> working = new ArrayList<>();

  // By key and level. Rows are in units of their scale.
  private final double[][] bills;
  private final List<double[][]> activities = new ArrayList<>();

  private double work;

  LocalSearch(PriceProblem problem) {
    this.problem = problem;
    rows = problem.rows();
    double[][] tons = sums(line -> 1);
    bills = sums(problem::adjustment);
    for (int key = 0; key < bills.length; key++) {
      for (int level = 0; level < bills[key].length; level++) {
        bills[key][level] += problem.costPerTon(key, level) * tons[key][level];
      }
    }
  }

  /** By key and level, the sum over the offers of their tons times an amount for their line. */
  private double[][] sums(IntToDoubleFunction perTon) {
    double[][] sums = new double[problem.supply().keys()][];
    for (int key = 0; key < sums.length; key++) {
      LevelTable.Levels levels = problem.supply().of(key);
      sums[key] = new double[levels.prices().length];
      for (int rise = 0; rise < levels.riseLevel().length; rise++) {
        sums[key][levels.riseLevel()[rise]] +=
            levels.riseTons()[rise] * perTon.applyAsDouble(levels.riseLine()[rise]);
      }
      for (int level = 1; level < sums[key].length; level++) {
        sums[key][level] += sums[key][level - 1];
      }
    }
    return sums;
  }

  /** The work done so far, in LPs. */
  double work() {
    return work;
  }

  /** Levels near the start that meet every row, if any are found. The cut says which to try. */
  Optional<int[]> from(int[] start, Box box, Cut cut, Budget budget) {
    double before = work;
    List<Choice> choices = choices(start, box, cut);
    int[] levels = start.clone();
    int[] found = null;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] excess = excessAt(levels);
      boolean holds = violation(excess, new double[excess.length]) == 0;
      if (holds && addViolatedRows(levels)) {
        continue;
      }
      found = holds ? levels.clone() : found;
      List<Change> changes = changes(choices, levels);
      List<Change> best = holds ? cheaper(changes, excess) : repair(changes, excess);
      if (best.isEmpty()) {
        break;
      }
      best.forEach(change -> levels[change.key] = change.level);
    }
    budget.spend(work - before, 0);
    return Optional.ofNullable(found);
  }

  /** The levels that raise the cut least, each key's present one among them. */
  private static List<Choice> choices(int[] start, Box box, Cut cut) {
    var choices = new ArrayList<Choice>();
    for (int key = 0; key < start.length; key++) {
      for (int level : box.levels(key)) {
        if (level != start[key]) {
          choices.add(new Choice(key, level, cut.at(key, level) - cut.at(key, start[key])));
        }
      }
    }
    choices.sort(Comparator.comparingDouble(Choice::loss));
    var kept = new ArrayList<>(choices.subList(0, Math.min(MOST_CHANGES, choices.size())));
    kept.addAll(
        kept.stream()
            .map(choice -> new Choice(choice.key, start[choice.key], 0))
            .distinct()
            .toList());
    return kept;
  }

  private double[] excessAt(int[] levels) {
    double[] excess = new double[working.size()];
    for (int i = 0; i < excess.length; i++) {
      int row = working.get(i);
      excess[i] = -rows.limit(row) / rows.scale(row);
      for (int key = 0; key < levels.length; key++) {
        excess[i] += activities.get(i)[key][levels[key]];
      }
    }
    return excess;
  }

  private boolean addViolatedRows(int[] levels) {
    work += Candidates.ROW_CHECK_WORK;
    double[] offers = problem.supply().offers(levels);
    rows.tighten(offers);
    List<Integer> violated = rows.worstViolated(rows.excess(offers), working, ROWS_ADDED_AT_ONCE);
    for (int row : violated) {
      double[] coefficients = rows.coefficients(row);
      double scale = rows.scale(row);
      activities.add(sums(line -> coefficients[line] / scale));
    }
    return working.addAll(violated);
  }

  /** Cheapest first. */
  private List<Change> changes(List<Choice> choices, int[] levels) {
    var changes = new ArrayList<Change>();
    for (Choice choice : choices) {
      int key = choice.key;
      if (choice.level != levels[key]) {
        double[] excess = new double[working.size()];
        Arrays.setAll(
            excess,
            i -> activities.get(i)[key][choice.level] - activities.get(i)[key][levels[key]]);
        changes.add(
            new Change(
                key, choice.level, bills[key][choice.level] - bills[key][levels[key]], excess));
      }
    }
    work += 2.0 * changes.size() * (working.size() + 1) / ADDITIONS_PER_LP;
    changes.sort(Comparator.comparingDouble(Change::cost));
    return changes;
  }

  private static double violation(double[] excess, double[] added) {
    double violation = 0;
    for (int i = 0; i < excess.length; i++) {
      violation += Math.max(0, excess[i] + added[i] - Rows.TOLERANCE);
    }
    return violation;
  }

  /** The change that removes violation at the lowest cost for each unit removed. */
  private static List<Change> repair(List<Change> changes, double[] excess) {
    double present = violation(excess, new double[excess.length]);
    List<Change> best = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (Change change : changes) {
      double removed = present - violation(excess, change.excess);
      if (removed > LEAST_REPAIR * present && change.cost / removed < least) {
        least = change.cost / removed;
        best = List.of(change);
      }
    }
    return best;
  }

  /** The one or two changes that save most and keep every working row. */
  private List<Change> cheaper(List<Change> changes, double[] excess) {
    List<Change> best = List.of();
    double least = 0;
    for (int i = 0; i < changes.size() && changes.get(i).cost < 0; i++) {
      Change first = changes.get(i);
      double[] after = MathArrays.ebeAdd(excess, first.excess);
      int worst = worstOf(after);
      if (first.cost < least && (worst < 0 || after[worst] <= Rows.TOLERANCE)) {
        least = first.cost;
        best = List.of(first);
      }
      for (int j = i + 1; j < changes.size() && first.cost + changes.get(j).cost < least; j++) {
        Change second = changes.get(j);
        if (second.key != first.key
            && (worst < 0 || after[worst] + second.excess[worst] <= Rows.TOLERANCE)
            && violation(after, second.excess) == 0) {
          least = first.cost + second.cost;
          best = List.of(first, second);
        }
      }
      work += changes.size() / ADDITIONS_PER_LP;
    }
    return best;
  }

  /** The position of the largest; -1 if there are none. */
  private static int worstOf(double[] excess) {
    int worst = excess.length - 1;
    for (int i = 0; i < excess.length; i++) {
      worst = excess[i] > excess[worst] ? i : worst;
    }
    return worst;
  }
}
