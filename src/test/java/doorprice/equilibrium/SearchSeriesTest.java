package doorprice.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.game.Rules;
import doorprice.lp.Budget;
import doorprice.market.Market;
import doorprice.market.PurchaseMode;
import doorprice.market.SupplyCurve;
import doorprice.risk.Rows;
import doorprice.scenario.Scenario;
import doorprice.testing.Markets;
import java.util.ArrayList;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SearchSeriesTest {
  /** A guess at a market's supply, off by up to this share in each price and amount. */
  private static LevelTable guess(Market market, double error, Random random) {
    var rises = new ArrayList<LevelTable.Rise>();
    for (int line = 0; line < market.curves().size(); line++) {
      double tons = 0;
      for (SupplyCurve.Step step : market.curves().get(line).steps()) {
        rises.add(
            new LevelTable.Rise(
                line,
                step.doorPrice() * (1 + error * random.nextDouble(-1, 1)),
                (step.tons() - tons) * (1 + error * random.nextDouble(-1, 1))));
        tons = step.tons();
      }
    }
    return new LevelTable(market.catalog(), rises);
  }

  private static double costOf(Optional<SearchSeries.Found> best) {
    return best.map(SearchSeries.Found::cost).orElse(Double.POSITIVE_INFINITY);
  }

  private static Budget unlimited() {
    return Budget.ofWork(Double.POSITIVE_INFINITY);
  }

  @Property(seed = "1", tries = 40)
  void whatCarriesOverChangesNoOptimum(
      @ForAll long seed, @ForAll PurchaseMode mode, @ForAll boolean exact) {
    var random = new Random(seed);
    Scenario scenario =
        Markets.of(seed, 6, 1).with(Map.of("risk.method", exact ? "exact" : "all-samples"));
    var rules = new Rules(scenario);
    var series = new SearchSeries(rules.newRows(), mode);
    for (double error : new double[] {0, 0.5, 0.01, 0.9, 0}) {
      LevelTable supply = guess(scenario.market(), error, random);
      double afresh =
          PriceSearch.solve(
                  new PriceProblem(supply, rules.newRows(), mode), PriceSearch.GAP, unlimited())
              .best()
              .map(PriceSearch.Best::cost)
              .orElse(Double.POSITIVE_INFINITY);

      assertThat(costOf(series.bestPrices(supply, PriceSearch.GAP, unlimited())))
          .isBetween(afresh * (1 - 2e-6), afresh * (1 + 2e-6));
    }
  }

  @Test
  void shortSearchesInASeriesBeatTheSameOnesAfresh() {
    double carriedOver = 0;
    double afresh = 0;
    for (int seed = 0; seed < 8; seed++) {
      Scenario scenario = Markets.of(seed, 46, 1);
      Rows rows = new Rules(scenario).newRows();
      var series = new SearchSeries(rows, PurchaseMode.PARTIAL);
      LevelTable supply = LevelTable.of(scenario.market());
      double last = Double.POSITIVE_INFINITY;
      for (int search = 0; search < 5; search++) {
        last = costOf(series.bestPrices(supply, PriceSearch.GAP, Budget.ofWork(8)));
      }
      if (Double.isFinite(last)) {
        carriedOver += last;
        afresh +=
            costOf(
                new SearchSeries(rows, PurchaseMode.PARTIAL)
                    .bestPrices(supply, PriceSearch.GAP, Budget.ofWork(8)));
      }
    }
    assertThat(carriedOver).isLessThan(afresh);
  }
}
