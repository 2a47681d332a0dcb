package doorprice.risk;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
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
  private static final double CLOSE_ENOUGH = 3e-7;

  private static final int AWAKE_CHECKS = 40;

  /** A row, and the purchase at which it touches the quantile. */
  private record Tangent(Requirement requirement, double[] at, double[] coefficients) {}

  private final List<Tangent> tangents = new ArrayList<>();
  private final Map<Requirement, Tangent> latest = new EnumMap<>(Requirement.class);
  private final Spread[][] spreads = new Spread[2][];
  private final int[][] twins = new int[2][];
  private long[] lastUsed = new long[16];
  private long checks;

  /** Starts with one row for each requirement, which touches at a ton of every line. */
  public TangentRows(Requirements requirements) {
    super(requirements);
    Catalog catalog = requirements.catalog();
    double[] even = new double[catalog.lines().size()];
    Arrays.fill(even, 1);
    for (Requirement requirement : Requirement.values()) {
      List<Spread> own = catalog.feedstocks().stream().map(f -> Spread.of(requirement, f)).toList();
      spreads[side(requirement)] =
          catalog.lines().stream().map(line -> own.get(line.feedstock())).toArray(Spread[]::new);
      twins[side(requirement)] = new Sampler(requirements, 0).firstWithSameDraws(requirement);
      add(requirement, even);
    }
  }

  /**
   * The risk aimed at: four standard errors of the check below the one asked, so that the check's
   * upper confidence limit is nearly always within it.
   */
  public static double aim(double askedRisk) {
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
    double[] byLine = new double[twins[0].length];
    for (int i = 0; i < rows.length; i++) {
      lastUsed[rows[i]] = checks;
      double[] coefficients = tangents.get(rows[i]).coefficients();
      for (int line = 0; line < byLine.length; line++) {
        byLine[line] += weights[i] * coefficients[line];
      }
    }
    return byLine;
  }

  /** A row that has long been out of use counts as met; {@link #tighten} would draw it afresh. */
  @Override
  public double[] excess(double[] tons) {
    double[] excess = new double[size()];
    checks++;
    Arrays.fill(excess, Double.NEGATIVE_INFINITY);
    for (int row = 0; row < excess.length; row++) {
      if (checks - lastUsed[row] <= AWAKE_CHECKS) {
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
    return EvenSpread.of(requirements().catalog(), tons, limits);
  }

  /** 0 where lines share their draws. */
  @Override
  public double[] curvature(Requirement requirement, double[] tons) {
    double[] curvature = new double[tons.length];
    if (requirements().variesBy(requirement) == VariesBy.FEEDSTOCK) {
      return curvature;
    }
    double[] coefficients = tangentAt(requirement, tons).coefficients();
    double margin = 0;
    double variance = 0;
    for (int line = 0; line < tons.length; line++) {
      Feedstock feedstock = requirements().catalog().feedstockOf(line);
      Spread spread = spreads[side(requirement)][line];
      double slope = requirement == Requirement.ASH ? 1 : feedstock.efficiency();
      curvature[line] = slope * slope * spread.variance();
      variance += curvature[line] * tons[line] * tons[line];
      margin +=
          (coefficients[line] - requirements().coefficient(requirement, feedstock, spread.mean()))
              * tons[line];
    }
    double factor = margin > 0 && variance > 0 ? margin / variance : 0;
    return Arrays.stream(curvature).map(own -> own * factor).toArray();
  }

  @Override
  public Standing standing(Requirement requirement, double[] tons, int allowed) {
    double excess = excessOf(tangentAt(requirement, tons), tons);
    boolean met = excess <= CLOSE_ENOUGH * scale(requirement);
    return new Standing(met ? 0 : 1, excess, met);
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
    boolean ash = requirement == Requirement.ASH;
    Spread[] spread = spreads[side(requirement)];
    int[] twin = twins[side(requirement)];
    double[] weights = new double[tons.length];
    for (int line = 0; line < tons.length; line++) {
      weights[twin[line]] += tons[line] * (ash ? 1 : catalog.feedstockOf(line).efficiency());
    }
    double[] deviation =
        SumQuantile.gradient(
            spread,
            weights,
            aim(
                ash
                    ? Math.min(MOST_ASH_RISK, requirements().ashRisk())
                    : requirements().energyRisk()));
    double[] coefficients = new double[tons.length];
    for (int line = 0; line < tons.length; line++) {
      // Heat is symmetric, so its lower quantile mirrors the upper.
      double quality = spread[line].mean() + (ash ? 1 : -1) * deviation[twin[line]];
      coefficients[line] =
          requirements().coefficient(requirement, catalog.feedstockOf(line), quality);
    }
    var tangent = new Tangent(requirement, tons.clone(), coefficients);
    latest.put(requirement, tangent);
    return tangent;
  }

  private static int side(Requirement requirement) {
    return requirement == Requirement.ASH ? 0 : 1;
  }
}
