package doorprice.study.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The published results of S. Eksioglu, B. Gulcan, M. Roni and S. Mason, "A Stochastic Biomass
 * Blending Problem in Decentralized Supply Chains": means of 10 replications.
 */
final class Paper {
  static final String CITATION =
      "S. Eksioglu, B. Gulcan, M. Roni and S. Mason, \"A Stochastic Biomass Blending Problem in"
          + " Decentralized Supply Chains\"";

  /** The energy that stands for a nominal demand of a million tons. */
  static final double MMBTU_PER_MEGATON = 3_838_000 / 0.3;

  static final double ERROR_GAP_LOW_PERCENT = 0.02;
  static final double ERROR_GAP_HIGH_PERCENT = 0.14;

  /** One demand at one risk. Costs are in thousands of dollars. */
  record Case(double risk, int samples, double megatons, int central, int negotiated) {
    double gapPercent() {
      return 100.0 * (negotiated - central) / central;
    }
  }

  static final List<Case> CASES =
      List.of(
          new Case(0.3, 125, 0.3, 29_396, 30_463),
          new Case(0.3, 125, 0.4, 39_462, 41_159),
          new Case(0.3, 125, 0.5, 49_678, 51_651),
          new Case(0.3, 125, 0.6, 60_039, 62_403),
          new Case(0.3, 125, 0.7, 70_519, 73_305),
          new Case(0.3, 125, 0.8, 81_123, 84_175),
          new Case(0.2, 250, 0.3, 29_519, 30_585),
          new Case(0.2, 250, 0.4, 39_614, 41_096),
          new Case(0.2, 250, 0.5, 49_842, 51_664),
          new Case(0.2, 250, 0.6, 60_220, 62_543),
          new Case(0.2, 250, 0.7, 70_755, 73_641),
          new Case(0.2, 250, 0.8, 81_404, 84_841));

  /** The true risk of the central purchase at 0.3 Mt. */
  record TrueRisk(int samples, double risk) {}

  static final List<TrueRisk> TRUE_RISKS =
      List.of(
          new TrueRisk(50, 0.443),
          new TrueRisk(75, 0.323),
          new TrueRisk(100, 0.274),
          new TrueRisk(125, 0.233),
          new TrueRisk(150, 0.206),
          new TrueRisk(200, 0.170),
          new TrueRisk(250, 0.136),
          new TrueRisk(300, 0.126));

  /** The feedstocks of a blend, under the shipped scenario's names. */
  static final List<String> FEEDSTOCKS =
      List.of(
          "poplar",
          "pine",
          "planted_residue",
          "natural_residue",
          "mixed_residue",
          "cd_waste",
          "msw");

  /** The central plan: dollars a ton, and percent of the tons by feedstock. */
  record Blend(double costPerTon, List<Double> percent) {
    /** The shares under the names of {@link #FEEDSTOCKS}. */
    Map<String, Double> byFeedstock() {
      return IntStream.range(0, FEEDSTOCKS.size())
          .boxed()
          .collect(Collectors.toMap(FEEDSTOCKS::get, percent::get));
    }
  }

  /** For the two cases of which we have it. */
  static final Map<Case, Blend> BLENDS =
      Map.of(
          CASES.get(0), new Blend(87.76, List.of(6.59, 18.54, 24.16, 45.11, 3.55, 2.05, 0.0)),
          CASES.get(5), new Blend(91.23, List.of(11.47, 16.34, 12.54, 29.82, 14.27, 15.56, 0.0)));

  private Paper() {}

  static @Nullable Double costPerTon(Case one) {
    return Optional.ofNullable(BLENDS.get(one)).map(Blend::costPerTon).orElse(null);
  }
}
