package doorprice.equilibrium;

import doorprice.blend.Budget;
import doorprice.blend.DenseLp;
import doorprice.blend.Duals;
import doorprice.market.PurchaseMode;
import doorprice.risk.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The master of the {@link ColumnGeneration}: the cheapest mix of known columns, one unit for each
 * key, on the rows found to matter. It is posed in differences from each key's main column, which
 * keeps it accurate when the columns are nearly alike.
 */
final class MasterLp {
  private static final double COST_UNITS = 1e4;
  private static final double ROW_UNITS = 1e3;
  private static final int ROWS_ADDED_AT_ONCE = 3;
  private static final double CELLS_PER_UNIT = 3_000;
  private static final double MOST_WORK = 100;

  /** Columns and rows are forgotten after this many solves unused. */
  private static final int IDLE_SOLVES = 4;

  /** The columns in use and their weights, the mix's cost with penalties, and its duals. */
  record Mix(Map<MasterColumn, Double> weights, double value, Duals duals) {}

  /** What all the masters of one search share. */
  static final class Context {

    private final PriceProblem problem;
    private final double typicalBill;
    private final Map<Integer, double[]> coefficients = new HashMap<>();

    Context(PriceProblem problem, double typicalBill) {
      this.problem = problem;
      this.typicalBill = typicalBill > 0 ? typicalBill : 1;
    }

    private double[] coefficientsOf(int row) {
      return coefficients.computeIfAbsent(row, problem.rows()::coefficients);
    }
  }

  private final Context context;
  private final Rows rows;
  private final MasterColumn[] main;
  private final Map<MasterColumn, Integer> columnLastUsed = new LinkedHashMap<>();
  private final Map<Integer, List<MasterColumn>> columnsByKey = new HashMap<>();
  private final Map<Integer, Integer> rowLastUsed = new LinkedHashMap<>();
  private Duals lastDuals;
  private int solves;

  MasterLp(Context context, int[] startingRows, Duals startingDuals) {
    lastDuals = startingDuals;
    this.context = context;
    rows = context.problem.rows();
    main = new MasterColumn[context.problem.supply().keys()];
    for (int row : startingRows) {
      rowLastUsed.put(row, 0);
    }
  }

  /** Adds a column unless it is known. */
  boolean add(MasterColumn column) {
    List<MasterColumn> known = columnsByKey.computeIfAbsent(column.key(), key -> new ArrayList<>());
    known.retainAll(columnLastUsed.keySet());
    if (known.stream().anyMatch(column::sameAs)) {
      return false;
    }
    known.add(column);
    columnLastUsed.put(column, solves);
    main[column.key()] = main[column.key()] == null ? column : main[column.key()];
    return true;
  }

  List<MasterColumn> columns() {
    return List.copyOf(columnLastUsed.keySet());
  }

  int[] rows() {
    return rowLastUsed.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * Solves on the known rows, and takes in the rows that the mix violates for the next solve. Null
   * if the LP could not be solved.
   */
  @Nullable Mix solve(Budget budget) {
    for (int attempt = 0; ; attempt++) {
      Mix mix = solveOnKnownRows(budget);
      if (mix == null || !addViolatedRows(mix) || attempt == 1) {
        return mix;
      }
    }
  }

  private @Nullable Mix solveOnKnownRows(Budget budget) {
    columnLastUsed.values().removeIf(used -> used < solves - IDLE_SOLVES);
    rowLastUsed.values().removeIf(used -> used < solves - IDLE_SOLVES);
    solves++;
    List<MasterColumn> others = columns().stream().filter(p -> !p.equals(main[p.key()])).toList();
    int[] working = rows();
    DenseLp lp = differences(others, working);
    budget.spend(workOf(lp), 0);
    double costUnit = context.typicalBill / COST_UNITS;

    double[] guess = new double[lp.rows().length];
    for (int i = 0; i < working.length; i++) {
      guess[i] = lastDuals.at(working[i]) * rowUnit(working[i]) / costUnit;
    }
    DenseLp.Solution solution = lp.solve(guess).orElse(null);
    if (solution == null) {
      return null;
    }

    double value = lp.cost()[others.size()] * solution.values()[others.size()] * costUnit;
    var weights = new LinkedHashMap<MasterColumn, Double>();
    Arrays.stream(main).forEach(column -> weights.put(column, 1.0));
    for (int position = 0; position < others.size(); position++) {
      MasterColumn column = others.get(position);
      weights.put(column, solution.values()[position]);
      weights.merge(main[column.key()], -solution.values()[position], Double::sum);
    }
    weights.values().removeIf(weight -> weight < 1e-9);
    for (Map.Entry<MasterColumn, Double> used : weights.entrySet()) {
      MasterColumn column = used.getKey();
      value += used.getValue() * column.cost();
      columnLastUsed.put(column, solves);
      if (used.getValue() > weights.getOrDefault(main[column.key()], 0.0)) {
        main[column.key()] = column;
      }
    }
    var duals = new HashMap<Integer, Double>();
    for (int i = 0; i < working.length; i++) {

      if (solution.duals()[i] > 0) {
        duals.put(working[i], solution.duals()[i] * costUnit / rowUnit(working[i]));
        rowLastUsed.put(working[i], solves);
      }
    }
    lastDuals = Duals.of(duals);
    return new Mix(weights, value, lastDuals);
  }

  // Zones make the LP larger, and a limit on work must still be a limit on time.
  private double workOf(DenseLp lp) {
    double cells =
        context.problem.supply().hasZones() ? (double) lp.rows().length * lp.cost().length : 0;
    return Math.max(
        Budget.workOf(1, context.problem.lines()), Math.min(MOST_WORK, cells / CELLS_PER_UNIT));
  }

  private DenseLp differences(List<MasterColumn> others, int[] working) {
    int miss = others.size();
    double[] cost = new double[miss + 1];
    double[] upper = new double[miss + 1];
    int[] sumRows = sumRows(others);
    double[][] body =
        new double[working.length + Arrays.stream(sumRows).max().orElse(-1) + 1][miss + 1];
    double[] limits = new double[body.length];
    double[] penalties = new double[body.length];
    Arrays.fill(upper, 1);
    Arrays.fill(limits, 1);
    Arrays.fill(penalties, Double.POSITIVE_INFINITY);
    // One more column relaxes all the rows at once, at many typical bills for a whole row. Any such
    // price gives a valid bound.
    cost[miss] = 30 * COST_UNITS / ROW_UNITS;
    for (int position = 0; position < miss; position++) {
      MasterColumn column = others.get(position);
      cost[position] =
          (column.cost() - main[column.key()].cost()) / context.typicalBill * COST_UNITS;
      if (sumRows[column.key()] >= 0) {
        body[working.length + sumRows[column.key()]][position] = 1;
      }
    }
    for (int i = 0; i < working.length; i++) {
      Integer row = working[i];
      double[] coefficients = context.coefficientsOf(row);
      double unit = rowUnit(working[i]);
      limits[i] = rows.limit(working[i]) / unit;
      double[] base = new double[main.length];
      for (int key = 0; key < main.length; key++) {
        base[key] = main[key].activity(row, coefficients);
        limits[i] -= base[key] / unit;
      }
      for (int position = 0; position < miss; position++) {
        MasterColumn column = others.get(position);
        body[i][position] = (column.activity(row, coefficients) - base[column.key()]) / unit;
      }
      body[i][miss] = -1;
      upper[miss] = Math.max(upper[miss], 1 - limits[i]);
    }
    return new DenseLp(cost, upper, body, limits, penalties);
  }

  /**
   * By key, the number of the row that limits its columns' weights to 1, or -1. A lone column's
   * bound does that, which among many keys saves most of the rows. With no zones every key has a
   * row, so that stored games repeat.
   */
  private int[] sumRows(List<MasterColumn> others) {
    int[] columns = new int[main.length];
    others.forEach(column -> columns[column.key()]++);
    int[] sumRows = new int[main.length];
    for (int key = 0, next = 0; key < main.length; key++) {
      sumRows[key] = columns[key] > 1 || !context.problem.supply().hasZones() ? next++ : -1;
    }
    return sumRows;
  }

  private double rowUnit(int row) {
    return rows.scale(rows.requirement(row)) / ROW_UNITS;
  }

  private boolean addViolatedRows(Mix mix) {
    double[] tons = new double[context.problem.lines()];
    mix.weights.forEach((column, weight) -> column.addTo(tons, weight));
    int known = rowLastUsed.size();
    double[] excess = rows.excess(tons);
    rows.worstViolated(excess, rowLastUsed.keySet(), ROWS_ADDED_AT_ONCE)
        .forEach(row -> rowLastUsed.put(row, solves));
    if (rows.isCurved() && rows.tighten(safest(mix, tons))) {
      IntStream.range(excess.length, rows.size()).forEach(row -> rowLastUsed.put(row, solves));
    }
    return rowLastUsed.size() > known;
  }

  /** The mix's tons, spread as safely as its levels' offers allow. */
  private double[] safest(Mix mix, double[] tons) {
    if (context.problem.purchase() == PurchaseMode.TAKE_ALL) {
      return tons;
    }
    var buying = new LinkedHashMap<>(mix.weights);
    buying.keySet().removeIf(column -> column.totalTons() == 0);
    double[] total = new double[main.length];
    buying.forEach((column, weight) -> total[column.key()] += weight);
    double[] offers = new double[tons.length];
    buying.forEach(
        (column, weight) ->
            context
                .problem
                .supply()
                .addOffers(column.key(), column.level(), weight / total[column.key()], offers));
    return rows.safest(tons, offers);
  }
}
