package doorprice.lp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;
import org.ojalgo.structure.Mutate2D;

/** Solves a {@link DenseLp} with ojAlgo, which builds each one afresh. */
final class OjAlgoSimplex {
  /** A way to solve. ojAlgo's tolerances are absolute, so scaling the costs changes its answer. */
  private record Attempt(boolean fromGuess, boolean revised, double costFactor) {}

  private static final List<Attempt> ATTEMPTS =
      List.of(
          new Attempt(true, false, 1),
          new Attempt(false, false, 1),
          new Attempt(false, true, 1),
          new Attempt(false, false, 0x1p-6));

  private static final Attempt FOR_TINY_COSTS = new Attempt(false, false, 0x1p20);

  static {
    OjAlgo.silence();
  }

  private final DenseLp lp;
  private final double[] cost;
  private final double[][] rows;
  private final double[] penalties;

  OjAlgoSimplex(DenseLp lp) {
    this.lp = lp;
    cost = lp.cost();
    rows = new double[lp.limits().length][];
    Arrays.setAll(rows, lp.body()::row);
    penalties = lp.penalties();
  }

  /** Tries one way after another; empty if no answer passes the check of its duality gap. */
  Optional<DenseLp.Solution> solve(double[] guess) {
    DenseLp.Solution best = null;
    double leastError = Double.POSITIVE_INFINITY;
    // An answer near 0 can pass with a large relative gap. It is kept while the other ways are
    // tried.
    for (int next = 0; next < ATTEMPTS.size() && leastError > DenseLp.TRUSTED_ERROR; next++) {
      DenseLp.Solution solution = run(ATTEMPTS.get(next), guess);
      DenseLp.Gap gap = solution == null ? null : lp.gapOf(solution);
      if (gap != null && gap.passes() && gap.relative() < leastError) {
        best = solution;
        leastError = gap.relative();
      }
    }
    return best != null
        ? Optional.of(best)
        : Optional.ofNullable(run(FOR_TINY_COSTS, guess)).filter(last -> lp.gapOf(last).passes());
  }

  /**
   * ojAlgo's dual simplex always starts from duals of 0. So a row with a guess becomes an equality
   * with a slack of its own, and the guess is folded into the costs: the same LP, with the origin
   * of the duals moved there.
   */
  private DenseLp.@Nullable Solution run(Attempt attempt, double[] guess) {
    double costFactor = attempt.costFactor;
    double[] start = new double[rows.length];
    Arrays.setAll(start, row -> attempt.fromGuess ? DenseLp.clamp(guess[row], penalties[row]) : 0);
    int columns = cost.length;
    if (rows.length == 0) {
      double[] values = new double[columns];
      Arrays.setAll(values, column -> cost[column] < 0 ? lp.upper()[column] : 0);
      return new DenseLp.Solution(values, new double[0]);
    }
    // ojAlgo numbers the inequalities first.
    int[] order = new int[rows.length];
    int plain = 0;
    for (int row = 0, last = rows.length; row < rows.length; row++) {
      order[start[row] > 0 ? --last : plain++] = row;
    }
    LinearSolver.Builder builder = builder(start, order, plain, costFactor);
    var options = new Optimisation.Options();
    options.sparse = attempt.revised;
    options.iterations_abort = 50 * builder.countVariables();
    Optimisation.Result result = builder.build(options).solve();
    Optional<Access1D<?>> multipliers = result.getDualSolution().map(Supplier::get);
    if (!result.getState().isOptimal() || multipliers.isEmpty()) {
      return null;
    }
    double[] values = new double[columns];
    double[] duals = new double[rows.length];
    Arrays.setAll(values, column -> DenseLp.clamp(result.doubleValue(column), lp.upper()[column]));
    for (int i = 0; i < order.length; i++) {
      int row = order[i];
      double dual = start[row] + multipliers.get().doubleValue(i) / costFactor;
      duals[row] = dual < 1e-12 * start[row] ? 0 : DenseLp.clamp(dual, penalties[row]);
    }
    return new DenseLp.Solution(values, duals);
  }

  private LinearSolver.Builder builder(double[] start, int[] order, int plain, double costFactor) {
    int soft = (int) Arrays.stream(penalties).filter(Double::isFinite).count();
    double[] objective = Arrays.copyOf(cost, cost.length + soft + rows.length - plain);
    double[] bounds = Arrays.copyOf(lp.upper(), objective.length);
    Arrays.fill(bounds, cost.length, bounds.length, Double.POSITIVE_INFINITY);
    double[][] body = new double[rows.length][];
    double[] ordered = new double[rows.length];
    int extra = cost.length;
    for (int i = 0; i < order.length; i++) {
      int row = order[i];
      ordered[i] = lp.limits()[row];
      body[i] = Arrays.copyOf(rows[row], objective.length);
      if (Double.isFinite(penalties[row])) {
        body[i][extra] = -1;
        objective[extra++] = penalties[row] - start[row];
      }
      if (i >= plain) {
        body[i][extra] = 1;
        objective[extra++] = start[row];
        for (int column = 0; column < cost.length; column++) {
          objective[column] += start[row] * rows[row][column];
        }
      }
    }
    Arrays.setAll(objective, column -> objective[column] * costFactor);
    LinearSolver.Builder builder = LinearSolver.newBuilder(objective);
    if (plain > 0) {
      fill(builder.inequalities(Arrays.copyOf(ordered, plain)), body, 0, plain);
    }
    if (plain < order.length) {
      fill(
          builder.equalities(Arrays.copyOfRange(ordered, plain, order.length)),
          body,
          plain,
          order.length);
    }
    return builder.lower(0.0).upper(bounds);
  }

  private static void fill(Mutate2D target, double[][] body, int from, int to) {
    for (int row = from; row < to; row++) {
      for (int column = 0; column < body[row].length; column++) {
        if (body[row][column] != 0) {
          target.set(row - from, column, body[row][column]);
        }
      }
    }
  }
}
