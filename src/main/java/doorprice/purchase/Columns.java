package doorprice.purchase;

import doorprice.support.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What an LP may buy: lots of a line at a cost a ton, on top of tons that are already settled. */
public final class Columns {

  private final double[] settledTons;
  private final double[] settledCosts;
  private int[] line;
  private double[] cost;
  private double[] tons;
  private int size;
  private double settledCost;
  private boolean hasSettled;

  public Columns(int lines) {
    settledTons = new double[lines];
    settledCosts = new double[lines];
    line = new int[lines + 1];
    cost = new double[lines + 1];
    tons = new double[lines + 1];
  }

  public void add(int ofLine, double costPerTon, double maxTons) {
    if (!(maxTons > 0)) {
      return;
    }
    if (size == line.length) {
      line = Arrays.copyOf(line, 2 * size);
      cost = Arrays.copyOf(cost, 2 * size);
      tons = Arrays.copyOf(tons, 2 * size);
    }
    line[size] = ofLine;
    cost[size] = costPerTon;
    tons[size++] = maxTons;
  }

  public void settle(int ofLine, double costPerTon, double fixedTons) {
    settledTons[ofLine] += fixedTons;
    settledCosts[ofLine] += costPerTon * fixedTons;
    settledCost += costPerTon * fixedTons;
    hasSettled = true;
  }

  int size() {
    return size;
  }

  int line(int column) {
    return line[column];
  }

  double cost(int column) {
    return cost[column];
  }

  double tons(int column) {
    return tons[column];
  }

  /** Neighbouring columns of one line and group, joined so that a row is read once, in order. */
  record Runs(int count, int[] line, int[] group, double[] tons) {
    /** By row and group, the sum of the tons times their lines' coefficients. */
    double[][] products(double[][] coefficients, int groups) {
      double[][] sums = new double[coefficients.length][groups];
      double[] spare = new double[groups];
      int last = sums.length - 1;
      for (int row = 0; row <= last; row += 4) {
        // Additions to one sum cannot overlap in the processor, so four rows share a pass.
        double[][] from = new double[4][];
        double[][] to = new double[4][];
        for (int i = 0; i < 4; i++) {
          from[i] = coefficients[Math.min(row + i, last)];
          to[i] = row + i <= last ? sums[row + i] : spare;
        }
        addFour(from, to);
      }
      return sums;
    }

    private void addFour(double[][] from, double[][] to) {
      for (int run = 0; run < count; run++) {
        to[0][group[run]] += from[0][line[run]] * tons[run];
        to[1][group[run]] += from[1][line[run]] * tons[run];
        to[2][group[run]] += from[2][line[run]] * tons[run];
        to[3][group[run]] += from[3][line[run]] * tons[run];
      }
    }
  }

  Runs runs(int[] groupOfColumn) {
    int[] lines = new int[size];
    int[] groups = new int[size];
    double[] sums = new double[size];
    int run = -1;
    for (int column = 0; column < size; column++) {
      if (run < 0 || lines[run] != line[column] || groups[run] != groupOfColumn[column]) {
        lines[++run] = line[column];
        groups[run] = groupOfColumn[column];
      }
      sums[run] += tons[column];
    }
    return new Runs(run + 1, lines, groups, sums);
  }

  /** By line, the cost of a ton, where each line has at most one column. */
  double[] costByLine() {
    return byLine(cost);
  }

  /** By line, the most that may be bought, where each line has at most one column. */
  double[] tonsByLine() {
    return byLine(tons);
  }

  private double[] byLine(double[] byColumn) {
    double[] byLine = new double[settledTons.length];
    for (int column = 0; column < size; column++) {
      byLine[line[column]] = byColumn[column];
    }
    return byLine;
  }

  /** All that may be bought, and the settled tons. */
  double mostTons() {
    return Vectors.sum(tons) + Vectors.sum(settledTons);
  }

  double costOfAll() {
    return IntStream.range(0, size).mapToDouble(i -> cost[i] * tons[i]).reduce(0, Double::sum);
  }

  double[] settledTons() {
    return settledTons;
  }

  boolean hasSettled() {
    return hasSettled;
  }

  /** What tons by line cost, by line. A line's columns must have been added cheapest first. */
  public double[] costsOf(double[] tonsByLine) {
    double[] costs = settledCosts.clone();
    double[] left = new double[costs.length];
    Arrays.setAll(left, ofLine -> tonsByLine[ofLine] - settledTons[ofLine]);
    for (int column = 0; column < size; column++) {
      double taken = Math.min(left[line[column]], tons[column]);
      costs[line[column]] += taken * cost[column];
      left[line[column]] -= taken;
    }
    return costs;
  }

  double costOf(double[] tonsByLine) {
    return Arrays.stream(costsOf(tonsByLine)).sum();
  }

  /**
   * The same columns, plus half of each line's curvature times its squared distance from a centre,
   * in straight pieces that double in length away from it. The shortest is a share of the largest
   * purchase from one line.
   */
  Columns withCurvature(double[] centre, double[] curvature, double shortestShare) {
    var curved = new Columns(centre.length);
    for (int ofLine = 0; ofLine < centre.length; ofLine++) {
      if (settledTons[ofLine] > 0) {
        curved.settle(ofLine, settledCosts[ofLine] / settledTons[ofLine], settledTons[ofLine]);
      }
    }
    double shortest = shortestShare * Math.max(Arrays.stream(centre).max().orElse(0), 1e-9);
    double[] filled = settledTons.clone();
    for (int column = 0; column < size; column++) {
      int ofLine = line[column];
      double from = filled[ofLine] - centre[ofLine];
      double end = from + tons[column];
      filled[ofLine] += tons[column];
      while (from < end) {
        double next = from < -shortest ? from / 2 : from < 0 ? 0 : Math.max(shortest, 2 * from);
        double to = curvature[ofLine] > 0 ? Math.min(end, next) : end;
        curved.add(ofLine, cost[column] + curvature[ofLine] * (from + to) / 2, to - from);
        from = to;
      }
    }
    return curved;
  }

  /** Sets each column's reduced cost, with a charge a ton by line. */
  void price(double[] chargePerTon, double[] reducedCost) {
    for (int column = 0; column < size; column++) {
      reducedCost[column] = cost[column] + chargePerTon[line[column]];
    }
  }

  /** The least that any purchase can cost, with a charge a ton by line on top. */
  double leastCost(double[] chargePerTon) {
    return settledCost + least(chargePerTon, 1);
  }

  double settledCost() {
    return settledCost;
  }

  /** The scale of the costs, never 0: their geometric mean, which one outlier does not move. */
  double typicalCost() {
    long exponents = 0;
    int counted = 0;
    for (int column = 0; column < size; column++) {
      if (cost[column] != 0) {
        exponents += Math.getExponent(cost[column]) + 1;
        counted++;
      }
    }
    return counted == 0 ? 1 : Math.scalb(1.0, (int) Math.round((double) exponents / counted));
  }

  /** The least that any purchase of these columns can be charged, at a charge a ton by line. */
  double leastCharge(double[] chargePerTon) {
    return least(chargePerTon, 0);
  }

  private double least(double[] chargePerTon, double costWeight) {
    double least = 0;
    for (int column = 0; column < size; column++) {
      least += Math.min(0, costWeight * cost[column] + chargePerTon[line[column]]) * tons[column];
    }
    for (int settled = 0; settled < settledTons.length; settled++) {
      least += chargePerTon[settled] * settledTons[settled];
    }
    return least;
  }
}
