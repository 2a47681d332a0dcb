package doorprice.equilibrium;

import doorprice.market.PurchaseMode;
import doorprice.purchase.Duals;
import doorprice.support.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * What any duals {@code y >= 0} prove about all prices at once, as a sum over keys:
 *
 * <pre>cost(C) >= -y.g + sum over lines of min(0, C + handling + adjustment + G'y) * offer(C)</pre>
 *
 * <p>Under take-all the min is dropped. Without the terms of cost, the same sum is positive only
 * where no blend is feasible: that is a feasibility cut. A remedy could lower either sum without
 * end, so its rows' duals add up to at most its price, and to 0 in a feasibility cut.
 */
final class Cut {
  /** What defines a cut; its table follows from this. */
  record Source(Duals duals, boolean onCost) {}

  private final Source source;
  private final double[] chargePerTon;
  private final double constant;
  private final int[] firstLevel;
  private final double[][] values;

  /** Tabulates the cut on a box, in O(rises * log levels + lines * priced rows). */
  Cut(PriceProblem problem, Source source, Box box) {
    this(problem, source, source.duals.chargePerTon(problem.rows()), box);
  }

  Cut(PriceProblem problem, Source source, double[] chargePerTon, Box box) {
    this.source = source;
    this.chargePerTon = chargePerTon;
    double tolerated = source.onCost ? 0 : source.duals.slack(problem.rows());
    constant = source.duals.demandValue(problem.rows()) - tolerated;
    firstLevel = new int[box.keys()];
    values = new double[box.keys()][];
    for (int key = 0; key < values.length; key++) {
      firstLevel[key] = box.lowest(key);
      values[key] = tabulate(problem, key, chargePerTon, box.highest(key));
    }
  }

  private Cut(double constant, int[] firstLevel, double[][] values) {
    source = new Source(Duals.NONE, true);
    chargePerTon = new double[0];
    this.constant = constant;
    this.firstLevel = firstLevel;
    this.values = values;
  }

  /**
   * A bound on the total cost of several supplies, from a cut on the cost of each. It has no duals
   * of its own.
   */
  static Cut sum(List<Cut> parts, Box box) {
    int[] first = box.corner();
    double[][] values = new double[box.keys()][];
    Arrays.setAll(values, key -> new double[box.highest(key) - first[key] + 1]);
    double constant = 0;
    for (Cut part : parts) {
      constant += part.constant;
      for (int key = 0; key < values.length; key++) {
        for (int i = 0; i < values[key].length; i++) {
          values[key][i] += part.at(key, first[key] + i);
        }
      }
    }
    return new Cut(constant, first, values);
  }

  /** The same duals on another supply of the same lines. */
  Cut on(PriceProblem other, Box box) {
    return new Cut(other, source, chargePerTon, box);
  }

  private double[] tabulate(PriceProblem problem, int key, double[] charge, int last) {
    int first = firstLevel[key];
    double[] perTon = new double[last - first + 1];
    if (source.onCost) {
      for (int i = 0; i < perTon.length; i++) {
        perTon[i] = problem.costPerTon(key, first + i);
      }
    }
    // A rise is bought from its level up to the level at which its line is too dear. Record both
    // ends, and take running sums.
    double[] tons = new double[perTon.length + 1];
    double[] charged = new double[perTon.length + 1];
    LevelTable.Levels levels = problem.supply().of(key);
    int[] riseLevel = levels.riseLevel();
    boolean takeAll = problem.purchase() == PurchaseMode.TAKE_ALL;
    for (int rise = 0; rise < riseLevel.length && riseLevel[rise] <= last; rise++) {
      int line = levels.riseLine()[rise];
      double lineCharge = source.onCost ? charge[line] + problem.adjustment(line) : charge[line];
      int from = Math.max(0, riseLevel[rise] - first);
      int until = takeAll ? perTon.length : firstAtLeast(perTon, from, -lineCharge);
      if (from < until) {
        double extra = levels.riseTons()[rise];
        tons[from] += extra;
        tons[until] -= extra;
        charged[from] += lineCharge * extra;
        charged[until] -= lineCharge * extra;
      }
    }
    double[] table = new double[perTon.length];
    for (int i = 0; i < table.length; i++) {
      table[i] = perTon[i] * tons[i] + charged[i];
      tons[i + 1] += tons[i];
      charged[i + 1] += charged[i];
    }
    return table;
  }

  private static int firstAtLeast(double[] rising, int from, double value) {
    if (rising[from] >= value || rising[rising.length - 1] < value) {
      return rising[from] >= value ? from : rising.length;
    }
    int low = from;
    for (int length = rising.length - from; length > 1; length -= length / 2) {
      low += Vectors.signBit(rising[low + length / 2 - 1] - value) * (length / 2);
    }
    return low + Vectors.signBit(rising[low] - value);
  }

  Source source() {
    return source;
  }

  double at(int key, int level) {
    return values[key][level - firstLevel[key]];
  }

  /** The level among these at which a key's term is least. */
  int bestLevel(int key, int[] levels) {
    double[] table = values[key];
    int first = firstLevel[key];
    int best = levels[0];
    for (int level : levels) {
      best = table[level - first] < table[best - first] ? level : best;
    }
    return best;
  }

  /** A key's least term among these levels. */
  double leastOf(int key, int[] levels) {
    double[] table = values[key];
    int first = firstLevel[key];
    double least = Double.POSITIVE_INFINITY;
    for (int level : levels) {
      if (table[level - first] < least) {
        least = table[level - first];
      }
    }
    return least;
  }

  /** The least that the sum can be on a box inside the one it was tabulated on. */
  double least(Box box) {
    double sum = constant;
    for (int key = 0; key < values.length; key++) {
      sum += leastOf(key, box.levels(key));
    }
    return sum;
  }

  /** Prices whose sum reaches this cannot give a feasible blend that costs less than the cutoff. */
  double ceiling(double cutoff) {
    return source.onCost ? cutoff : Double.MIN_NORMAL;
  }
}
