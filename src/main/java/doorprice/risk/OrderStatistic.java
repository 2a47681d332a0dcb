package doorprice.risk;

import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * Nemirovski and Shapiro's choice of which of M sample optima bounds the true optimum.
 *
 * @param keepChance the least chance that a truly feasible purchase meets all rows of one problem
 * @param rank T, from 1: the T-th smallest optimum is the bound; 0 if M is too small for any
 */
public record OrderStatistic(int samples, int problems, double keepChance, int rank) {

  /** For problems that may violate none of their samples. */
  public static OrderStatistic of(
      double chanceForOneSample, int samples, int problems, double confidence) {
    double keepChance = Math.pow(chanceForOneSample, samples);
    var kept = new BinomialDistribution(null, problems, keepChance);
    int rank = 0;
    while (rank < problems && kept.cumulativeProbability(rank) <= 1 - confidence) {
      rank++;
    }
    return new OrderStatistic(samples, problems, keepChance, rank);
  }
}
