package doorprice.purchase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import doorprice.game.Rules;
import doorprice.market.PurchaseMode;
import doorprice.risk.Limit;
import doorprice.risk.Shortfall;
import doorprice.scenario.Scenario;
import doorprice.support.Text;
import doorprice.testing.LimitedMarkets;
import doorprice.testing.Markets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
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

  /** With this many samples the LP is not solved whole, so both ways to a limit are tested. */
  @Property(seed = "2", tries = 30)
  void theObstacleIsTheFirstLimitThatMakesTheRoundShort(
      @ForAll long seed, @ForAll PurchaseMode mode, @ForAll @IntRange(max = 2) int method) {
    Scenario scenario =
        LimitedMarkets.withLimits(Markets.of(seed, 8, 1), seed, 4)
            .with(
                Map.of(
                    "refinery.ash-limit-percent",
                    "1.3",
                    "negotiation.purchase",
                    Text.word(mode),
                    "risk.samples",
                    method == 1 ? "3000" : "30",
                    "risk.method",
                    method == 2 ? "exact" : "all-samples"));
    var rules = new Rules(scenario);
    var search = new ShortfallSearch(rules.newRows(), rules.terms());
    List<Limit> all = scenario.settings().limits();
    var random = new Random(seed);

    for (int round = 0; round < 4; round++) {
      double[] prices = random.doubles(rules.catalog().feedstocks().size(), 40, 200).toArray();
      double[] offers = scenario.market().offeredTons(prices);
      Predicate<List<Limit>> wouldDo =
          limits ->
              new RefineryLp(
                      rules.newRows().with(rules.requirements().withOnly(limits)), rules.terms())
                  .buy(prices, offers)
                  .feasible();
      if (wouldDo.test(all) || !wouldDo.test(List.of(all.get(0).at(100)))) {
        continue;
      }
      var first = new ArrayList<Limit>(all.subList(0, 1));
      while (wouldDo.test(first)) {
        first.add(all.get(first.size()));
      }
      Limit blocking = first.get(first.size() - 1);

      Shortfall shortfall = search.of(offers);

      assertThat(shortfall.obstacle()).isEqualTo(blocking.property());
      assertThat(shortfall.limit().side()).isEqualTo(blocking.side());
      double needed = shortfall.limit().needed();
      double looser = blocking.side().sign() * Math.max(needed, blocking.value());
      first.set(first.size() - 1, blocking.at(needed + 2e-6 * looser));
      assertThat(wouldDo.test(first)).isTrue();
      first.set(first.size() - 1, blocking.at(needed - 2e-3 * looser));
      assertThat(wouldDo.test(first)).isFalse();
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
