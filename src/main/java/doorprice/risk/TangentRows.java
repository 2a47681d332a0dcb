package doorprice.risk;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Pricing;
import doorprice.support.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The chance constraints themselves. Each says that a quantile of the blend's quality is within its
 * limit; the rows are tangents to that quantile, added wherever a purchase is found beyond it. The
 * rows grow, so an instance belongs to one thread.
 */
public final class TangentRows extends Rows {
  /** The fresh samples on which a purchase made under these rows is checked by default. */
  public static final int CHECK_SAMPLES = 100_000;

  /** Near the median, a skewed quality makes the safe purchases a set that is not convex. */
  public static final double MOST_ASH_RISK = 0.35;

  /** A purchase may pass the quantile by this share of a row's scale; cost moves about as much. */
  private static final double QUANTILE_TOLERANCE = 3e-7;

  private static final int CHECKS_BEFORE_UNUSED = 40;

  /** A row, and the purchase at which it touches the quantile. */
  private record Tangent(Requirement requirement, double[] at, double[] coefficients) {}

  /** By line, how ash or heat is distributed, and the first line that shares its draws. */
  private record Quality(QualityDistribution[] distribution, int[] drawOwner) {
    static Quality of(Requirements requirements, Requirement requirement) {
      Catalog catalog = requirements.catalog();
      var byFeedstock =
          catalog.feedstocks().stream()
              .map(one -> QualityDistribution.of(requirement, one))
              .toList();
      return new Quality(
          catalog.lines().stream()
              .map(line -> byFeedstock.get(line.feedstock()))
              .toArray(QualityDistribution[]::new),
          new Sampler(requirements, 0).firstWithSameDraws(requirement));
    }
  }

  private final List<Tangent> tangents = new ArrayList<>();
  private final Map<Requirement, Tangent> latest = new EnumMap<>(Requirement.class);
  private final Quality ash;
  private final Quality heat;
  private long[] lastUsed = new long[16];
  private long checks;

  /** Starts with one row for each requirement, which touches at a ton of every line. */
  public TangentRows(Requirements requirements) {
    super(requirements);
    ash = Quality.of(requirements, Requirement.ASH);
    heat = Quality.of(requirements, Requirement.ENERGY);
    double[] even = new double[requirements.catalog().lines().size()];
    Arrays.fill(even, 1);
    for (Requirement requirement : Requirement.values()) {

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
    double[] byLine = new double[ash.drawOwner.length];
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
  public boolean tighten(double[] tons) {
    int before = size();
    for (Requirement requirement : Requirement.values()) {
      if (!standing(requirement, tons, 0).met()) {
        add(requirement, tons);
      }
    }
    return size() > before;
  }

  @Override
  public double[] safest(double[] tons, double[] limits) {
    Pricing pricing = requirements().catalog().pricing();
    return pricing.freightShare() > 0 ? tons : EvenSpread.of(pricing, tons, limits);
  }

  /** 0 where lines share their draws. */
  @Override
  public double[] curvature(Requirement requirement, double[] tons) {
    double[] curvature = new double[tons.length];
    if (requirements().variesBy(requirement) == VariesBy.FEEDSTOCK) {
      return curvature;
    }
    double[] coefficients = coefficientsAt(requirement, tons);
    double margin = 0;
    double variance = 0;
    for (int line = 0; line < tons.length; line++) {
      Feedstock feedstock = requirements().catalog().feedstockOf(line);
      QualityDistribution distribution = qualityOf(requirement).distribution[line];
      double slope = requirements().slope(requirement, feedstock);
      curvature[line] = slope * slope * distribution.variance();
      variance += curvature[line] * tons[line] * tons[line];
      margin +=
          (coefficients[line]
                  - requirements().coefficient(requirement, feedstock, distribution.mean()))
              * tons[line];
    }
    double factor = margin > 0 && variance > 0 ? margin / variance : 0;
    return Arrays.stream(curvature).map(value -> value * factor).toArray();
  }

  @Override
  public Standing standing(Requirement requirement, double[] tons, int allowed) {
    double excess = excessOf(tangentAt(requirement, tons), tons);
    boolean met = excess <= QUANTILE_TOLERANCE * scale(requirement);
    return new Standing(met ? 0 : 1, excess, met);
  }

  private Quality qualityOf(Requirement requirement) {
    return switch (requirement) {
      case ASH -> ash;
      case ENERGY -> heat;
    };
  }

  private double excessOf(Tangent tangent, double[] tons) {
    return Vectors.dot(tangent.coefficients(), tons) - requirements().limit(tangent.requirement());
  }

  private Tangent tangentAt(Requirement requirement, double[] tons) {
    Tangent known = latest.get(requirement);
    if (known != null && Arrays.equals(known.at(), tons)) {
      return known;
    }
    Catalog catalog = requirements().catalog();

    QualityDistribution[] distribution = qualityOf(requirement).distribution;
    int[] drawOwner = qualityOf(requirement).drawOwner;
    double[] weights = new double[tons.length];
    for (int line = 0; line < tons.length; line++) {
      weights[drawOwner[line]] +=
          tons[line] * Math.abs(requirements().slope(requirement, catalog.feedstockOf(line)));
    }
    double risk =
        switch (requirement) {
          case ASH -> Math.min(MOST_ASH_RISK, requirements().ashRisk());
          case ENERGY -> requirements().energyRisk();
        };
    double[] deviation = SumQuantile.gradient(distribution, weights, aim(risk));
    double[] coefficients = new double[tons.length];
    for (int line = 0; line < tons.length; line++) {

      Feedstock feedstock = catalog.feedstockOf(line);
      // The danger is too much ash but too little heat. Heat is symmetric, so its tails mirror.
      double direction = Math.signum(requirements().slope(requirement, feedstock));
      double quality = distribution[line].mean() + direction * deviation[drawOwner[line]];
      coefficients[line] = requirements().coefficient(requirement, feedstock, quality);
    }
    var tangent = new Tangent(requirement, tons.clone(), coefficients);
    latest.put(requirement, tangent);
    return tangent;
  }
}
