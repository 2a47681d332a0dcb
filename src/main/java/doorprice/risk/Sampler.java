package doorprice.risk;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.LabResults;
import doorprice.support.Seeds;
import doorprice.support.Vectors;
import java.util.Arrays;

/**
 * Draws quality. Each line, or each feedstock, has a stream named after it, so that its draws
 * depend neither on the other lines nor on how many samples follow.
 */
public record Sampler(Requirements requirements, long seed) {

  public Samples draw(int count) {
    return new Samples(
        count,
        drawAll(Requirement.ASH, count),
        drawAll(Requirement.ENERGY, count),
        java.util.Map.of());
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
    if (requirements.variesBy(requirement) == VariesBy.FEEDSTOCK) {
      Seeds.fill(draws, seed, requirement.name(), feedstock.name());
    } else {
      String supplier = requirements.catalog().supplierOf(line).id();
      Seeds.fill(draws, seed, requirement.name(), feedstock.name(), supplier);
    }
    LabResults.Values measured =
        switch (requirement) {
          case ASH -> feedstock.labResults().ash();
          case ENERGY -> feedstock.labResults().heat();
        };
    if (!measured.isEmpty()) {
      toMeasured(draws, measured);
      return draws;
    }
    switch (requirement) {
      case ASH -> toTriangular(draws, feedstock.ashMin(), feedstock.ashMode(), feedstock.ashMax());
      case ENERGY -> toUniform(draws, feedstock.heatMin(), feedstock.heatMax());
    }
    return draws;
  }

  // Each value is equally likely. The draws are below 1, so the rank is below the count.
  private static void toMeasured(double[] draws, LabResults.Values measured) {
    for (int sample = 0; sample < draws.length; sample++) {
      draws[sample] = measured.get((int) (draws[sample] * measured.count()));
    }
  }

  // These two round as Commons Math's distributions do, which recorded runs depend on.
  private static void toTriangular(double[] draws, double min, double mode, double max) {
    double width = max - min;
    double belowMode = Math.max((mode - min) / width, Double.MIN_VALUE);
    // By side of the mode: above, then below.
    double[] end = {max, min};
    double[] shareAtEnd = {1, 0};
    double[] inwards = {-1, 1};
    double[] span = {max - mode, mode - min};
    for (int sample = 0; sample < draws.length; sample++) {
      int side = Vectors.signBit(draws[sample] - belowMode);
      double tail = shareAtEnd[side] + inwards[side] * draws[sample];
      draws[sample] = end[side] + inwards[side] * Math.sqrt(tail * width * span[side]);
    }
  }

  private static void toUniform(double[] draws, double min, double max) {
    if (min == max) {
      Arrays.fill(draws, min);
      return;
    }
    for (int sample = 0; sample < draws.length; sample++) {
      draws[sample] = draws[sample] * max + (1 - draws[sample]) * min;
    }
  }
}
