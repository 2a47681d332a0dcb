package doorprice.equilibrium;

import doorprice.market.PurchaseMode;
import java.util.Arrays;

/** A column of the {@link MasterLp}: the tons bought from one key's lines at one of its levels. */
record MasterColumn(int key, int level, int[] lines, double[] tons, double totalTons, double cost) {
  /** The tons on some lines. */
  record Lots(int[] lines, double[] tons) {
    double activity(double[] coefficients) {
      double sum = 0;
      for (int i = 0; i < lines.length; i++) {
        sum += coefficients[lines[i]] * tons[i];
      }
      return sum;
    }

    void addTo(double[] tonsByLine, double weight) {
      for (int i = 0; i < lines.length; i++) {
        tonsByLine[lines[i]] += weight * tons[i];
      }
    }
  }

  private static MasterColumn of(PriceProblem problem, int key, int level, double[] tons) {
    int[] lines = problem.supply().of(key).lines();
    double total = 0;
    double adjustments = 0;
    for (int i = 0; i < lines.length; i++) {
      total += tons[i];
      adjustments += problem.adjustment(lines[i]) * tons[i];
    }
    double cost = problem.costPerTon(key, level) * total + adjustments;
    return new MasterColumn(key, level, lines, tons, total, cost);
  }

  /** Buys each offer that is worth its cost at these charges; under take-all, every offer. */
  static MasterColumn bestAt(PriceProblem problem, int key, int level, double[] chargePerTon) {
    double[] tons = problem.supply().offersOf(key, level);
    if (problem.purchase() == PurchaseMode.PARTIAL) {
      int[] lines = problem.supply().of(key).lines();
      double perTon = problem.costPerTon(key, level);
      for (int i = 0; i < lines.length; i++) {
        tons[i] =
            perTon + (chargePerTon[lines[i]] + problem.adjustment(lines[i])) < 0 ? tons[i] : 0;
      }
    }
    return of(problem, key, level, tons);
  }

  /** One key's part of a purchase given by line. */
  static MasterColumn partOf(PriceProblem problem, int key, int level, double[] tonsByLine) {
    int[] lines = problem.supply().of(key).lines();
    double[] tons = new double[lines.length];
    Arrays.setAll(tons, i -> tonsByLine[lines[i]]);
    return of(problem, key, level, tons);
  }

  /** The same share of each line's offer at another level. The charges decide on a new offer. */
  MasterColumn movedTo(PriceProblem problem, int other, double[] chargePerTon) {
    double[] moved = bestAt(problem, key, other, chargePerTon).tons;
    double[] before = problem.supply().offersOf(key, level);
    double[] after = problem.supply().offersOf(key, other);
    for (int i = 0; i < moved.length; i++) {
      moved[i] = before[i] > 0 ? tons[i] / before[i] * after[i] : moved[i];
    }
    return of(problem, key, other, moved);
  }

  Lots lots() {
    return new Lots(lines, tons);
  }

  boolean sameAs(MasterColumn other) {
    return cost == other.cost
        && key == other.key
        && level == other.level
        && Arrays.equals(tons, other.tons);
  }

  /** What it buys beyond another column of its key, on the few lines where they differ. */
  Lots minus(MasterColumn other) {
    int[] differing = new int[lines.length];
    double[] extra = new double[lines.length];
    int count = 0;
    for (int i = 0; i < lines.length; i++) {
      differing[count] = lines[i];
      extra[count] = tons[i] - other.tons[i];
      count += extra[count] == 0 ? 0 : 1;
    }
    return new Lots(Arrays.copyOf(differing, count), Arrays.copyOf(extra, count));
  }
}
