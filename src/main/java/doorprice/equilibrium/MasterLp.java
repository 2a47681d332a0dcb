package doorprice.equilibrium;

import doorprice.lp.Budget;
import doorprice.lp.DenseLp;
import doorprice.lp.LpSolver;
import doorprice.market.PurchaseMode;
import doorprice.purchase.Duals;
import doorprice.purchase.RemedyColumns;
import doorprice.risk.Requirement;
import doorprice.risk.Rows;
import doorprice.support.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The master of the {@link ColumnGeneration}: the cheapest mix of known columns, one unit for each
 * key, on the rows found to matter. Each solve starts at the basis of the last. It is posed in
 * differences from each key's main column, which keeps it accurate when the columns are nearly
 * alike.
 */
final class MasterLp {
  private static final double COST_UNITS = 1e4;
  private static final double ROW_UNITS = 1e3;

  /** A step starts near its answer, so it counts as this much of an LP. */
  private static final double STEP_WORK = 0.5;

  private static final double CELLS_PER_UNIT = 8_000;
  private static final double MOST_WORK = 100;

  /**
   * In one step a column's weight may double, and grow by this much more. The dual simplex first
   * takes all of a new column, and needs fewer pivots to recover if that is little.
   */
  private static final double FIRST_WEIGHT = 0.1;

  /** A column is forgotten after this many steps unused, and a row after that many. */
  private static final int COLUMN_PATIENCE = 6;

  private static final int ROW_PATIENCE = 4;

  /** The columns in use and their weights, the remedies, the cost with penalties, and the duals. */
  record Mix(Map<MasterColumn, Double> weights, double[] remedies, double value, Duals duals) {}

  /** What all the masters of one search share. */
  record Context(PriceProblem problem, double typicalBill, MasterRows rows) {
    Context(PriceProblem problem, double bill) {
      this(problem, bill > 0 ? bill : 1, new MasterRows(problem.rows()));
    }
  }

  /** A column, and how it differs from the first of its key. */
  private static final class Column {
    private final MasterColumn purchase;
    private final MasterColumn.Lots difference;
    private final int slot;
    private int lastUsed;
    private double weight;

    Column(MasterColumn purchase, MasterColumn first, int slot) {
      this.purchase = purchase;
      this.slot = slot;
      difference = purchase.minus(first);
    }
  }

  /** A row in the LP's units, less what the first columns put in it. */
  private final class Row {
    private final Requirement requirement;
    private final double[] coefficients;
    private final double unit;
    private final double limit;
    private double[] activityBySlot = new double[slots + 32];
    private double dual;
    private int lastUsed = steps;

    Row(int number) {
      coefficients = context.rows.coefficients(number);
      requirement = rows.requirement(number);
      unit = requirement.scale() / ROW_UNITS;
      limit = (rows.limit(number) - Vectors.dot(coefficients, firstTons)) / unit;
      for (Column column : columns) {
        add(column);
      }
    }

    void add(Column column) {
      if (column.slot == activityBySlot.length) {
        activityBySlot = Arrays.copyOf(activityBySlot, 2 * column.slot);
      }
      activityBySlot[column.slot] = column.difference.activity(coefficients) / unit;
    }
  }

  private final Context context;
  private final Rows rows;
  private final double costUnit;
  private final RemedyColumns remedies;
  private final MasterColumn[] first;
  private final double[] firstTons;
  private final Column[] main;
  private final List<Column> columns = new ArrayList<>();
  private final Map<Integer, Row> working = new LinkedHashMap<>();
  private int slots;

  // The solves that have changed the value.
  private int steps;
  private double lastValue;

  /** Starts at the basis that has these duals. Every key needs a starting column. */
  MasterLp(Context context, List<MasterColumn> startingColumns, int[] startingRows, Duals duals) {
    this.context = context;
    rows = context.problem.rows();
    costUnit = context.typicalBill / COST_UNITS;
    remedies = new RemedyColumns(rows.requirements(), ROW_UNITS, costUnit);
    first = new MasterColumn[context.problem.supply().keys()];
    main = new Column[first.length];
    firstTons = new double[context.problem.lines()];
    for (MasterColumn column : startingColumns) {
      if (first[column.key()] == null) {
        first[column.key()] = column;
        column.lots().addTo(firstTons, 1);
        main[column.key()] = append(column);
      } else {
        add(column);
      }
    }
    for (int number : startingRows) {
      var row = new Row(number);
      row.dual = duals.at(number) * row.unit / costUnit;
      working.put(number, row);
    }
  }

  /** Adds a column unless it is known. */
  boolean add(MasterColumn purchase) {
    for (Column known : columns) {
      if (known.purchase.sameAs(purchase)) {
        return false;
      }
    }
    append(purchase);
    return true;
  }

  private Column append(MasterColumn purchase) {
    var column = new Column(purchase, first[purchase.key()], slots++);
    column.lastUsed = steps;
    columns.add(column);
    for (Row row : working.values()) {
      row.add(column);
    }
    return column;
  }

  /** Those last used or added. The main ones come first. */
  List<MasterColumn> columns() {
    var all = new ArrayList<MasterColumn>();
    for (Column column : main) {
      all.add(column.purchase);
    }
    for (Column column : others()) {
      if (column.lastUsed >= steps - 1) {
        all.add(column.purchase);
      }
    }
    return all;
  }

  int[] rows() {
    return working.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  Duals duals() {
    int[] numbers = new int[working.size()];
    double[] values = new double[numbers.length];
    int next = 0;
    for (Map.Entry<Integer, Row> row : working.entrySet()) {
      numbers[next] = row.getKey();
      values[next++] = row.getValue().dual * costUnit / row.getValue().unit;
    }
    return Duals.of(numbers, values).withinRemedyPrices(rows);
  }

  /** Solves on the known rows; null if the LP could not be solved. */
  @Nullable Mix solve(Budget budget) {
    columns.removeIf(column -> column.lastUsed < steps - COLUMN_PATIENCE);
    working.values().removeIf(row -> row.lastUsed < steps - ROW_PATIENCE);

    List<Column> others = others();
    Row[] known = working.values().toArray(new Row[0]);
    DenseLp lp = differences(others, known);
    budget.spend(workOf(lp), 0);

    double[] guess = new double[lp.limits().length];
    for (int i = 0; i < known.length; i++) {
      guess[i] = known[i].dual;
    }
    DenseLp.Solution solution = LpSolver.WARM_START.solve(lp, guess).orElse(null);
    if (solution == null) {
      return null;
    }
    for (int i = 0; i < known.length; i++) {
      known[i].dual = solution.duals()[i];
      known[i].lastUsed = known[i].dual > 0 ? steps : known[i].lastUsed;
    }
    return mixOf(
        others,
        solution.values(),
        remedies.amountsIn(solution),
        lp.cost()[others.size()] * solution.values()[others.size()] * costUnit);
  }

  private List<Column> others() {
    var others = new ArrayList<Column>(columns.size());
    for (Column column : columns) {
      if (!column.equals(main[column.purchase.key()])) {
        others.add(column);
      }
    }
    return others;
  }

  private Mix mixOf(List<Column> others, double[] values, double[] amounts, double penalty) {
    for (Column column : main) {
      column.weight = 1;
    }
    for (int position = 0; position < others.size(); position++) {
      Column column = others.get(position);
      column.weight = values[position];
      main[column.purchase.key()].weight -= column.weight;
    }
    double value = penalty + rows.requirements().costOfRemedies(amounts);
    var weights = new LinkedHashMap<MasterColumn, Double>();
    for (Column column : columns) {
      if (column.weight >= 1e-9) {
        int key = column.purchase.key();
        weights.put(column.purchase, column.weight);
        value += column.weight * column.purchase.cost();
        column.lastUsed = steps;
        main[key] = column.weight > main[key].weight ? column : main[key];
      }
    }
    // Dropping columns and rows while the value is unchanged could make the method cycle.
    steps += Math.abs(value - lastValue) > 1e-10 * context.typicalBill ? 1 : 0;
    lastValue = value;
    return new Mix(weights, amounts, value, duals());
  }

  // Zones make the LP larger, and a limit on work must still be a limit on time.
  private double workOf(DenseLp lp) {
    double cells =
        context.problem.supply().hasZones() ? (double) lp.limits().length * lp.cost().length : 0;
    return Math.max(
        Budget.workOf(STEP_WORK, context.problem.lines()),
        Math.min(MOST_WORK, cells / CELLS_PER_UNIT));
  }

  private DenseLp differences(List<Column> others, Row[] known) {
    int miss = others.size();
    double[] cost = new double[miss + 1];
    double[] upper = new double[miss + 1];
    int[] sumRows = new int[main.length];
    double[][] body = new double[known.length + numberSumRows(others, sumRows)][miss + 1];
    double[] limits = new double[body.length];
    double[] penalties = new double[body.length];
    upper[miss] = 1;
    Arrays.fill(limits, 1);
    Arrays.fill(penalties, Double.POSITIVE_INFINITY);
    // One more column relaxes all the rows at once, so that the LP is always feasible. It is dear,
    // but the bound is valid at any price.
    cost[miss] = 30 * COST_UNITS / ROW_UNITS + 3 * remedies.highestCost();
    int[] slot = new int[miss];
    int[] mainSlot = new int[miss];
    for (int position = 0; position < miss; position++) {
      Column column = others.get(position);
      int key = column.purchase.key();
      slot[position] = column.slot;
      upper[position] = steps == 0 ? 1 : Math.min(1, 2 * column.weight + FIRST_WEIGHT);
      mainSlot[position] = main[key].slot;
      cost[position] = (column.purchase.cost() - main[key].purchase.cost()) / costUnit;
      if (sumRows[key] >= 0) {
        body[known.length + sumRows[key]][position] = 1;
      }
    }
    for (int i = 0; i < known.length; i++) {
      limits[i] = fill(body[i], known[i], slot, mainSlot);
      upper[miss] = Math.max(upper[miss], 1 - limits[i]);
    }
    double mostTons = 0;
    for (Column column : columns) {
      mostTons += column.purchase.totalTons();
    }
    return remedies.addedTo(
        new DenseLp(cost, upper, body, limits, penalties),
        row -> row < known.length ? known[row].requirement : null,
        mostTons);
  }

  /** Writes a row's coefficients, and returns its limit. */
  private double fill(double[] body, Row row, int[] slot, int[] mainSlot) {
    double[] activity = row.activityBySlot;
    for (int position = 0; position < slot.length; position++) {
      body[position] = activity[slot[position]] - activity[mainSlot[position]];
    }
    body[slot.length] = -1;
    double limit = row.limit;
    for (Column column : main) {
      limit -= activity[column.slot];
    }
    return limit;
  }

  /**
   * Sets, by key, the number of the row that limits its columns' weights to 1, or -1; returns how
   * many there are. A lone column's bound does that, which among many keys saves most of the rows.
   */
  private static int numberSumRows(List<Column> others, int[] sumRows) {
    for (Column column : others) {
      sumRows[column.purchase.key()]++;
    }
    int count = 0;
    for (int key = 0; key < sumRows.length; key++) {
      sumRows[key] = sumRows[key] > 1 ? count++ : -1;
    }
    return count;
  }

  /** Takes in rows that the last solve's mix violates; says if there were any. */
  boolean addViolatedRows(Mix mix) {
    double[] tons = firstTons.clone();
    for (Column column : columns) {
      if (column.weight >= 1e-9) {
        column.difference.addTo(tons, column.weight);
      }
    }
    int size = rows.size();
    List<Integer> added = context.rows.violatedBy(tons, mix.remedies, working.keySet());
    if (rows.isCurved() && rows.tighten(safest(mix), mix.remedies)) {
      IntStream.range(size, rows.size()).forEach(added::add);
    }
    for (int number : added) {
      working.put(number, new Row(number));
    }
    return !added.isEmpty();
  }

  /** The mix's tons, spread as safely as its levels' offers allow. */
  private double[] safest(Mix mix) {
    // Summed afresh, as differences could leave a line a little below 0.
    double[] tons = new double[firstTons.length];
    mix.weights.forEach((column, weight) -> column.lots().addTo(tons, weight));
    if (context.problem.purchase() == PurchaseMode.TAKE_ALL) {
      return tons;
    }
    var buying = new LinkedHashMap<>(mix.weights);
    buying.keySet().removeIf(column -> column.totalTons() == 0);
    double[] total = new double[main.length];
    buying.forEach((column, weight) -> total[column.key()] += weight);
    double[] offers = new double[tons.length];
    LevelTable supply = context.problem.supply();
    buying.forEach(
        (column, weight) ->
            supply.addOffers(column.key(), column.level(), weight / total[column.key()], offers));
    return rows.safest(tons, offers);
  }
}
