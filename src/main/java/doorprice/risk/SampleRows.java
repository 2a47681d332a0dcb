package doorprice.risk;

import doorprice.market.Feedstock;
import java.util.Arrays;

/** An ash row for each sample, then an energy row for each. Immutable. */
public final class SampleRows extends Rows {
  private final int count;
  private final Block ash;
  private final Block energy;

  public SampleRows(Requirements requirements, Samples samples) {
    super(requirements);
    count = samples.count();
    ash = new Block(Requirement.ASH, samples.ashPercent(), 0);
    energy = new Block(Requirement.ENERGY, samples.heatMmbtu(), count);
  }

  @Override
  public int size() {
    return 2 * count;
  }

  @Override
  public Requirement requirement(int row) {
    return row < count ? Requirement.ASH : Requirement.ENERGY;
  }

  @Override
  public double[] combine(int[] rows, double[] weights) {
    double[] byLine = new double[ash.twin.length];
    ash.addCombination(rows, weights, byLine);
    energy.addCombination(rows, weights, byLine);
    return byLine;
  }

  @Override
  public double[] excess(double[] tons) {
    double[] excess = Arrays.copyOf(ash.excess(tons), 2 * count);
    System.arraycopy(energy.excess(tons), 0, excess, count, count);
    return excess;
  }

  @Override
  public boolean isCurved() {
    return false;
  }

  @Override
  public boolean tighten(double[] tons) {
    return false;
  }

  @Override
  public Standing standing(Requirement requirement, double[] tons, int allowed) {
    Block block = requirement == Requirement.ASH ? ash : energy;
    double[] excess = block.excess(tons);
    int violations = 0;
    double worst = Double.NEGATIVE_INFINITY;
    for (double value : excess) {
      violations += isViolated(block.firstRow, value) ? 1 : 0;
      worst = Math.max(worst, value);
    }
    if (allowed > 0) {
      Arrays.sort(excess);
      worst = excess[Math.max(0, count - 1 - allowed)];
    }
    return new Standing(violations, worst, violations <= allowed);
  }

  /** One requirement's rows: a coefficient is slope * quality + offset. */
  private final class Block {
    private final double[][] quality;
    private final int firstRow;
    private final double limit;
    private final double offset;
    private final double[] slope;

    // Lines of a feedstock often share their heat; the work is then done once, on the first.
    private final int[] twin;

    Block(Requirement requirement, double[][] quality, int firstRow) {
      this.quality = quality;
      this.firstRow = firstRow;
      limit = requirements().limit(requirement);
      offset = requirement == Requirement.ASH ? -requirements().ashLimitPercent() : 0;
      slope = new double[quality.length];
      twin = new int[quality.length];
      int[] first = new int[requirements().catalog().feedstocks().size()];
      Arrays.fill(first, -1);
      for (int line = 0; line < quality.length; line++) {
        Feedstock feedstock = requirements().catalog().feedstockOf(line);
        slope[line] = requirement == Requirement.ASH ? 1 : -feedstock.efficiency();
        int own = requirements().catalog().lines().get(line).feedstock();
        first[own] = first[own] < 0 ? line : first[own];
        twin[line] = Arrays.equals(quality[line], quality[first[own]]) ? first[own] : line;
      }
    }

    double[] excess(double[] tons) {
      double[] merged = new double[tons.length];
      double total = 0;
      for (int line = 0; line < tons.length; line++) {
        merged[twin[line]] += tons[line];
        total += tons[line];
      }
      double[] excess = new double[count];
      Arrays.fill(excess, offset * total - limit);
      for (int line = 0; line < tons.length; line++) {
        if (merged[line] != 0) {
          addMultiple(slope[line] * merged[line], quality[line], excess);
        }
      }
      return excess;
    }

    void addCombination(int[] rows, double[] weights, double[] byLine) {
      int[] samples = new int[rows.length];
      double[] own = new double[rows.length];
      int used = 0;
      double total = 0;
      for (int i = 0; i < rows.length; i++) {
        if (rows[i] >= firstRow && rows[i] < firstRow + count) {
          samples[used] = rows[i] - firstRow;
          own[used++] = weights[i];
          total += weights[i];
        }
      }
      if (used == 0) {
        return;
      }
      double[] sums = new double[byLine.length];
      for (int line = 0; line < sums.length; line++) {
        sums[line] = twin[line] == line ? dot(quality[line], samples, own, used) : sums[twin[line]];
        byLine[line] += slope[line] * sums[line] + offset * total;
      }
    }
  }

  private static void addMultiple(double factor, double[] values, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * values[i];
    }
  }

  private static double dot(double[] values, int[] at, double[] weights, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += weights[i] * values[at[i]];
    }
    return sum;
  }
}
