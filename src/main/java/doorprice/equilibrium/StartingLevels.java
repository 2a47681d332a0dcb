package doorprice.equilibrium;

import doorprice.purchase.Blend;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Levels at which a blend exists, which gives a search the scale of costs and duals. */
record StartingLevels(int[] levels, Blend blend) {
  /**
   * The cheapest near the hints, which are door prices that were good in similar problems; if none
   * will do, about the lowest as all keys rise together. Empty if no levels give a blend.
   */
  static Optional<StartingLevels> find(
      LevelTable supply, Candidates candidates, List<double[]> hints) {
    return hints.stream()
        // Once one has a cost, the others' LPs can stop as soon as they prove dearer.
        .sorted(Comparator.comparingDouble(hint -> candidates.leastCostAt(supply.levelsAt(hint))))
        .flatMap(hint -> near(hint, supply, candidates).stream())
        .min(Comparator.comparingDouble(start -> start.blend.cost()))
        .or(() -> lowest(supply, candidates));
  }

  private static Optional<StartingLevels> near(
      double[] hint, LevelTable supply, Candidates candidates) {
    for (int[] levels : List.of(supply.levelsAt(hint), supply.levelsFrom(hint))) {
      Optional<StartingLevels> start =
          candidates.mayImprove(levels)
              ? at(levels, candidates, candidates.bestCost())
              : Optional.empty();
      if (start.isPresent()) {
        return start;
      }
    }
    return Optional.empty();
  }

  private static Optional<StartingLevels> lowest(LevelTable supply, Candidates candidates) {
    Optional<StartingLevels> lowest = Optional.empty();
    double low = 0;
    for (double step = 0.5; step > 0.02; step /= 2) {
      Optional<StartingLevels> lower =
          at(supply.levelsAtShare(low + step), candidates, Double.POSITIVE_INFINITY);
      Blend blend = lower.map(StartingLevels::blend).orElse(null);
      // With a backup any levels give a blend, but those that need it may be far too low.
      boolean enough = blend != null && blend.energy().remedy() == 0;
      boolean cheapest =
          blend != null && blend.cost() <= candidates.bestCost() * (1 + Candidates.ROUGH_GAP);
      if (enough || cheapest) {
        lowest = lower;
      }
      low += enough ? 0 : step;
    }
    return lowest.or(() -> at(supply.levelsAtShare(1), candidates, Double.POSITIVE_INFINITY));
  }

  private static Optional<StartingLevels> at(int[] levels, Candidates candidates, double cutoff) {
    Blend blend = candidates.buyPart(levels, Candidates.ROUGH_GAP, cutoff);
    return blend.feasible() ? Optional.of(new StartingLevels(levels, blend)) : Optional.empty();
  }
}
