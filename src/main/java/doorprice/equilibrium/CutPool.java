package doorprice.equilibrium;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The cuts last found or used, from anywhere in a search or from earlier ones on the same rows. */
final class CutPool {
  private static final int MOST = 100;
  private static final int LEAST = 6;

  /** A large market keeps fewer, as each takes a pass over its lines to tabulate. */
  private static final int MOST_LINES = 100_000;

  private final PriceProblem problem;
  private final Box whole;
  private final int capacity;
  private final List<Cut> newestFirst = new ArrayList<>();

  /** Duals bound the cost of any supply, so the earlier cuts need only new tables. */
  CutPool(PriceProblem problem, List<Cut> earlier) {
    this.problem = problem;
    whole = Box.whole(problem.supply());
    capacity = Math.max(LEAST, Math.min(MOST, MOST_LINES / Math.max(1, problem.lines())));
    for (Cut cut : earlier) {
      newestFirst.add(cut.on(problem, whole));
    }
  }

  /** All the levels: the box on which its cuts are tabulated. */
  Box box() {
    return whole;
  }

  Cut add(Cut.Source source) {
    var cut = new Cut(problem, source, whole);
    newestFirst.add(0, cut);
    if (newestFirst.size() > capacity) {
      newestFirst.remove(capacity);
    }
    return cut;
  }

  /** The cut that proves the highest cost on a box, if that is above a known bound. */
  Optional<Cut> strongestOn(Box box, double bound) {
    Cut strongest = null;
    double most = bound;
    for (Cut cut : newestFirst) {
      double least = cut.source().onCost() ? cut.least(box) : bound;
      if (least > most) {
        most = least;
        strongest = cut;
      }
    }
    if (strongest != null) {
      newestFirst.remove(strongest);
      newestFirst.add(0, strongest);
    }
    return Optional.ofNullable(strongest);
  }

  List<Cut> newestFirst() {
    return List.copyOf(newestFirst);
  }
}
