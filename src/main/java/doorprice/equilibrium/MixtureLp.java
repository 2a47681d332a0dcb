package doorprice.equilibrium;

import doorprice.blend.Budget;
import doorprice.blend.DenseLp;
import doorprice.blend.Duals;
import doorprice.market.PurchaseMode;
import doorprice.risk.Rows;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The master of the {@link Mixture}: the cheapest mix of known plans, one unit for each feedstock,
 * on the rows found to matter. It is posed in differences from each feedstock's main plan, which
 * keeps it accurate when the plans are nearly alike.
 */
final class MixtureLp {
  private static final double COST_UNITS = 1e4;
  private static final double ROW_UNITS = 1e3;
  private static final int ROWS_ADDED_AT_ONCE = 3;

  /** Plans and rows are forgotten after this many solves unused. */
  private static final int IDLE_SOLVES = 4;

  /** The plans in use and their weights, the mix's cost with penalties, and its duals. */
  record Mix(Map<Plan, Double> weights, double value, Duals duals) {}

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
      return coefficients.computeIfAbsent(
          row, key -> problem.rows().combine(new int[] {row}, new double[] {1}));
    }
  }

  private final Context context;
  private final Rows rows;
  private final Plan[] main;
  private final Map<Plan, Integer> planLastUsed = new LinkedHashMap<>();
  private final Map<Integer, Integer> rowLastUsed = new LinkedHashMap<>();
  private Duals lastDuals;
  private int solves;

  MixtureLp(Context context, int[] startingRows, Duals startingDuals) {
    lastDuals = startingDuals;
    this.context = context;
    rows = context.problem.rows();
    main = new Plan[context.problem.supply().feedstocks()];
    for (int row : startingRows) {
      rowLastUsed.put(row, 0);
    }
  }

  /** Adds a plan unless it is known. */
  boolean add(Plan plan) {
    for (Plan known : planLastUsed.keySet()) {
      if (known.sameAs(plan)) {
        return false;
      }
    }
    planLastUsed.put(plan, solves);
    main[plan.feedstock()] = main[plan.feedstock()] == null ? plan : main[plan.feedstock()];
    return true;
  }

  List<Plan> plans() {
    return List.copyOf(planLastUsed.keySet());
  }

  int[] rows() {
    return rowLastUsed.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  /** Solves on the known rows, and takes in the rows that the mix violates for the next solve. */
  Mix solve(Budget budget) {
    for (int attempt = 0; ; attempt++) {
      budget.spend(1, context.problem.lines());
      Mix mix = solveOnKnownRows();
      if (!addViolatedRows(mix) || attempt == 1) {
        return mix;
      }
    }
  }

  private Mix solveOnKnownRows() {
    planLastUsed.values().removeIf(used -> used < solves - IDLE_SOLVES);
    rowLastUsed.values().removeIf(used -> used < solves - IDLE_SOLVES);
    solves++;
    List<Plan> others = plans().stream().filter(p -> !p.equals(main[p.feedstock()])).toList();
    int[] working = rows();
    DenseLp lp = differences(others, working);
    double costUnit = context.typicalBill / COST_UNITS;

    double[] guess = new double[lp.rows().length];
    for (int i = 0; i < working.length; i++) {
      guess[i] = lastDuals.at(working[i]) * rowUnit(working[i]) / costUnit;
    }
    DenseLp.Solution solution = lp.solve(guess);

    double value = lp.cost()[others.size()] * solution.values()[others.size()] * costUnit;
    var weights = new LinkedHashMap<Plan, Double>();
    Arrays.stream(main).forEach(plan -> weights.put(plan, 1.0));
    for (int column = 0; column < others.size(); column++) {
      Plan plan = others.get(column);
      weights.put(plan, solution.values()[column]);
      weights.merge(main[plan.feedstock()], -solution.values()[column], Double::sum);
    }
    weights.values().removeIf(weight -> weight < 1e-9);
    for (Map.Entry<Plan, Double> used : weights.entrySet()) {
      Plan plan = used.getKey();
      value += used.getValue() * plan.cost();
      planLastUsed.put(plan, solves);
      if (used.getValue() > weights.getOrDefault(main[plan.feedstock()], 0.0)) {
        main[plan.feedstock()] = plan;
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

  private DenseLp differences(List<Plan> others, int[] working) {
    int miss = others.size();
    double[] cost = new double[miss + 1];
    double[] upper = new double[miss + 1];
    double[][] body = new double[working.length + main.length][miss + 1];
    double[] limits = new double[body.length];
    double[] penalties = new double[body.length];
    Arrays.fill(upper, 1);
    Arrays.fill(limits, 1);
    Arrays.fill(penalties, Double.POSITIVE_INFINITY);
    // One more column relaxes all the rows at once, at many typical bills for a whole row. Any such
    // price gives a valid bound.
    cost[miss] = 30 * COST_UNITS / ROW_UNITS;
    for (int column = 0; column < miss; column++) {
      Plan plan = others.get(column);
      cost[column] =
          (plan.cost() - main[plan.feedstock()].cost()) / context.typicalBill * COST_UNITS;
      body[working.length + plan.feedstock()][column] = 1;
    }
    for (int i = 0; i < working.length; i++) {
      Integer row = working[i];
      double[] coefficients = context.coefficientsOf(row);
      double unit = rowUnit(working[i]);
      limits[i] = rows.limit(working[i]) / unit;
      double[] base = new double[main.length];
      for (int own = 0; own < main.length; own++) {
        base[own] = main[own].activity(row, coefficients);
        limits[i] -= base[own] / unit;
      }
      for (int column = 0; column < miss; column++) {
        Plan plan = others.get(column);
        body[i][column] = (plan.activity(row, coefficients) - base[plan.feedstock()]) / unit;
      }
      body[i][miss] = -1;
      upper[miss] = Math.max(upper[miss], 1 - limits[i]);
    }
    return new DenseLp(cost, upper, body, limits, penalties);
  }

  private double rowUnit(int row) {
    return rows.scale(rows.requirement(row)) / ROW_UNITS;
  }

  private boolean addViolatedRows(Mix mix) {
    double[] tons = new double[context.problem.lines()];
    mix.weights.forEach((plan, weight) -> plan.addTo(tons, weight));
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
    buying.keySet().removeIf(plan -> plan.totalTons() == 0);
    double[] total = new double[main.length];
    buying.forEach((plan, weight) -> total[plan.feedstock()] += weight);
    double[] offers = new double[tons.length];
    buying.forEach(
        (plan, weight) ->
            context
                .problem
                .supply()
                .addOffers(
                    plan.feedstock(), plan.level(), weight / total[plan.feedstock()], offers));
    return rows.safest(tons, offers);
  }
}
