package doorprice.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.game.Rules;
import doorprice.lp.Budget;
import doorprice.market.PurchaseMode;
import doorprice.purchase.Duals;
import doorprice.scenario.Scenario;
import doorprice.testing.Markets;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NeighboursTest {
  /** Infinite where a cut shows that no blend exists. */
  private static double boundAt(int[] levels, CutPool pool) {
    return pool.newestFirst().stream()
        .mapToDouble(
            cut -> {
              double sum = cut.least(Box.of(levels));
              return cut.source().onCost()
                  ? sum
                  : sum > 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
            })
        .max()
        .orElseThrow();
  }

  private static double leastBound(int[] levels, int key, int changed, CutPool pool) {
    if (key == levels.length || changed == 3) {
      return changed == 0 ? Double.POSITIVE_INFINITY : boundAt(levels, pool);
    }
    double least = Double.POSITIVE_INFINITY;
    for (int step = -4; step <= 4; step++) {
      int[] next = levels.clone();
      next[key] += step;
      if (pool.box().has(key, next[key])) {
        least = Math.min(least, leastBound(next, key + 1, changed + (step == 0 ? 0 : 1), pool));
      }
    }
    return least;
  }

  @Property(seed = "1", tries = 30)
  void noNeighbourHasALowerBound(@ForAll long seed, @ForAll PurchaseMode mode) {
    var random = new Random(seed);
    Scenario scenario = Markets.of(seed, 8, 1);
    LevelTable supply = LevelTable.of(scenario.market());
    var problem = new PriceProblem(supply, new Rules(scenario).newRows(), mode);
    var pool = new CutPool(problem, List.of());
    pool.add(new Cut.Source(Duals.NONE, true));
    var candidates =
        new Candidates(problem, Budget.ofWork(0), Candidates.newLp(problem.rows()), pool);
    random
        .doubles(8)
        .forEach(share -> pool.add(candidates.evaluate(supply.levelsAtShare(share), 0).cut()));
    int[] centre = supply.levelsAtShare(random.nextDouble());
    double least = leastBound(centre, 0, 0, pool);

    double found =
        Neighbours.mostPromising(centre, pool, Double.MAX_VALUE)
            .map(levels -> boundAt(levels, pool))
            .orElse(Double.POSITIVE_INFINITY);

    assertThat(found).isBetween(least - 1e-3 * Math.min(1, least), least + 1e-3);
    assertThat(Neighbours.mostPromising(centre, pool, least - 1)).isEmpty();
  }
}
