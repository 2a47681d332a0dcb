package doorprice.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import doorprice.game.Rules;
import doorprice.lp.Budget;
import doorprice.market.PurchaseMode;
import doorprice.purchase.RefineryLp;
import doorprice.purchase.Terms;
import doorprice.scenario.Scenario;
import doorprice.testing.Markets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;

class FixedPriceSearchTest {
  private static Scenario withBackup(Scenario market, long seed) {
    return market.with(
        Map.of(
            "refinery.backup-price",
            "" + (6 + new Random(seed).nextInt(20)),
            "risk.samples",
            "10"));
  }

  /** A tenth of the harvests fail. */
  private static List<double[]> harvests(Scenario scenario, long seed) {
    var random = new Random(seed);
    int lines = scenario.market().curves().size();
    return Stream.generate(
            () -> random.doubles(lines).map(u -> u < 0.1 ? 0 : 0.3 + 1.3 * u).toArray())
        .limit(1 + random.nextInt(4))
        .toList();
  }

  private static FixedPriceSearch.FixedList solve(
      Scenario scenario, List<double[]> harvests, double work) {
    var problem =
        new PriceProblem(
            LevelTable.byPriceKey(scenario.market()),
            new Rules(scenario).newRows(),
            PurchaseMode.PARTIAL);
    return FixedPriceSearch.solve(
        problem,
        harvests,
        new double[scenario.market().catalog().feedstocks().size()],
        Budget.ofWork(work));
  }

  private static double costOf(
      Scenario scenario, RefineryLp lp, List<double[]> harvests, double[] prices) {
    double[] offers = scenario.market().offeredTons(prices);
    return harvests.stream()
        .mapToDouble(factors -> lp.buy(prices, MathArrays.ebeMultiply(offers, factors)).cost())
        .sum();
  }

  private static double bruteForce(
      Scenario scenario, RefineryLp lp, List<double[]> harvests, double[] prices, int feedstock) {
    if (feedstock == prices.length) {
      return costOf(scenario, lp, harvests, prices);
    }
    double least = Double.POSITIVE_INFINITY;
    for (double level : LevelTable.of(scenario.market()).levelPrices(feedstock)) {
      prices[feedstock] = level;
      least = Math.min(least, bruteForce(scenario, lp, harvests, prices, feedstock + 1));
    }
    return least;
  }

  private static void assertEqualsBruteForce(Scenario market, long seed) {
    Scenario scenario = withBackup(market, seed);
    List<double[]> harvests = harvests(scenario, seed);
    var lp = new RefineryLp(new Rules(scenario).newRows(), Terms.strict(PurchaseMode.PARTIAL));
    FixedPriceSearch.FixedList found = solve(scenario, harvests, Double.POSITIVE_INFINITY);
    double least = bruteForce(scenario, lp, harvests, new double[found.prices().length], 0);
    double slack = 1e-6 * Math.abs(least);

    assertThat(found.proved()).isTrue();
    assertThat(found.cost()).isCloseTo(least, within(slack));
    assertThat(costOf(scenario, lp, harvests, found.prices())).isCloseTo(least, within(slack));
    for (double work : new double[] {0, 2, 10, Double.POSITIVE_INFINITY}) {
      assertThat(solve(scenario, harvests, work).bound()).isLessThanOrEqualTo(least + slack / 100);
    }
  }

  @Property(seed = "14", tries = 60)
  void equalsBruteForceAndStopsAnywhereWithABoundThatHolds(@ForAll long seed) {
    assertEqualsBruteForce(Markets.small(seed), seed);
    assertEqualsBruteForce(Markets.withTippingFees(Markets.small(seed), 60), seed);
  }

  @Test
  void equalsBruteForceWhereItMustBranch() {
    long[] seeds =
        LongStream.range(0, 200)
            .filter(
                seed ->
                    Math.abs(
                            Box.whole(LevelTable.of(Markets.of(seed, 4, 1).market())).combinations()
                                - 1_500)
                        < 1_000)
            .limit(5)
            .toArray();
    assertThat(seeds).hasSize(5);
    LongStream.of(seeds).forEach(seed -> assertEqualsBruteForce(Markets.of(seed, 4, 1), seed));
  }
}
