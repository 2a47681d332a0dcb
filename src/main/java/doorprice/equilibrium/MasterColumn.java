package doorprice.equilibrium;

import doorprice.market.PurchaseMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** A purchase of one key at one of its levels: a column of the {@link MasterLp}. */
final class MasterColumn {
  private final int key;
  private final int level;
  private final int[] lines;
  private final double[] tons;
  private final double cost;
  private final Map<Integer, Double> activityByRow = new HashMap<>();

  private MasterColumn(int key, int level, int[] lines, double[] tons, double cost) {
    this.key = key;
    this.level = level;
    this.lines = lines;
    this.tons = tons;
    this.cost = cost;
  }

  /** Buys each offer that is worth its cost at these charges; under take-all, every offer. */
  static MasterColumn bestAt(PriceProblem problem, int key, int level, double[] chargePerTon) {
    LevelTable.Levels levels = problem.supply().of(key);
    double perTon = problem.costPerTon(key, level);
    int[] riseLevel = levels.riseLevel();
    double[] tons = new double[levels.lines().length];
    double total = 0;
    double freight = 0;
    for (int rise = 0; rise < riseLevel.length && riseLevel[rise] <= level; rise++) {
      int line = levels.riseLine()[rise];
      if (problem.purchase() == PurchaseMode.TAKE_ALL
          || perTon + (chargePerTon[line] + problem.freight(line)) < 0) {
        tons[problem.supply().placeInKey(line)] += levels.riseTons()[rise];
        total += levels.riseTons()[rise];
        freight += problem.freight(line) * levels.riseTons()[rise];
      }
    }
    return new MasterColumn(key, level, levels.lines(), tons, perTon * total + freight);
  }

  /** One key's part of a purchase given by line. */
  static MasterColumn partOf(PriceProblem problem, int key, int level, double[] tonsByLine) {
    int[] lines = problem.supply().of(key).lines();
    double[] tons = Arrays.stream(lines).mapToDouble(line -> tonsByLine[line]).toArray();
    double cost =
        problem.costPerTon(key, level) * Arrays.stream(tons).sum()
            + Arrays.stream(lines)
                .mapToDouble(line -> problem.freight(line) * tonsByLine[line])
                .sum();
    return new MasterColumn(key, level, lines, tons, cost);
  }

  int key() {
    return key;
  }

  int level() {
    return level;
  }

  double cost() {
    return cost;
  }

  double totalTons() {
    return Arrays.stream(tons).sum();
  }

  boolean sameAs(MasterColumn other) {
    return key == other.key
        && level == other.level
        && cost == other.cost
        && Arrays.equals(tons, other.tons);
  }

  void addTo(double[] tonsByLine, double weight) {
    for (int i = 0; i < lines.length; i++) {
      tonsByLine[lines[i]] += weight * tons[i];
    }
  }

  /** Its left-hand side in a row; computed once. */
  double activity(Integer row, double[] coefficients) {
    Double known = activityByRow.get(row);
    if (known != null) {
      return known;
    }
    double sum = 0;
    for (int i = 0; i < lines.length; i++) {
      sum += coefficients[lines[i]] * tons[i];
    }
    activityByRow.put(row, sum);
    return sum;
  }
}
