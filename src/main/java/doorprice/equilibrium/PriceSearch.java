package doorprice.equilibrium;

import static java.util.Objects.requireNonNull;

import doorprice.lp.Budget;
import doorprice.market.PurchaseMode;
import doorprice.purchase.Blend;
import doorprice.purchase.RefineryLp;
import doorprice.purchase.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The Stackelberg equilibrium: a search of boxes, in which a large one gets the strongest cut that
 * {@link ColumnGeneration} can find.
 */
public final class PriceSearch extends BoxSearch<ColumnGeneration.Start> {
  /** Half the gap of 1e-6 that is promised, which leaves room for rounding. */
  public static final double GAP = 5e-7;

  /** Under take-all a combination needs no LP. */
  private static final int SMALL_TAKE_ALL_BOX = 20_000;

  /** Prices by key, the tons then bought by line, and the bill. */
  public record Best(double[] prices, double[] tons, double cost) {
    /** The bill, raised by a share of its size. With docks and tipping fees it may be negative. */
    double costPlus(double share) {
      return cost * (1 + Math.signum(cost) * share);
    }
  }

  private final PriceProblem problem;
  private final double gap;

  private final Candidates candidates;
  private final CutPool pool;
  private final double leastBill;
  private final double aboveEveryBill;

  private final double smallBox;

  private MasterLp.@Nullable Context context;

  PriceSearch(
      PriceProblem problem, double gap, Budget budget, Candidates candidates, CutPool pool) {
    super(budget, problem.lines());
    this.problem = problem;
    this.gap = gap;

    this.pool = pool;
    this.candidates = candidates;
    LevelTable supply = problem.supply();
    int[] top = supply.levelsAtShare(1);
    leastBill = problem.leastBill();
    aboveEveryBill = 1 + 1.01 * (problem.bill(supply.prices(top), supply.offers(top)) - leastBill);
    smallBox = problem.purchase() == PurchaseMode.PARTIAL ? SMALL_BOX : SMALL_TAKE_ALL_BOX;
  }

  /** Searches until the relative gap is closed or the budget is spent. */
  public static Equilibrium solve(PriceProblem problem, double gap, Budget budget) {
    var pool = new CutPool(problem, List.of());
    RefineryLp lp = RefineryLp.forProof(problem.rows(), Terms.strict(PurchaseMode.PARTIAL));
    var candidates = new Candidates(problem, budget, lp, pool);
    return new PriceSearch(problem, gap, budget, candidates, pool).solve(List.of());
  }

  /** The hints are door prices that were good in similar problems. */
  Equilibrium solve(List<double[]> hints) {
    return StartingLevels.find(problem.supply(), candidates, hints)
        .map(first -> run(first.levels(), first.blend()))
        .orElseGet(
            () -> new Equilibrium(problem, Optional.empty(), Double.POSITIVE_INFINITY, true, root));
  }

  private Equilibrium run(int[] levels, Blend blend) {
    context = new MasterLp.Context(problem, Math.abs(blend.cost()));
    List<MasterColumn> columns =
        problem.purchase() == PurchaseMode.PARTIAL ? columnsOf(levels, blend.tons()) : List.of();

    var start =
        new ColumnGeneration.Start(columns, blend.duals().rows(), blend.duals(), blend.duals());
    boolean proved = search(pool.box(), start, leastBill);
    double bound = proved && candidates.best().isEmpty() ? Double.POSITIVE_INFINITY : bound();
    return new Equilibrium(problem, candidates.best(), bound, proved, root);
  }

  @Override
  double bestCost() {
    return candidates.bestCost();
  }

  @Override
  double cutoff() {
    Optional<Best> best = candidates.best();
    return best.isPresent() ? best.get().costPlus(-gap) : aboveEveryBill;
  }

  @Override
  void explore(Node<ColumnGeneration.Start> node, Box filtered, List<Cut> cuts) {
    Box box = filtered;
    Cut known = pool.strongestOn(box, node.bound()).orElse(null);
    if (known != null) {
      node.use(known, cuts);
      box = box.filter(cuts, cutoff());
    }
    if (box == null) {
      return;
    }
    if (box.combinations() <= smallBox) {
      exhaust(box, box, cuts, node);
      return;
    }
    ColumnGeneration.Start from =
        known == null ? node.start() : node.start().withStrongest(known.source().duals());
    relax(
        node,
        box,
        cuts,
        new ColumnGeneration(requireNonNull(context), box, from).improve(cutoff(), budget));
  }

  /** Applies a box's strongest cut, tries the prices that its mix suggests, and splits the rest. */
  private void relax(
      Node<ColumnGeneration.Start> node, Box box, List<Cut> cuts, ColumnGeneration.Result relaxed) {
    node.use(pool.add(relaxed.cut().source()), cuts);
    MasterLp.Mix mix = relaxed.mix();
    ColumnGeneration.Start start = relaxed.start();
    MixRounding rounding = mix == null ? null : new MixRounding(problem, mix.weights(), box);
    if (rounding != null) {
      int[] rounded = rounding.up();
      candidates.searchNear(rounded, box, relaxed.cut());
      if (Box.of(rounded).filter(cuts, cutoff()) != null) {
        double within =
            Math.min(Candidates.ROUGH_GAP, Math.abs(1 - relaxed.cut().least(box) / cutoff()) / 10);
        Candidates.Evaluation tried = candidates.evaluate(rounded, within);
        node.use(pool.add(tried.cut()), cuts);
        start.columns().addAll(columnsOf(rounded, tried.tons()));
      }
    }
    branch(node, box, cuts, start, rounding);
  }

  @Override
  Cut evaluate(int[] levels, Box box) {
    return new Cut(problem, candidates.evaluate(levels, gap / 10).cut(), box);
  }

  @Override
  ColumnGeneration.Start withoutColumns(ColumnGeneration.Start start) {
    return start.withoutColumns();
  }

  private List<MasterColumn> columnsOf(int[] levels, double[] tons) {
    var columns = new ArrayList<MasterColumn>();
    for (int key = 0; key < levels.length; key++) {
      columns.add(MasterColumn.partOf(problem, key, levels[key], tons));
    }
    return columns;
  }
}
