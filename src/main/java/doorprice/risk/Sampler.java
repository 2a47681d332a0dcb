package doorprice.risk;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.support.Seeds;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * Draws quality. Each line, or each feedstock, has a stream named after it, so that its draws
 * depend neither on the other lines nor on how many samples follow.
 */
public record Sampler(Requirements requirements, long seed) {

  public Samples draw(int count) {
    return new Samples(count, drawAll(Requirement.ASH, count), drawAll(Requirement.ENERGY, count));
  }

  private double[][] drawAll(Requirement requirement, int count) {
    Catalog catalog = requirements.catalog();
    int[] drawOwner = firstWithSameDraws(requirement);
    double[][] draws = new double[catalog.lines().size()][];
    for (int line = 0; line < draws.length; line++) {
      draws[line] =
          drawOwner[line] == line
              ? fill(requirement, line, new double[count])
              : draws[drawOwner[line]];
    }
    return draws;
  }

  /** For each line, the first line that shares its draws; perhaps itself. */
  int[] firstWithSameDraws(Requirement requirement) {
    Catalog catalog = requirements.catalog();
    int[] first = new int[catalog.feedstocks().size()];
    int[] drawOwner = new int[catalog.lines().size()];
    for (int line = drawOwner.length - 1; line >= 0; line--) {
      first[catalog.lines().get(line).feedstock()] = line;
    }
    boolean shared = requirements.variesBy(requirement) == VariesBy.FEEDSTOCK;
    for (int line = 0; line < drawOwner.length; line++) {
      drawOwner[line] = shared ? first[catalog.lines().get(line).feedstock()] : line;
    }
    return drawOwner;
  }

  /** Fills the array with a line's ash or heat, and returns it. */
  double[] fill(Requirement requirement, int line, double[] draws) {
    Feedstock feedstock = requirements.catalog().feedstockOf(line);
    RandomGenerator random =
        requirements.variesBy(requirement) == VariesBy.FEEDSTOCK
            ? Seeds.stream(seed, requirement.name(), feedstock.name())
            : Seeds.stream(
                seed,
                requirement.name(),
                feedstock.name(),
                requirements.catalog().supplierOf(line).id());
    DoubleSupplier quality =
        switch (requirement) {
          case ASH ->
              feedstock.ashMin() == feedstock.ashMax()
                  ? feedstock::ashMin
                  : new TriangularDistribution(
                          random, feedstock.ashMin(), feedstock.ashMode(), feedstock.ashMax())
                      ::sample;
          case ENERGY ->
              feedstock.heatMin() == feedstock.heatMax()
                  ? feedstock::heatMin
                  : new UniformRealDistribution(random, feedstock.heatMin(), feedstock.heatMax())
                      ::sample;
        };
    for (int sample = 0; sample < draws.length; sample++) {
      draws[sample] = quality.getAsDouble();
    }
    return draws;
  }
}
