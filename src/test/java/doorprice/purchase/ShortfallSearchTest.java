package doorprice.purchase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import doorprice.game.Rules;
import doorprice.market.PurchaseMode;
import doorprice.risk.Shortfall;
import doorprice.scenario.Scenario;
import doorprice.support.Text;
import doorprice.testing.Markets;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.DoublePredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ShortfallSearchTest {
  /** One search follows a series of rounds, as in a game, so what it remembers is tested too. */
  @Property(seed = "1", tries = 25)
  void theOffersDoAtTheLeastAshLimitAndNotJustBelowIt(
      @ForAll long seed, @ForAll PurchaseMode mode, @ForAll boolean exact) {
    Scenario scenario =
        Markets.of(seed, 8, 1)
            .with(
                Map.of(
                    "refinery.ash-limit-percent",
                    "0.3",
                    "negotiation.purchase",
                    Text.word(mode),
                    "risk.method",
                    exact ? "exact" : "all-samples"));
    var rules = new Rules(scenario);
    var search = new ShortfallSearch(rules.newRows(), rules.terms());
    var random = new Random(seed);
    for (int round = 0; round < 5; round++) {
      double[] prices = random.doubles(rules.catalog().feedstocks().size(), 40, 200).toArray();
      double[] offers = scenario.market().offeredTons(prices);
      DoublePredicate wouldDo =
          limit ->
              new RefineryLp(
                      rules.newRows().with(Markets.withAshLimit(rules.requirements(), limit)),
                      rules.terms())
                  .buy(prices, offers)
                  .feasible();
      if (wouldDo.test(0.3)) {
        continue;
      }

      Shortfall shortfall = search.of(offers);

      assertThat(shortfall.obstacle()).isEqualTo(wouldDo.test(100) ? "ash" : "energy");
      if (shortfall.obstacle().equals("ash")) {
        assertThat(wouldDo.test(shortfall.leastAshLimitPercent() + 2e-6)).isTrue();
        assertThat(wouldDo.test(shortfall.leastAshLimitPercent() - 0.001002)).isFalse();
      } else {
        assertThat(shortfall.offeredMmbtu() + shortfall.lackingMmbtu())
            .isCloseTo(rules.requirements().energyMmbtu(), withinPercentage(1e-9));
      }
    }
  }

  /** In this market, offers so uneven defeat an LP behind the least limit. */
  @Test
  void offersOfExtremeSizeStillGetAnObstacle() {
    Scenario scenario =
        Markets.of(84, 8, 1)
            .with(Map.of("refinery.ash-limit-percent", "0.4", "refinery.energy-mmbtu", "0.01"));
    var rules = new Rules(scenario);
    double[] offers = scenario.market().maxTons();
    Arrays.setAll(offers, line -> offers[line] * (line % 2 == 0 ? 1e9 : 1));

    assertThat(new ShortfallSearch(rules.newRows(), rules.terms()).of(offers).obstacle())
        .isEqualTo("ash");
  }
}
