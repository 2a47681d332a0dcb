package doorprice.equilibrium;

import doorprice.lp.Budget;
import doorprice.market.PurchaseMode;
import doorprice.purchase.Blend;
import doorprice.purchase.RefineryLp;
import doorprice.purchase.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * The Stackelberg equilibrium: branch and bound on boxes of price levels, lowest bound first. A
 * large box gets the strongest cut that {@link ColumnGeneration} can find, loses the levels that
 * the cuts rule out, and is split. A small one is searched point by point.
 */
public final class PriceSearch {
  /** Half the gap of 1e-6 that is promised, which leaves room for rounding. */
  public static final double GAP = 5e-7;

  private static final int INHERITED_CUTS = 30;

  /** Above this many open nodes times lines, nodes inherit no cuts or columns, to save memory. */
  private static final double MOST_OPEN_LINES = 1.5e6;

  /** A box of up to this many combinations is small. Under take-all a combination needs no LP. */
  private static final int SMALL_BOX = 8;

  private static final int SMALL_TAKE_ALL_BOX = 20_000;

  /** Filtering a small box is this much of an LP's work. */
  private static final double FILTER_WORK = 0.005;

  /** Prices by key, the tons then bought by line, and the bill. */
  public record Best(double[] prices, double[] tons, double cost) {
    /** The bill, raised by a share of its size. With docks and tipping fees it may be negative. */
    double costPlus(double share) {
      return cost * (1 + Math.signum(cost) * share);
    }
  }

  private record Node(
      Box box,
      List<Cut> cuts,
      ColumnGeneration.Start start,
      double bound,
      ProofNode proof,
      int number) {
    /** Adds a cut to those in force here, and to the proof. */
    void use(Cut cut, List<Cut> inForce) {
      inForce.add(cut);
      proof.cuts.add(cut.source());
    }
  }

  private final PriceProblem problem;
  private final double gap;
  private final Budget budget;
  private final Candidates candidates;
  private final CutPool pool;
  private final ProofNode root = new ProofNode();
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingInt(Node::number));
  private final double leastBill;
  private final double aboveEveryBill;

  private final double smallBox;

  private double unsettledBound = Double.POSITIVE_INFINITY;
  private int nodes;

  PriceSearch(
      PriceProblem problem, double gap, Budget budget, Candidates candidates, CutPool pool) {
    this.problem = problem;
    this.gap = gap;
    this.budget = budget;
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
    var context = new MasterLp.Context(problem, Math.abs(blend.cost()));
    List<MasterColumn> columns =
        problem.purchase() == PurchaseMode.PARTIAL ? columnsOf(levels, blend.tons()) : List.of();

    var start =
        new ColumnGeneration.Start(columns, blend.duals().rows(), blend.duals(), blend.duals());
    open.add(new Node(pool.box(), List.of(), start, leastBill, root, 0));
    do {
      explore(open.remove(), context);
      budget.report(candidates.best().map(Best::cost).orElse(Double.POSITIVE_INFINITY), bound());
    } while (!open.isEmpty() && open.element().bound < cutoff() && !budget.isSpent());

    boolean proved = bound() >= cutoff();
    double bound = proved && candidates.best().isEmpty() ? Double.POSITIVE_INFINITY : bound();
    return new Equilibrium(problem, candidates.best(), bound, proved, root);
  }

  private double cutoff() {
    Optional<Best> best = candidates.best();
    return best.isPresent() ? best.get().costPlus(-gap) : aboveEveryBill;
  }

  private double bound() {
    double bound = Math.min(cutoff(), unsettledBound);
    return open.isEmpty() ? bound : Math.min(bound, open.element().bound);
  }

  private void explore(Node node, MasterLp.Context context) {
    var cuts = new ArrayList<>(node.cuts);
    Box box = node.box.filter(cuts, cutoff());
    if (box == null) {
      return;
    }
    Cut known = pool.strongestOn(box, node.bound).orElse(null);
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
        known == null ? node.start : node.start.withStrongest(known.source().duals());
    relax(node, box, cuts, new ColumnGeneration(context, box, from).improve(cutoff(), budget));
  }

  /** Applies a box's strongest cut, tries the prices that its mix suggests, and splits the rest. */
  private void relax(Node node, Box box, List<Cut> cuts, ColumnGeneration.Result relaxed) {
    node.use(pool.add(relaxed.cut().source()), cuts);
    MasterLp.Mix mix = relaxed.mix();
    ColumnGeneration.Start start = relaxed.start();
    // Without a mix the cut still holds, but nothing says where to split the levels that it leaves.
    MixRounding rounding = mix == null ? null : new MixRounding(problem, mix, box);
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
    Box left = box.filter(cuts, cutoff());
    if (left != null) {
      branch(node, left, cuts, start, rounding == null ? left.halve() : rounding.split(left));
    }
  }

  private void branch(
      Node node, Box box, List<Cut> cuts, ColumnGeneration.Start start, Box.Split split) {
    node.proof.split = split;
    boolean crowded = (double) open.size() * problem.lines() > MOST_OPEN_LINES;
    List<Cut> inherited =
        crowded
            ? List.of()
            : List.copyOf(cuts.subList(Math.max(0, cuts.size() - INHERITED_CUTS), cuts.size()));
    ColumnGeneration.Start from = crowded ? start.withoutColumns() : start;
    for (boolean above : new boolean[] {false, true}) {
      var proof = new ProofNode();
      node.proof.sides.add(proof);
      Box side = box.side(split, above);
      if (side != null) {
        double bound = Math.max(node.bound, boundOf(side, cuts));
        open.add(new Node(side, inherited, from, bound, proof, ++nodes));
      }
    }
  }

  private static double boundOf(Box box, List<Cut> cuts) {
    return cuts.stream()
        .filter(cut -> cut.source().onCost())
        .mapToDouble(cut -> cut.least(box))
        .reduce(Double.NEGATIVE_INFINITY, Math::max);
  }

  /** Evaluates each combination in the part that no cut rules out, and cuts the whole box by it. */
  private void exhaust(Box whole, Box part, List<Cut> cuts, Node node) {
    budget.spend(FILTER_WORK, 0);
    Box box = part.filter(cuts, cutoff());
    if (box == null) {
      return;
    }
    if (budget.isSpent() && candidates.best().isPresent()) {
      leaveUnsettled(box, cuts, node);
      return;
    }
    if (box.combinations() > 1) {
      Box.Split split = box.halve();
      for (boolean above : new boolean[] {true, false}) {
        Box side = box.side(split, above);
        if (side != null) {
          exhaust(whole, side, cuts, node);
        }
      }
      return;
    }
    Cut.Source source = candidates.evaluate(box.corner(), gap / 10).cut();
    node.use(new Cut(problem, source, whole), cuts);
    if (box.filter(cuts, cutoff()) != null) {
      // Rounding kept the cut from being exact here, so the proved bound is lower.
      leaveUnsettled(box, cuts, node);
    }
  }

  private void leaveUnsettled(Box box, List<Cut> cuts, Node node) {
    unsettledBound = Math.min(unsettledBound, Math.max(node.bound, boundOf(box, cuts)));
  }

  private List<MasterColumn> columnsOf(int[] levels, double[] tons) {
    var columns = new ArrayList<MasterColumn>();
    for (int key = 0; key < levels.length; key++) {
      columns.add(MasterColumn.partOf(problem, key, levels[key], tons));
    }
    return columns;
  }
}
