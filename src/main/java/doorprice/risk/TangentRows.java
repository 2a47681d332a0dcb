package doorprice.risk;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Pricing;
import doorprice.support.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The chance constraints themselves. Each says that a quantile of the blend's quality is within its
 * limit; the rows are tangents to that quantile, added wherever a purchase is found beyond it. The
 * rows grow, so an instance belongs to one thread.
 */
public final class TangentRows extends Rows {
  /** The fresh samples on which a purchase made under these rows is checked by default. */
  public static final int CHECK_SAMPLES = 100_000;

  /** Near the median, a skewed quality makes the safe purchases a set that is not convex. */
  public static final double MOST_LIMIT_RISK = 0.35;

  /** A purchase may pass the quantile by this share of a row's scale; cost moves about as much. */
  private static final double QUANTILE_TOLERANCE = 3e-7;

  /** With a remedy, what it passes by is paid for, and perhaps at a high price. */
  private static final double TOLERANCE_WITH_REMEDY = 2e-8;

  private static final int CHECKS_BEFORE_UNUSED = 40;

  /** A row, and the purchase at which it touches the quantile. */
  private record Tangent(Requirement requirement, double[] at, double[] coefficients) {}

  /** By line, how a quality is distributed, and the first line that shares its draws. */
  private record Quality(QualityDistribution[] distribution, int[] drawOwner) {
    static Quality of(Requirements requirements, Requirement requirement) {
      Catalog catalog = requirements.catalog();
      var byFeedstock = new HashMap<Integer, QualityDistribution>();
      return new Quality(
          catalog.lines().stream()
              .map(
                  line ->
                      byFeedstock.computeIfAbsent(
                          line.feedstock(),
                          one ->
                              QualityDistribution.of(requirement, catalog.feedstocks().get(one))))
              .toArray(QualityDistribution[]::new),
          new Sampler(requirements, 0).firstWithSameDraws(requirement));
    }
  }

  private final List<Tangent> tangents = new ArrayList<>();
  // By requirement.
  private final @Nullable Tangent[] latest;
  private final List<Quality> qualities;

  private long[] lastUsed = new long[16];
  private long checks;

  /** Starts with one row for each requirement, which touches at a ton of every line. */
  public TangentRows(Requirements requirements) {
    super(requirements);
    latest = new Tangent[requirements.all().size()];
    qualities = requirements.all().stream().map(one -> Quality.of(requirements, one)).toList();
    double[] even = new double[requirements.catalog().lines().size()];
    Arrays.fill(even, 1);
    for (Requirement requirement : requirements.all()) {
      add(requirement, even);
    }
  }

  /**
   * The risk aimed at: four standard errors of the check below the one asked, so that the check's
   * upper confidence limit is nearly always within it.
   */
  static double aim(double askedRisk) {
    double error = Math.sqrt(askedRisk * (1 - askedRisk) / CHECK_SAMPLES);
    return Math.max(askedRisk / 2, askedRisk - 4 * error);
  }

  /** Adds the tangent at this purchase and returns its row. */
  public int add(Requirement requirement, double[] tons) {
    lastUsed = size() < lastUsed.length ? lastUsed : Arrays.copyOf(lastUsed, 2 * size());
    lastUsed[size()] = checks;
    tangents.add(tangentAt(requirement, tons));
    return tangents.size() - 1;
  }

  /** The purchase at which a row touches the quantile. */
  public double[] touchesAt(int row) {
    return tangents.get(row).at();
  }

  /** The coefficients of the tangent at this purchase, which is not added. */
  public double[] coefficientsAt(Requirement requirement, double[] tons) {
    return tangentAt(requirement, tons).coefficients();
  }

  @Override
  public Rows with(Requirements other) {
    return new TangentRows(other);
  }

  @Override
  public int size() {
    return tangents.size();
  }

  @Override
  public Requirement requirement(int row) {
    return tangents.get(row).requirement();
  }

  @Override
  public double[] combine(int[] rows, double[] weights) {
    double[] byLine = new double[requirements().catalog().lines().size()];
    for (int i = 0; i < rows.length; i++) {
      lastUsed[rows[i]] = checks;
      Vectors.addMultiple(weights[i], tangents.get(rows[i]).coefficients(), byLine);
    }
    return byLine;
  }

  /** To save time, a row that is long unused counts as met. {@link #tighten} can add it again. */
  @Override
  public double[] excess(double[] tons) {
    double[] excess = new double[size()];
    checks++;
    Arrays.fill(excess, Double.NEGATIVE_INFINITY);
    for (int row = 0; row < excess.length; row++) {
      if (checks - lastUsed[row] <= CHECKS_BEFORE_UNUSED) {
        excess[row] = excessOf(tangents.get(row), tons);
      }
    }
    return excess;
  }

  @Override
  public boolean isCurved() {
    return true;
  }

  @Override
  public boolean tighten(double[] tons, double[] remedies) {
    int before = size();
    for (Requirement requirement : requirements().all()) {
      if (!standingWith(requirement, tons, 0, remedies[requirement.index()]).met()) {
        add(requirement, tons);
      }
    }
    return size() > before;
  }

  @Override
  public double[] safest(double[] tons, double[] limits) {
    Pricing pricing = requirements().catalog().pricing();
    return pricing.adjustsPrices() ? tons : EvenSpread.of(pricing, tons, limits);
  }

  /** 0 where lines share their draws. */
  @Override
  public double[] curvature(Requirement requirement, double[] tons) {
    double[] curvature = new double[tons.length];
    if (requirement.variesBy() == VariesBy.FEEDSTOCK) {
      return curvature;
    }
    double[] coefficients = coefficientsAt(requirement, tons);
    double margin = 0;
    double variance = 0;
    for (int line = 0; line < tons.length; line++) {
      Feedstock feedstock = requirements().catalog().feedstockOf(line);
      QualityDistribution distribution = qualityOf(requirement).distribution[line];
      double slope = Math.abs(requirement.slope(feedstock));
      curvature[line] = slope * slope * distribution.variance();
      variance += curvature[line] * tons[line] * tons[line];
      margin +=
          (coefficients[line] - (slope * distribution.mean() + requirement.offset())) * tons[line];
    }
    double factor = margin > 0 && variance > 0 ? margin / variance : 0;
    return Arrays.stream(curvature).map(value -> value * factor).toArray();
  }

  @Override
  public Standing standingWith(Requirement requirement, double[] tons, int allowed, double remedy) {
    double excess = excessOf(tangentAt(requirement, tons), tons) - remedy;
    double tolerance = requirement.hasRemedy() ? TOLERANCE_WITH_REMEDY : QUANTILE_TOLERANCE;
    boolean met = excess <= tolerance * requirement.scale();
    return new Standing(met ? 0 : 1, excess, met, remedy);
  }

  private Quality qualityOf(Requirement requirement) {
    return qualities.get(requirement.index());
  }

  private double excessOf(Tangent tangent, double[] tons) {
    return Vectors.dot(tangent.coefficients(), tons) - tangent.requirement().rightSide();
  }

  private Tangent tangentAt(Requirement requirement, double[] tons) {
    Tangent known = latest[requirement.index()];
    if (known != null && Arrays.equals(known.at(), tons)) {
      return known;
    }
    Catalog catalog = requirements().catalog();

    QualityDistribution[] distribution = qualityOf(requirement).distribution;
    int[] drawOwner = qualityOf(requirement).drawOwner;
    double[] weights = new double[tons.length];
    for (int line = 0; line < tons.length; line++) {
      weights[drawOwner[line]] +=
          tons[line] * Math.abs(requirement.slope(catalog.feedstockOf(line)));
    }
    double risk = Math.min(requirement.limit() == null ? 1 : MOST_LIMIT_RISK, requirement.risk());
    double[] deviation = SumQuantile.gradient(distribution, weights, aim(risk));
    double[] coefficients = new double[tons.length];
    for (int line = 0; line < tons.length; line++) {

      double quality = distribution[line].mean() + deviation[drawOwner[line]];
      coefficients[line] =
          Math.abs(requirement.slope(catalog.feedstockOf(line))) * quality + requirement.offset();
    }
    var tangent = new Tangent(requirement, tons.clone(), coefficients);
    latest[requirement.index()] = tangent;
    return tangent;
  }
}
