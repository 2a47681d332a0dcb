package doorprice.risk;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.LabResults;
import doorprice.market.ValueRange;
import doorprice.support.Seeds;
import doorprice.support.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Draws quality. Each line, or each feedstock, has a stream named after it, so that its draws
 * depend neither on the other lines nor on how many samples follow.
 */
public record Sampler(Requirements requirements, long seed) {

  public Samples draw(int count) {
    return complete(count, new HashMap<>());
  }

  /** Given samples, with draws of each limited property that they lack. */
  public Samples complete(Samples given) {
    return complete(given.count(), given.byProperty());
  }

  private Samples complete(int count, Map<String, double[][]> byProperty) {
    for (Requirement requirement : requirements.all()) {
      byProperty.computeIfAbsent(requirement.property(), lacking -> drawAll(requirement, count));
    }
    return Samples.of(count, byProperty);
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
    Arrays.fill(first, -1);
    for (int line = 0; line < drawOwner.length; line++) {
      int feedstock = catalog.lines().get(line).feedstock();
      boolean shares =
          requirement.variesBy() == VariesBy.FEEDSTOCK
              && catalog.ownResults(line, requirement.property()).isEmpty();
      first[feedstock] = shares && first[feedstock] < 0 ? line : first[feedstock];
      drawOwner[line] = shares ? first[feedstock] : line;
    }
    return drawOwner;
  }

  /** Fills the array with a line's draws of a requirement's property, and returns it. */
  double[] fill(Requirement requirement, int line, double[] draws) {
    Catalog catalog = requirements.catalog();
    Feedstock feedstock = catalog.feedstockOf(line);
    String property = requirement.property();
    // A maximum and a minimum of one property see the same draws.
    String stream =
        requirement.index() <= Requirements.ENERGY ? requirement.key() : "of " + property;
    if (requirement.variesBy() == VariesBy.FEEDSTOCK) {
      Seeds.fill(draws, seed, stream, feedstock.name());
    } else {
      Seeds.fill(draws, seed, stream, feedstock.name(), catalog.supplierOf(line).id());
    }
    LabResults.Values own = catalog.ownResults(line, property);
    LabResults.Values measured = own.isEmpty() ? feedstock.labResults().values(property) : own;
    if (!measured.isEmpty()) {
      toMeasured(draws, measured);
      return draws;
    }
    ValueRange range = Objects.requireNonNull(feedstock.range(property));
    if (range.mode() == null) {
      toUniform(draws, range.min(), range.max());
    } else {
      toTriangular(draws, range.min(), range.mode(), range.max());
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
