package doorprice.purchase;

import doorprice.lp.DenseLp;
import doorprice.lp.Interruption;
import doorprice.lp.LpSolver;
import doorprice.market.Line;
import doorprice.risk.Requirement;
import doorprice.risk.Rows;
import doorprice.risk.RunningExcess;
import doorprice.support.RunFailedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One solve of the penalty LP, through a series of small ones. Columns that are far from the margin
 * are bought in groups, all at the same fraction, and rows are left out or grouped too. A group
 * whose members disagree with the small LP's answer is split. Once none does, the point and the
 * duals satisfy the optimality conditions of the full LP. Each step is O(lines * samples).
 */
final class AggregatedLp {
  private static final int COLUMNS_ALONE_AT_FIRST = 16;
  private static final int COLUMNS_ALONE_IN_A_SPLIT = 3;
  private static final int MERGE_ABOVE = 100;

  /** With few columns, steps are cheap: take this many before accepting an approximate answer. */
  private static final int QUICK_STEPS = 5;

  private static final int SMALL_COLUMNS = 1_000;

  /** From these sizes on, {@link SmoothedDual} saves more steps than it takes. */
  private static final int MANY_ROWS = 25;

  private static final int MANY_COLUMNS_PER_ROW = 50;
  private static final double NEARLY_SOLVED = 1e-7;
  private static final int COLUMNS_ALONE_PER_ROW = 4;

  /** A group's share of the duality gap that counts as none, relative to a typical bill. */
  private static final double NO_GAP = 1e-11;

  /** In the small LP a typical purchase is this many units, at about this cost each. */
  private static final double UNITS = 100;

  /** Tons by line, their cost, and the duals and excess by row. See {@link EarlyStop}. */
  record Point(
      double[] tons, double cost, double[] duals, double[] excess, boolean reachedCutoff) {}

  private final LpSolver solver;
  private final Rows rows;
  private final RunningExcess excess;
  private final Columns columns;
  private final RowGroups rowGroups;
  private final double tonsUnit;
  private final double costUnit;
  private final double[] reducedCost;
  private final int[] feedstockOf;
  private List<int[]> columnGroups;
  // More columns than usual stand alone once the duals have been smoothed; 0 until then.
  private int aloneAfterSmoothing;

  /** Starts from a guess at the rows that matter and at each line's charge; any guess is safe. */
  AggregatedLp(
      LpSolver solver,
      RunningExcess excess,
      Columns columns,
      RowGroups rowGroups,
      double[] chargePerTon) {
    this.solver = solver;
    this.excess = excess;
    rows = excess.rows();
    this.columns = columns;
    this.rowGroups = rowGroups;
    tonsUnit = rows.scale(Requirement.ASH) / UNITS;
    costUnit = columns.typicalCost() / UNITS;
    reducedCost = new double[columns.size()];
    feedstockOf = new int[columns.size()];
    List<Line> lines = rows.requirements().catalog().lines();
    for (int column = 0; column < feedstockOf.length; column++) {
      feedstockOf[column] = lines.get(columns.line(column)).feedstock();
    }
    columns.price(chargePerTon, reducedCost);
    columnGroups =
        split(
            IntStream.range(0, columns.size()).toArray(),
            COLUMNS_ALONE_AT_FIRST + rowGroups.all().size());
  }

  /**
   * With a gap above 0, a long solve may end at a point that meets every row and is within that
   * relative gap, or at duals that prove the rows cannot be met.
   */
  Point solve(double[] startingDuals, EarlyStop stop, Predicate<Duals> provesInfeasible) {
    int firstRoughStep = columns.size() <= SMALL_COLUMNS ? QUICK_STEPS : 0;
    double[] duals = startingDuals;
    int rowsAtMerge = -1;
    double objectiveAtMerge = 0;
    for (int step = 0; ; step++) {
      Interruption.check();

      double[] groupTons = new double[columnGroups.size()];
      DenseLp.Solution small =
          solver.solve(smallLp(groupTons), guess(duals)).orElseThrow(AggregatedLp::unsolved);
      double[] fractions = new double[groupTons.length];
      Arrays.setAll(fractions, group -> snap(small.values()[group] * tonsUnit / groupTons[group]));
      double[] groupDuals = new double[small.duals().length];
      Arrays.setAll(
          groupDuals,
          row -> small.duals()[row] * costUnit * tonsUnit / rowUnit(rowGroups.all().get(row)));
      Point point = expand(fractions, rowGroups.dualsByRow(groupDuals));
      duals = point.duals();
      columns.price(rowGroups.chargePerTon(groupDuals, point.tons().length), reducedCost);
      List<int[]> solved = columnGroups;
      double gap = refineColumns(fractions);

      int rowsBefore = rowGroups.all().size();
      double penalty = rowGroups.penalty(point.excess());
      double objective = point.cost() + penalty;
      if (penalty == 0 && objective - gap >= stop.cutoff()) {
        return new Point(point.tons, point.cost, duals, point.excess, true);
      }
      boolean rough = stop.gap() > 0 && step >= firstRoughStep;
      if (rough && penalty > 0 && provesInfeasible.test(Duals.of(duals))) {
        return point;
      }
      if (rough && penalty == 0 && gap <= stop.gap() * objective) {
        // The point is good enough, and splitting further could only violate new rows.
        columnGroups = solved;
      }
      if (!rowGroups.refine(point.excess(), point.duals())
          && columnGroups.size() == solved.size()) {
        return point;
      }
      if (penalty == 0 && isWorthSmoothing(gap / Math.abs(objective), stop)) {
        duals = smoothed(duals, gap / Math.abs(objective));
        continue;
      }
      // Groups are merged only after progress, so that splitting and merging cannot cycle.
      if (columnGroups.size() > MERGE_ABOVE + aloneAfterSmoothing + 4 * rowsBefore
          && (rowsBefore > rowsAtMerge
              || objective < objectiveAtMerge - 1e-12 * Math.abs(objectiveAtMerge))) {
        regroup(solved, fractions);
        rowsAtMerge = rowsBefore;
        objectiveAtMerge = objective;
      }
    }
  }

  private boolean isWorthSmoothing(double relativeGap, EarlyStop stop) {
    int rowCount = rowGroups.all().size();
    return aloneAfterSmoothing == 0
        && rowCount >= MANY_ROWS
        && columns.size() >= MANY_COLUMNS_PER_ROW * rowCount
        && relativeGap > Math.max(NEARLY_SOLVED, 10 * stop.gap());
  }

  /** Better duals, around which the rows and columns are grouped afresh. */
  private double[] smoothed(double[] duals, double relativeGap) {
    double doubt = Math.sqrt(Math.min(1, relativeGap)) * columns.typicalCost() / 2;
    double[] near = new SmoothedDual(excess, columns, rowGroups, duals).solve(doubt);
    columns.price(Duals.of(near).chargePerTon(rows), reducedCost);
    rowGroups.keepPriced(near);
    aloneAfterSmoothing = COLUMNS_ALONE_PER_ROW * (1 + rowGroups.all().size());
    columnGroups = split(IntStream.range(0, columns.size()).toArray(), aloneAfterSmoothing);
    return near;
  }

  private static RunFailedException unsolved() {
    return new RunFailedException(
        "the LP solver",
        "found no answer that passes its check; look for prices, tons or penalties of extreme size");
  }

  private double[] guess(double[] dualsByRow) {
    double[] guess = rowGroups.sums(dualsByRow);
    for (int i = 0; i < guess.length; i++) {
      guess[i] *= rowUnit(rowGroups.all().get(i)) / (costUnit * tonsUnit);
    }
    return guess;
  }

  private double rowUnit(RowGroups.Group group) {
    return rows.scale(group.requirement()) / UNITS;
  }

  private DenseLp smallLp(double[] groupTons) {
    double[] cost = new double[groupTons.length];
    double[] upper = new double[groupTons.length];
    int[] groupOf = new int[columns.size()];
    for (int group = 0; group < cost.length; group++) {
      for (int column : columnGroups.get(group)) {
        groupOf[column] = group;
        groupTons[group] += columns.tons(column);
        cost[group] += columns.cost(column) * columns.tons(column);
      }
      cost[group] /= groupTons[group] * costUnit;
      upper[group] = groupTons[group] / tonsUnit;
    }
    double[][] body = columns.runs(groupOf).products(rowGroups.coefficients(), cost.length);
    double[] limits = new double[body.length];
    double[] rowPenalties = new double[body.length];
    for (int row = 0; row < body.length; row++) {
      RowGroups.Group rowGroup = rowGroups.all().get(row);
      double[] coefficients = rowGroup.coefficients();
      double unit = rowUnit(rowGroup);

      for (int group = 0; group < cost.length; group++) {
        body[row][group] *= tonsUnit / (unit * groupTons[group]);
      }
      double limit = rows.limit(rowGroup.rows()[0]);
      double[] settled = columns.settledTons();
      for (int line = 0; columns.hasSettled() && line < settled.length; line++) {
        limit -= coefficients[line] * settled[line];
      }
      limits[row] = limit / unit;
      rowPenalties[row] = rowGroup.penalty() * unit / (costUnit * tonsUnit);
    }
    return new DenseLp(cost, upper, body, limits, rowPenalties);
  }

  // After scaling, an offer that is bought whole comes out a few ulps from 1.
  private static double snap(double fraction) {
    return fraction > 1 - 1e-13 ? 1 : fraction < 1e-13 ? 0 : fraction;
  }

  private Point expand(double[] fractions, double[] duals) {
    double[] tons = columns.settledTons().clone();
    double cost = columns.settledCost();
    for (int group = 0; group < fractions.length; group++) {
      for (int column : columnGroups.get(group)) {
        double bought = fractions[group] * columns.tons(column);
        tons[columns.line(column)] += bought;
        cost += bought * columns.cost(column);
      }
    }
    return new Point(tons, cost, duals, excess.at(tons), false);
  }

  /** Splits the groups that add to the duality gap, and returns that gap. */
  private double refineColumns(double[] fractions) {
    double total = 0;
    var refined = new ArrayList<int[]>();
    for (int group = 0; group < fractions.length; group++) {
      int[] members = columnGroups.get(group);
      double gap = 0;
      for (int column : members) {
        double wanted = reducedCost[column] < 0 ? 1 : 0;
        gap += reducedCost[column] * (fractions[group] - wanted) * columns.tons(column);
      }
      total += gap;
      if (gap > NO_GAP * UNITS * UNITS * tonsUnit * costUnit) {
        refined.addAll(split(members, COLUMNS_ALONE_IN_A_SPLIT));
      } else {
        refined.add(members);
      }
    }

    columnGroups = refined;
    return total;
  }

  /** Groups the columns by their present reduced costs, so that the last point stays feasible. */
  private void regroup(List<int[]> solved, double[] fractions) {
    columnGroups = new ArrayList<>();
    for (int bound = 0; bound <= 1; bound++) {
      int at = bound;
      int[] members =
          IntStream.range(0, fractions.length)
              .filter(group -> fractions[group] == at)
              .flatMap(group -> IntStream.of(solved.get(group)))
              .toArray();
      columnGroups.addAll(split(members, COLUMNS_ALONE_AT_FIRST + rowGroups.all().size()));
    }
    for (int group = 0; group < fractions.length; group++) {
      if (fractions[group] > 0 && fractions[group] < 1) {
        columnGroups.addAll(Tiers.halves(solved.get(group), reducedCost));
      }
    }
  }

  private List<int[]> split(int[] members, int alone) {
    return Tiers.split(
        members,
        reducedCost,
        alone,
        rows.requirements().catalog().feedstocks().size(),
        column -> feedstockOf[column]);
  }
}
