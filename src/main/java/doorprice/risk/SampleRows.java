package doorprice.risk;

import doorprice.market.Feedstock;
import doorprice.support.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** For each requirement in turn, a row for each sample. Immutable. */
public final class SampleRows extends Rows {
  /** A combination of more rows than this reads the samples where they are. */
  private static final int MOST_SAMPLES_GATHERED = 256;

  /** Beyond that many, gathered rows are kept only up to this many coefficients. */
  private static final int MOST_CELLS_KEPT = 1_000_000;

  private final int count;
  private final Block[] blocks;
  private final Requirement[] requirementOfRow;

  // By property, on the dry basis.
  private final Map<String, double[][]> qualities = new HashMap<>();

  /** The samples must have each requirement's property. */
  public SampleRows(Requirements requirements, Samples samples) {
    this(requirements, samples.count(), requirement -> onDryBasis(requirement, samples));
  }

  private SampleRows(
      Requirements requirements, int count, Function<Requirement, double[][]> qualityOf) {
    super(requirements);
    this.count = count;
    blocks = new Block[requirements.all().size()];
    requirementOfRow = new Requirement[blocks.length * count];
    for (Requirement requirement : requirements.all()) {
      int first = requirement.index() * count;
      double[][] quality =
          qualities.computeIfAbsent(requirement.property(), unseen -> qualityOf.apply(requirement));
      blocks[requirement.index()] = new Block(requirement, quality, first);
      Arrays.fill(requirementOfRow, first, first + count, requirement);
    }
  }

  private static double[][] onDryBasis(Requirement requirement, Samples samples) {
    double[][] draws = Objects.requireNonNull(samples.of(requirement.property()));
    if (!requirement.isOfWetWeight()) {
      return draws;
    }
    var converted = new IdentityHashMap<double[], double[]>();
    return Arrays.stream(draws)
        .map(line -> converted.computeIfAbsent(line, wet -> requirement.onDryBasis(wet.clone())))
        .toArray(double[][]::new);
  }

  @Override
  public Rows with(Requirements other) {
    return new SampleRows(
        other, count, one -> Objects.requireNonNull(qualities.get(one.property())));
  }

  @Override
  public int size() {
    return requirementOfRow.length;
  }

  @Override
  public Requirement requirement(int row) {
    return requirementOfRow[row];
  }

  @Override
  public double[] combine(int[] rows, double[] weights) {
    double[] byLine = new double[requirements().catalog().lines().size()];
    for (Block block : blocks) {
      block.addCombination(rows, weights, byLine);
    }
    return byLine;
  }

  /** One line's coefficients, by row. */
  public double[] column(int line) {
    double[] column = new double[size()];
    for (Block block : blocks) {
      block.fillColumn(line, column);
    }
    return column;
  }

  @Override
  public double[] coefficients(int row) {
    return blocks[row / count].gathered(row % count);
  }

  @Override
  public double[] excess(double[] tons) {
    double[] excess = new double[size()];
    for (Block block : blocks) {
      System.arraycopy(block.excess(tons, 0), 0, excess, block.firstRow, count);
    }
    return excess;
  }

  @Override
  public Standing standingWith(Requirement requirement, double[] tons, int allowed, double remedy) {
    Block block = blocks[requirement.index()];
    double[] excess = block.excess(tons, remedy);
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
    return new Standing(violations, worst, violations <= allowed, remedy);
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
      limit = requirement.rightSide();
      offset = requirement.offset();
      slope = new double[quality.length];
      drawOwner = new int[quality.length];
      int[] first = new int[requirements().catalog().feedstocks().size()];
      Arrays.fill(first, -1);
      for (int line = 0; line < quality.length; line++) {
        Feedstock feedstock = requirements().catalog().feedstockOf(line);
        slope[line] = requirement.slope(feedstock);
        int kind = requirements().catalog().lines().get(line).feedstock();
        first[kind] = first[kind] < 0 ? line : first[kind];
        drawOwner[line] = Arrays.equals(quality[line], quality[first[kind]]) ? first[kind] : line;
      }
      mostlyShared =
          2 * IntStream.range(0, drawOwner.length).filter(line -> drawOwner[line] == line).count()
              <= drawOwner.length;
    }

    double[] excess(double[] tons, double remedy) {
      double[] merged = new double[tons.length];
      double total = 0;
      for (int line = 0; line < tons.length; line++) {
        merged[drawOwner[line]] += tons[line];
        total += tons[line];
      }
      double[] excess = new double[count];
      Arrays.fill(excess, offset * total - limit - remedy);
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
