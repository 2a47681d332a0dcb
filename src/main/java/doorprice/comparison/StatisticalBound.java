package doorprice.comparison;

import doorprice.central.CentralLp;
import doorprice.central.CentralSearch;
import doorprice.equilibrium.LevelTable;
import doorprice.equilibrium.PriceProblem;
import doorprice.equilibrium.PriceSearch;
import doorprice.game.Rules;
import doorprice.lp.Budget;
import doorprice.market.Market;
import doorprice.market.PurchaseMode;
import doorprice.purchase.Blend;
import doorprice.purchase.Terms;
import doorprice.risk.OrderStatistic;
import doorprice.risk.Requirements;
import doorprice.risk.Rows;
import doorprice.risk.SampleRows;
import doorprice.risk.Sampler;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.support.BadInputException;
import doorprice.support.Seeds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A lower bound, with a stated confidence, on the cost of any purchase that truly meets the asked
 * risks. It rests on proved bounds of many small sample problems, and on no assumption of
 * convexity.
 */
public final class StatisticalBound {
  /** The search of one sample problem stops early; its bound holds all the same. */
  private static final double GAP = 1e-3;

  private static final double WORK = 30;

  /** The bound, infinite if no purchase is truly feasible, and the N, M and T behind it. */
  public record Result(double bound, OrderStatistic statistic) {}

  private final Market market;
  private final Requirements requirements;
  private final PurchaseMode purchase;
  private final LevelTable supply;
  private final long seed;
  private final double confidence;

  public StatisticalBound(Scenario scenario) {
    market = scenario.market().atDoorPrices();
    requirements = Rules.requirementsOf(scenario);
    purchase = scenario.settings().get(Setting.PURCHASE);
    supply = LevelTable.byPriceKey(scenario.market());
    seed = scenario.settings().get(Setting.SEED);
    confidence = scenario.settings().get(Setting.CONFIDENCE);
  }

  /** N, M and T for this many problems; N is the one given, or else the best in a pilot run. */
  public OrderStatistic design(int problems, OptionalInt samples) {
    List<OrderStatistic> usable = new ArrayList<>();
    for (int count = samples.orElse(1); count <= samples.orElse(1_000); count += 1 + count / 2) {
      usable.add(
          OrderStatistic.of(requirements.chanceOfMeetingASample(), count, problems, confidence));
    }
    usable.removeIf(statistic -> statistic.rank() == 0);
    if (usable.isEmpty()) {
      throw new BadInputException(
          "--problems "
              + problems
              + " is too few to bound anything at these risks; raise it, or lower --samples");
    }
    // The pilot has samples of its own: choosing N on the final ones would spoil the confidence.
    return usable.size() == 1
        ? usable.get(0)
        : usable.stream()
            .map(statistic -> rank(statistic, "pilot", this::centralBound))
            .max(Comparator.comparingDouble(Result::bound))
            .orElseThrow()
            .statistic();
  }

  /** Bounds the single owner's true optimum. */
  public Result central(OrderStatistic design) {
    return rank(design, "bound", this::centralBound);
  }

  /** Bounds the bill at the best prices. */
  public Result equilibrium(OrderStatistic design) {
    return rank(
        design,
        "bound",
        rows ->
            PriceSearch.solve(new PriceProblem(supply, rows, purchase), GAP, Budget.ofWork(WORK))
                .bound());
  }

  private double centralBound(Rows rows) {
    Blend linear = new CentralLp(market, rows).solve(Terms.strict(purchase));
    return linear.feasible()
        ? CentralSearch.solve(market, rows, linear, Budget.ofWork(1), 0).bound()
        : Double.POSITIVE_INFINITY;
  }

  private Result rank(OrderStatistic design, String purpose, ToDoubleFunction<Rows> boundOf) {
    double[] bounds =
        IntStream.range(0, design.problems())
            .parallel()
            .mapToObj(
                problem ->
                    new Sampler(
                        requirements, Seeds.derive(seed, purpose, Integer.toString(problem))))
            .mapToDouble(
                sampler ->
                    boundOf.applyAsDouble(
                        new SampleRows(requirements, sampler.draw(design.samples()))))
            .sorted()
            .toArray();
    return new Result(bounds[design.rank() - 1], design);
  }
}
