package doorprice.purchase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import doorprice.equilibrium.LevelTable;
import doorprice.game.Rules;
import doorprice.lp.LpSolver;
import doorprice.market.PurchaseMode;
import doorprice.risk.Rows;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.testing.Markets;
import doorprice.testing.PlainLp;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RefineryLpTest {
  private static double[] randomPrices(Scenario scenario, Random random) {
    return random.doubles(scenario.market().catalog().feedstocks().size(), 40, 200).toArray();
  }

  @Property(seed = "1", tries = 40)
  void everyRoundEqualsThePlainLpWithHardRows(@ForAll long seed) {
    Scenario scenario = Markets.of(seed, 8, 1);
    Rows rows = new Rules(scenario).newRows();
    var lp = new RefineryLp(rows, Terms.strict(PurchaseMode.PARTIAL));
    var random = new Random(seed);
    for (int round = 0; round < 5; round++) {
      double[] prices = randomPrices(scenario, random);
      double[] offers = scenario.market().offeredTons(prices);
      double plain = new PlainLp(rows).objective(prices, offers, Penalties.HARD);
      Blend blend = lp.buy(prices, offers);

      assertThat(blend.feasible()).isEqualTo(Double.isFinite(plain));
      if (blend.feasible()) {
        assertThat(blend.cost()).isCloseTo(plain, withinPercentage(1e-4));
      }
    }
  }

  /** With 4,000 samples the LP is too large to be taken whole, so both of its ways are compared. */
  @Property(seed = "5", tries = 60)
  void theWarmSolverAndOjAlgoBuyAlikeRoundAfterRound(@ForAll long seed) {
    var random = new Random(seed);
    boolean large = random.nextInt(6) == 0;
    Scenario scenario = Markets.of(seed, large ? 40 : 12, Math.exp(random.nextDouble(-5, 8)));
    Rows rows =
        new Rules(scenario.with(large ? Map.of("risk.samples", "4000") : Map.of())).newRows();
    Terms terms = Terms.strict(PurchaseMode.PARTIAL);
    var warm = new RefineryLp(rows, terms);
    var reference = new RefineryLp(rows, terms, PurchaseSolver.forProof(rows, LpSolver.OJALGO));
    LevelTable supply = LevelTable.of(scenario.market());

    for (int round = 0; round < 8; round++) {
      double[] prices = new double[scenario.market().catalog().feedstocks().size()];
      for (int key = 0; key < prices.length; key++) {
        double[] levels = supply.levelPrices(key);
        prices[key] = levels[random.nextInt(levels.length)];
      }
      double[] offers = scenario.market().offeredTons(prices);
      Blend expected = reference.buy(prices, offers);

      Blend blend = warm.buy(prices, offers);

      assertThat(blend.feasible()).isEqualTo(expected.feasible());
      if (blend.feasible()) {
        assertThat(blend.cost()).isCloseTo(expected.cost(), withinPercentage(1e-6));
        assertThat(blend.tons())
            .containsExactly(expected.tons(), within(1e-5 * expected.totalTons()));
      }
    }
  }

  @Property(seed = "2", tries = 40)
  void everyRoundEqualsThePlainLpWithFixedPenalties(@ForAll long seed) {
    Scenario scenario = Markets.of(seed, 8, 1);
    Rows rows = new Rules(scenario).newRows();
    var random = new Random(seed);
    var penalties =
        new Penalties(Math.exp(random.nextDouble(-2, 5)), Math.exp(random.nextDouble(-3, 2)));
    var lp = new RefineryLp(rows, Terms.strict(PurchaseMode.PARTIAL).with(penalties));
    for (int round = 0; round < 5; round++) {
      double[] prices = randomPrices(scenario, random);
      double[] offers = scenario.market().offeredTons(prices);

      assertThat(lp.buy(prices, offers).objective())
          .isCloseTo(
              new PlainLp(rows).objective(prices, offers, penalties), withinPercentage(1e-4));
    }
  }

  /** The settings allow these, so the LP's own check must pass on them. */
  @Property(seed = "4", tries = 60)
  void extremePricesPenaltiesAndDemandsStillGiveAPurchaseWithinTheOffers(@ForAll long seed) {
    var random = new Random(seed);
    for (Map<String, String> settings :
        List.of(
            Map.<String, String>of(),
            Map.of("refinery.energy-mmbtu", "0.01"),
            Map.of("penalty.ash", "1e12", "penalty.energy", "1e12"))) {
      Scenario scenario = Markets.of(seed, 8, 1).with(settings);
      var rules = new Rules(scenario);
      double[] prices = randomPrices(scenario, random);
      prices[random.nextInt(prices.length)] *= settings.isEmpty() ? 5e12 : 1;
      double[] offers = scenario.market().offeredTons(prices);

      Blend blend = new RefineryLp(rules.newRows(), rules.terms()).buy(prices, offers);

      for (int line = 0; line < offers.length; line++) {
        assertThat(blend.tons()[line]).isBetween(0.0, offers[line]);
      }
    }
  }

  @Property(seed = "3", tries = 30)
  void theEnergyShadowPriceLiesBetweenTheFiniteDifferences(@ForAll long seed) {
    Scenario scenario = Markets.of(seed, 8, 1);
    double energy = scenario.settings().get(Setting.ENERGY_MMBTU);
    double step = energy * 1e-3;
    Blend blend = buyAt(scenario, energy);
    Blend more = buyAt(scenario, energy + step);
    Assume.that(more.feasible());

    double shadow =
        blend
            .duals()
            .only(new Rules(scenario).requirements().energy(), new Rules(scenario).newRows())
            .total();
    double below = (blend.cost() - buyAt(scenario, energy - step).cost()) / step;
    assertThat(shadow)
        .isPositive()
        .isBetween(below * (1 - 1e-5), (more.cost() - blend.cost()) / step * (1 + 1e-5));
  }

  private static Blend buyAt(Scenario scenario, double energy) {
    var rules =
        new Rules(
            scenario.with(
                Map.of("refinery.energy-mmbtu", BigDecimal.valueOf(energy).toPlainString())));
    return new RefineryLp(rules.newRows(), rules.terms())
        .buy(randomPrices(scenario, new Random(0)), scenario.market().maxTons());
  }
}
