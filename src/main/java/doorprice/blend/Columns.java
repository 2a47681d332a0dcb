package doorprice.blend;

import java.util.Arrays;

/** What an LP may buy: lots of a line at a cost a ton, on top of tons that are already settled. */
final class Columns {
  private final double[] settledTons;
  private final double[] settledCosts;
  private int[] line;
  private double[] cost;
  private double[] tons;
  private int size;
  private double settledCost;
  private boolean hasSettled;

  Columns(int lines) {
    settledTons = new double[lines];
    settledCosts = new double[lines];
    line = new int[lines + 1];
    cost = new double[lines + 1];
    tons = new double[lines + 1];
  }

  void add(int ofLine, double costPerTon, double maxTons) {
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

  void settle(int ofLine, double costPerTon, double fixedTons) {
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

  double[] settledTons() {
    return settledTons;
  }

  boolean hasSettled() {
    return hasSettled;
  }

  double settledCostOf(int ofLine) {
    return settledCosts[ofLine];
  }

  double settledCost() {
    return settledCost;
  }

  /** The scale of the costs, never 0: their geometric mean, which one outlier does not move. */
  double typicalCost() {
    long exponents = 0;
    int counted = 0;
    for (int column = 0; column < size; column++) {
      if (cost[column] > 0) {
        exponents += Math.getExponent(cost[column]) + 1;
        counted++;
      }
    }
    return counted == 0 ? 1 : Math.scalb(1.0, (int) Math.round((double) exponents / counted));
  }

  /** The least that any purchase of these columns can be charged, at a charge a ton by line. */
  double leastCharge(double[] chargePerTon) {
    double least = 0;
    for (int column = 0; column < size; column++) {
      least += Math.min(0, chargePerTon[line[column]]) * tons[column];
    }
    for (int settled = 0; settled < settledTons.length; settled++) {
      least += chargePerTon[settled] * settledTons[settled];
    }
    return least;
  }
}
