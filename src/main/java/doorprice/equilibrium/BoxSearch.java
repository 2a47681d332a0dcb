package doorprice.equilibrium;

import doorprice.lp.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on boxes of price levels, lowest bound first. A box loses the levels that its
 * cuts rule out, and is split. A small one is searched point by point.
 *
 * @param <S> what a box's relaxation leaves for its parts to start from
 */
abstract class BoxSearch<S> {
  /** A box of up to this many combinations is small, if each takes an LP. */
  static final int SMALL_BOX = 8;

  private static final int INHERITED_CUTS = 30;

  /** Above this many open nodes times lines, nodes inherit no cuts or columns, to save memory. */
  private static final double MOST_OPEN_LINES = 1.5e6;

  /** Filtering a small box is this much of an LP's work. */
  private static final double FILTER_WORK = 0.005;

  record Node<S>(Box box, List<Cut> cuts, S start, double bound, ProofNode proof, int number) {
    /** Adds a cut to those in force here, and to the proof. */
    void use(Cut cut, List<Cut> inForce) {
      inForce.add(cut);
      proof.cuts.add(cut.source());
    }
  }

  final Budget budget;
  final ProofNode root = new ProofNode();

  private final double lines;
  private final PriorityQueue<Node<S>> open =
      new PriorityQueue<>(
          Comparator.<Node<S>>comparingDouble(Node::bound).thenComparingInt(Node::number));
  private double unsettledBound = Double.POSITIVE_INFINITY;
  private int nodes;

  BoxSearch(Budget budget, double lines) {
    this.budget = budget;
    this.lines = lines;
  }

  /** That of the best prices so far; infinite if there are none. */
  abstract double bestCost();

  /** Prices that cost this much are of no interest. */
  abstract double cutoff();

  /** Ends in {@link #branch} or {@link #exhaust}, unless further cuts rule out the box. */
  abstract void explore(Node<S> node, Box box, List<Cut> cuts);

  /** Tries these levels, and gives the cut that is exact there, tabulated on a box. */
  abstract Cut evaluate(int[] levels, Box box);

  abstract S withoutColumns(S start);

  /** Searches until the gap is closed or the budget is spent, and says if the first. */
  final boolean search(Box whole, S start, double leastCost) {
    open.add(new Node<>(whole, List.of(), start, leastCost, root, 0));
    do {
      Node<S> node = open.remove();
      var cuts = new ArrayList<>(node.cuts);
      Box box = node.box.filter(cuts, cutoff());
      if (box != null) {
        explore(node, box, cuts);
      }
      budget.report(bestCost(), bound());
    } while (!open.isEmpty() && open.element().bound < cutoff() && !budget.isSpent());
    return bound() >= cutoff();
  }

  final double bound() {
    double bound = Math.min(cutoff(), unsettledBound);
    return open.isEmpty() ? bound : Math.min(bound, open.element().bound);
  }

  /** Splits what the cuts leave of a box. Without a mix, nothing says where, so it is halved. */
  final void branch(Node<S> node, Box whole, List<Cut> cuts, S start, @Nullable MixRounding mix) {
    Box box = whole.filter(cuts, cutoff());
    if (box == null) {
      return;
    }
    Box.Split split = mix == null ? box.halve() : mix.split(box);
    node.proof.split = split;
    boolean crowded = open.size() * lines > MOST_OPEN_LINES;
    List<Cut> inherited =
        crowded
            ? List.of()
            : List.copyOf(cuts.subList(Math.max(0, cuts.size() - INHERITED_CUTS), cuts.size()));
    S from = crowded ? withoutColumns(start) : start;
    for (boolean above : new boolean[] {false, true}) {
      var proof = new ProofNode();
      node.proof.sides.add(proof);
      Box side = box.side(split, above);
      if (side != null) {
        double bound = Math.max(node.bound, boundOf(side, cuts));
        open.add(new Node<>(side, inherited, from, bound, proof, ++nodes));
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
  final void exhaust(Box whole, Box part, List<Cut> cuts, Node<S> node) {
    budget.spend(FILTER_WORK, 0);
    Box box = part.filter(cuts, cutoff());
    if (box == null) {
      return;
    }
    if (budget.isSpent() && Double.isFinite(bestCost())) {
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
    node.use(evaluate(box.corner(), whole), cuts);
    if (box.filter(cuts, cutoff()) != null) {
      // Rounding kept the cut from being exact here, so the proved bound is lower.
      leaveUnsettled(box, cuts, node);
    }
  }

  private void leaveUnsettled(Box box, List<Cut> cuts, Node<S> node) {
    unsettledBound = Math.min(unsettledBound, Math.max(node.bound, boundOf(box, cuts)));
  }
}
