package doorprice.risk;

import doorprice.market.Feedstock;
import doorprice.support.Vectors;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** An ash row for each sample, then an energy row for each. Immutable. */
public final class SampleRows extends Rows {
  /** A combination of more rows than this reads the samples where they are. */
  private static final int MOST_SAMPLES_GATHERED = 256;

  /** Beyond that many, gathered rows are kept only up to this many coefficients. */
  private static final int MOST_CELLS_KEPT = 1_000_000;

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
  public Rows with(Requirements other) {
    return new SampleRows(other, new Samples(count, ash.quality, energy.quality, Map.of()));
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
    double[] byLine = new double[ash.drawOwner.length];
    ash.addCombination(rows, weights, byLine);
    energy.addCombination(rows, weights, byLine);
    return byLine;
  }

  /** One line's coefficients, by row. */
  public double[] column(int line) {
    double[] column = new double[size()];
    ash.fillColumn(line, column);
    energy.fillColumn(line, column);
    return column;
  }

  @Override
  public double[] coefficients(int row) {
    return (row < count ? ash : energy).gathered(row % count);
  }

  @Override
  public double[] excess(double[] tons) {
    double[] excess = Arrays.copyOf(ash.excess(tons), 2 * count);
    System.arraycopy(energy.excess(tons), 0, excess, count, count);
    return excess;
  }

  @Override
  public Standing standing(Requirement requirement, double[] tons, int allowed) {
    Block block =
        switch (requirement) {
          case ASH -> ash;
          case ENERGY -> energy;
        };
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

    // By line, the first line with the same samples. Work on shared samples is done once, there.
    private final int[] drawOwner;
    private final boolean mostlyShared;

    // Samples are stored by line, so one sample's row is slow to collect. It is cached.
    private final Map<Integer, double[]> gathered = new ConcurrentHashMap<>();
    private final Function<Integer, double[]> gather = this::gather;

    Block(Requirement requirement, double[][] quality, int firstRow) {
      this.quality = quality;
      this.firstRow = firstRow;
      limit = requirements().limit(requirement);
      offset = requirements().offset(requirement);
      slope = new double[quality.length];
      drawOwner = new int[quality.length];
      int[] first = new int[requirements().catalog().feedstocks().size()];
      Arrays.fill(first, -1);
      for (int line = 0; line < quality.length; line++) {
        Feedstock feedstock = requirements().catalog().feedstockOf(line);
        slope[line] = requirements().slope(requirement, feedstock);
        int kind = requirements().catalog().lines().get(line).feedstock();
        first[kind] = first[kind] < 0 ? line : first[kind];
        drawOwner[line] = Arrays.equals(quality[line], quality[first[kind]]) ? first[kind] : line;
      }
      mostlyShared =
          2 * IntStream.range(0, drawOwner.length).filter(line -> drawOwner[line] == line).count()
              <= drawOwner.length;
    }

    double[] excess(double[] tons) {
      double[] merged = new double[tons.length];
      double total = 0;
      for (int line = 0; line < tons.length; line++) {
        merged[drawOwner[line]] += tons[line];
        total += tons[line];
      }
      double[] excess = new double[count];
      Arrays.fill(excess, offset * total - limit);
      for (int line = 0; line < tons.length; line++) {
        merged[line] *= slope[line];
      }
      Vectors.addCombination(merged, quality, excess);
      return excess;
    }

    void fillColumn(int line, double[] column) {
      double[] draws = quality[line];
      double lineSlope = slope[line];
      for (int sample = 0; sample < count; sample++) {
        column[firstRow + sample] = lineSlope * draws[sample] + offset;
      }
    }

    double[] gathered(int sample) {
      if (gathered.size()
          > Math.max(MOST_SAMPLES_GATHERED, MOST_CELLS_KEPT / Math.max(1, slope.length))) {
        gathered.clear();
      }
      return gathered.computeIfAbsent(sample, gather);
    }

    private double[] gather(int sample) {
      double[] row = new double[quality.length];
      Arrays.setAll(row, line -> slope[line] * quality[line][sample] + offset);
      return row;
    }

    void addCombination(int[] rows, double[] weights, double[] byLine) {
      int[] samples = new int[rows.length];
      double[] sampleWeights = new double[rows.length];
      int used = 0;
      double total = 0;
      for (int i = 0; i < rows.length; i++) {
        if (rows[i] >= firstRow && rows[i] < firstRow + count) {
          samples[used] = rows[i] - firstRow;
          sampleWeights[used++] = weights[i];
          total += weights[i];
        }
      }
      if (used == 0) {
        return;
      }
      if (used <= MOST_SAMPLES_GATHERED && !mostlyShared) {

        double[][] sampleRows = new double[used][];
        for (int i = 0; i < used; i++) {
          sampleRows[i] = gathered(samples[i]);
        }
        Vectors.addCombination(sampleWeights, sampleRows, used, byLine);
        return;
      }
      double[] sums = new double[byLine.length];
      for (int line = 0; line < sums.length; line++) {
        sums[line] =
            drawOwner[line] == line
                ? dot(quality[line], samples, sampleWeights, used)
                : sums[drawOwner[line]];
        byLine[line] += slope[line] * sums[line] + offset * total;
      }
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
