package doorprice.bench;

import doorprice.comparison.ExactSolution;
import doorprice.game.Rules;
import doorprice.journal.Summary;
import doorprice.lp.Budget;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.testing.Markets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A synthetic market of 5 to 46 suppliers, and the proved bound that its games are measured
 * against.
 *
 * @param priceScale by which its costs were multiplied
 */
record JudgedMarket(Scenario scenario, double priceScale, double bound) {
  static final int COUNT = Integer.getInteger("doorprice.bench.markets", 120);

  /** The policies were tuned on seeds below 1,000. */
  private static final long FIRST_SEED = Long.getLong("doorprice.bench.seed", 1_000);

  private static final double[] PRICE_SCALES = {0.001, 0.1, 1, 7, 150, 20_000};
  private static final int[] SUPPLIERS = {5, 12, 25, 46, 46};

  /** The first that have a feasible blend. */
  static List<JudgedMarket> under(PaymentRule rule) {
    return madeBy((market, seed) -> market.with(rule.overrides()));
  }

  /** The same, once each market has been changed with its seed. */
  static List<JudgedMarket> madeBy(BiFunction<Scenario, Long, Scenario> change) {
    var markets = new ArrayList<JudgedMarket>();
    for (long seed = FIRST_SEED; markets.size() < COUNT; seed++) {
      double scale = PRICE_SCALES[(int) (seed % PRICE_SCALES.length)];
      Scenario scenario =
          change.apply(Markets.of(seed, SUPPLIERS[(int) (seed % SUPPLIERS.length)], scale), seed);
      Summary.Equilibrium best =
          ExactSolution.solveEquilibrium(
              ExactSolution.Method.CUTS,
              new Rules(scenario),
              scenario.market(),
              Budget.ofWork(20_000),
              proof -> {});
      if (best.cost() != null) {
        markets.add(new JudgedMarket(scenario, scale, best.bound()));
      }
    }
    return markets;
  }

  /** In percent; NaN if there was no deal. */
  double regretOf(Summary game) {
    return game.deal() == null ? Double.NaN : 100 * (game.deal().cost() / bound - 1);
  }
}
