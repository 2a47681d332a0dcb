package doorprice.purchase;

import doorprice.lp.DenseLp;
import doorprice.lp.Interruption;
import doorprice.lp.LpSolver;
import doorprice.market.Line;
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
  /** Columns that begin alone. More make each small LP slower, and save steps. */
  private static final int LEAST_ALONE = 300;

  private static final int ALONE_FOR_OJALGO = 30;

  /** A split leaves this share of {@link #alone} columns alone. */
  private static final double ALONE_IN_A_SPLIT = 0.1;

  /** Groups are merged when there are this many times more. */
  private static final int MERGE_ABOVE = 3;

  /** With few columns, steps are cheap: take this many before accepting an approximate answer. */
  private static final int QUICK_STEPS = 5;

  private static final int SMALL_COLUMNS = 1_000;

  /** A group's share of the duality gap that counts as none, relative to a typical bill. */
  private static final double NO_GAP = 1e-11;

  private final LpSolver solver;
  private final Rows rows;
  private final RunningExcess excess;
  private final Columns columns;
  private final RowGroups rowGroups;
  private final double tonsUnit;
  private final double costUnit;
  private final RemedyColumns remedies;
  private final double[] reducedCost;
  private final int[] feedstockOf;
  private List<int[]> columnGroups;
  // How many of the columns nearest the margin begin alone.
  private final int alone;

  /** Starts from a guess at the rows that matter and at each line's charge; any guess is safe. */
  AggregatedLp(
      LpSolver solver,
      RunningExcess excess,
      Columns columns,
      RowGroups rowGroups,
      double[] chargePerTon) {
    this.solver = solver;
    alone =
        solver == LpSolver.OJALGO ? ALONE_FOR_OJALGO : Math.max(LEAST_ALONE, columns.size() / 100);
    this.excess = excess;
    rows = excess.rows();
    this.columns = columns;
    this.rowGroups = rowGroups;
    tonsUnit = Units.ofTons(rows);
    costUnit = Units.ofCost(columns);
    remedies = new RemedyColumns(rows.requirements(), Units.TYPICAL, costUnit * tonsUnit);
    reducedCost = new double[columns.size()];
    feedstockOf = new int[columns.size()];
    List<Line> lines = rows.requirements().catalog().lines();
    for (int column = 0; column < feedstockOf.length; column++) {
      feedstockOf[column] = lines.get(columns.line(column)).feedstock();
    }
    columns.price(chargePerTon, reducedCost);
    columnGroups =
        split(IntStream.range(0, columns.size()).toArray(), alone + rowGroups.all().size());
  }

  /**
   * With a gap above 0, a long solve may end at a point that meets every row and is within that
   * relative gap, or at duals that prove the rows cannot be met.
   */
  LpPoint solve(double[] startingDuals, EarlyStop stop, Predicate<Duals> provesInfeasible) {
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
      Arrays.setAll(
          fractions, group -> Units.share(small.values()[group] * tonsUnit, groupTons[group]));
      double[] groupDuals = new double[small.duals().length];
      Arrays.setAll(
          groupDuals,
          row -> small.duals()[row] * costUnit * tonsUnit / rowUnit(rowGroups.all().get(row)));
      LpPoint point =
          expand(fractions, remedies.amountsIn(small), rowGroups.dualsByRow(groupDuals));
      duals = point.duals();
      columns.price(rowGroups.chargePerTon(groupDuals, point.tons().length), reducedCost);
      List<int[]> solved = columnGroups;
      double gap = refineColumns(fractions);

      int rowsBefore = rowGroups.all().size();
      double penalty = rowGroups.penalty(point.excess());
      double objective = point.cost() + penalty;
      if (penalty == 0 && objective - gap >= stop.cutoff()) {
        return point.atCutoff();
      }
      boolean rough = stop.gap() > 0 && step >= firstRoughStep;
      if (rough && penalty > 0 && provesInfeasible.test(Duals.of(duals))) {
        return point;
      }
      if (rough && penalty == 0 && gap <= stop.gap() * Math.abs(objective)) {
        // The point is good enough, and splitting further could only violate new rows.
        columnGroups = solved;
      }
      if (!rowGroups.refine(point.excess(), point.duals())
          && columnGroups.size() == solved.size()) {
        return point;
      }

      // Groups are merged only after progress, so that splitting and merging cannot cycle.
      if (columnGroups.size() > MERGE_ABOVE * alone + 4 * rowsBefore
          && (rowsBefore > rowsAtMerge
              || objective < objectiveAtMerge - 1e-12 * Math.abs(objectiveAtMerge))) {
        regroup(solved, fractions);
        rowsAtMerge = rowsBefore;
        objectiveAtMerge = objective;
      }
    }
  }

  static RunFailedException unsolved() {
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
    return Units.of(group.requirement());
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
    return remedies.addedTo(
        new DenseLp(cost, upper, body, limits, rowPenalties),
        row -> rowGroups.all().get(row).requirement(),
        columns.mostTons());
  }

  private LpPoint expand(double[] fractions, double[] amounts, double[] duals) {
    double[] tons = columns.settledTons().clone();
    double cost = columns.settledCost();
    for (int group = 0; group < fractions.length; group++) {
      for (int column : columnGroups.get(group)) {
        double bought = fractions[group] * columns.tons(column);
        tons[columns.line(column)] += bought;
        cost += bought * columns.cost(column);
      }
    }
    return LpPoint.of(rows, tons, amounts, cost, duals, excess.at(tons));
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
      if (gap > NO_GAP * Units.TYPICAL * Units.TYPICAL * tonsUnit * costUnit) {
        refined.addAll(split(members, (int) (ALONE_IN_A_SPLIT * alone)));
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
      columnGroups.addAll(split(members, alone + rowGroups.all().size()));
    }
    for (int group = 0; group < fractions.length; group++) {
      if (fractions[group] > 0 && fractions[group] < 1) {
        columnGroups.addAll(Tiers.halves(solved.get(group), reducedCost));
      }
    }
  }

  private List<int[]> split(int[] members, int single) {
    return Tiers.split(
        members,
        reducedCost,
        single,
        rows.requirements().catalog().feedstocks().size(),
        column -> feedstockOf[column]);
  }
}
