package doorprice.purchase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import doorprice.equilibrium.LevelTable;
import doorprice.equilibrium.PriceProblem;
import doorprice.equilibrium.PriceSearch;
import doorprice.game.Rules;
import doorprice.lp.Budget;
import doorprice.lp.LpSolver;
import doorprice.market.Catalog;
import doorprice.market.PurchaseMode;
import doorprice.risk.Rows;
import doorprice.scenario.Scenario;
import doorprice.scenario.synthetic.Generator;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** On markets with so many lines and tight rows that they are grouped. */
class AggregatedLpTest {
  private final Scenario scenario =
      new Generator(700, 3).scenario("large").with(Map.of("risk.samples", "50"));
  private final Rows rows = new Rules(scenario).newRows();

  private final double[] best =
      PriceSearch.solve(
              new PriceProblem(LevelTable.of(scenario.market()), rows, PurchaseMode.PARTIAL),
              1e-3,
              Budget.ofWork(200))
          .best()
          .orElseThrow()
          .prices();

  private Columns columnsAt(double[] prices) {
    Catalog catalog = scenario.market().catalog();
    double[] offers = scenario.market().offersAt(prices);
    var columns = new Columns(offers.length);
    for (int line = 0; line < offers.length; line++) {
      columns.add(
          line, prices[catalog.pricing().keyOf(line)] + catalog.costAbovePrice(line), offers[line]);
    }
    return columns;
  }

  /** Somewhat above the best, so that ash decides which offers are declined. */
  private double[] highPrices(long seed) {
    var random = new Random(seed);
    return Arrays.stream(best)
        .map(price -> Math.max(40, price) * random.nextDouble(1.05, 1.3))
        .toArray();
  }

  private PenaltyLp hard(Columns columns) {
    return new PenaltyLp(columns, rows, Penalties.HARD);
  }

  private double boundFrom(Duals duals, Columns columns) {
    return duals.demandValue(rows) + columns.leastCost(duals.chargePerTon(rows));
  }

  @ParameterizedTest
  @EnumSource
  void eachPurchaseOfASeriesIsProvedOptimalByItsDuals(LpSolver solver) {
    var lp = new PenaltySolver(rows, solver);
    for (int seed = 0; seed < 4; seed++) {
      Columns columns = columnsAt(highPrices(seed));
      Optimum bought = lp.solve(hard(columns), EarlyStop.NEVER);

      assertThat(rows.requirements().all())
          .allMatch(one -> rows.standing(one, bought.tons(), 0).met());
      assertThat(boundFrom(bought.duals(), columns))
          .isCloseTo(columns.costOf(bought.tons()), withinPercentage(1e-6));
      assertThat(bought.duals().rows()).hasSizeBetween(25, columns.size() / 50);
    }
  }
}
