package doorprice.blend;

import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.market.SupplyCurve;
import doorprice.risk.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/**
 * The paper's single-level model of the take-all game. Each line's choice of a bracket is replaced
 * by its optimality conditions: a profit that is at least every bracket's, and equal to the chosen
 * one's by big-M. Strong duality then makes the bill linear. At a tie the refinery chooses.
 */
public final class KktModel {
  /** Door prices by feedstock, the tons chosen by line, and the bill. */
  public record Choice(double[] prices, double[] tons, double cost) {}

  /** The best choice found; if proved, it is optimal, or there is none. */
  public record Result(Optional<Choice> choice, boolean proved) {}

  private final Market market;
  private final ScaledModel scaled;
  private final ExpressionsBasedModel model;
  private final List<Variable> prices = new ArrayList<>();
  private final List<List<Variable>> chosen = new ArrayList<>();

  private KktModel(Market market, Rows rows) {
    this.market = market;
    scaled = new ScaledModel(market, rows);
    model = scaled.model();
    for (double top : scaled.topPrices()) {
      prices.add(model.addVariable().lower(0).upper(top));
    }
    for (int line = 0; line < market.curves().size(); line++) {
      addLine(line);
    }
  }

  /** Solves with ojAlgo's branch and bound, taking in rows as they are found violated. */
  public static Result solve(Market market, Rows rows, Budget budget) {
    var working = new ArrayList<Integer>();
    double[] tons = new double[market.curves().size()];
    while (ScaledModel.addViolated(rows, tons, working)) {
      var kkt = new KktModel(market, rows);
      working.forEach(kkt.scaled::addRow);
      Optimisation.Result result = kkt.minimise(budget);
      boolean proved = !budget.isSpent();
      if (!result.getState().isFeasible()) {
        return new Result(
            Optional.empty(), proved && result.getState() == Optimisation.State.INFEASIBLE);
      }
      Choice choice = kkt.read(result);
      tons = choice.tons;
      if (!ScaledModel.isViolated(rows, tons)) {
        return new Result(Optional.of(choice), proved && result.getState().isOptimal());
      }
      if (!proved) {
        break;
      }
    }
    return new Result(Optional.empty(), false);
  }

  private void addLine(int line) {
    SupplyCurve curve = market.curves().get(line);
    int feedstock = market.catalog().lines().get(line).feedstock();
    Variable price = prices.get(feedstock);
    double top = scaled.topPrices()[feedstock];
    double handling = market.catalog().feedstockOf(line).handlingCost();
    double mostProfit = Math.max(0, curve.offerAt(top).profit()) / scaled.tonsUnit();
    Variable profit = model.addVariable().lower(0).upper(mostProfit).weight(1);
    Expression atMostOne = model.addExpression().upper(1);
    Expression noOfferNoProfit = model.addExpression().upper(0).set(profit, 1);
    var binaries = new ArrayList<Variable>();
    for (int bracket = 1; bracket <= curve.brackets().size(); bracket++) {
      double tons = curve.brackets().get(bracket - 1).tons() / scaled.tonsUnit();
      double cost = curve.breakEven(bracket) * tons;
      Variable binary = model.addVariable().binary().weight(cost + handling * tons);
      binaries.add(binary);
      scaled.buys(line, binary, tons);
      atMostOne.set(binary, 1);
      noOfferNoProfit.set(binary, -mostProfit);
      model.addExpression().lower(-cost).set(profit, 1).set(price, -tons);
      // The slack of that row is convex in the price, so it is largest at 0 or at the top.
      double bigM = Math.max(cost, mostProfit - top * tons + cost);
      model.addExpression().upper(bigM - cost).set(profit, 1).set(price, -tons).set(binary, bigM);
    }
    chosen.add(binaries);
  }

  private Optimisation.Result minimise(Budget budget) {
    // One worker, because the parallel search returns different ties from run to run.
    model.options.integer(
        IntegerStrategy.newConfigurable()
            .withParallelism(() -> 1)
            .withGapTolerance(NumberContext.of(9)));
    model.options.time_abort = budget.timeLeft().toMillis() + 1;
    model.options.time_suffice = model.options.time_abort;
    return model.minimise();
  }

  // The prices are worked out from the chosen brackets, so the solver's rounding stays out of them.
  private Choice read(Optimisation.Result result) {
    Catalog catalog = market.catalog();
    double[] tons = new double[chosen.size()];
    double[] doorPrices = new double[prices.size()];
    for (int line = 0; line < tons.length; line++) {
      SupplyCurve curve = market.curves().get(line);
      int feedstock = catalog.lines().get(line).feedstock();
      for (int bracket = 1; bracket <= curve.brackets().size(); bracket++) {
        if (result.doubleValue(model.indexOf(chosen.get(line).get(bracket - 1))) > 0.5) {
          tons[line] = curve.brackets().get(bracket - 1).tons();
          doorPrices[feedstock] = Math.max(doorPrices[feedstock], lowestPriceFor(curve, bracket));
        }
      }
    }
    double cost = 0;
    for (int line = 0; line < tons.length; line++) {
      cost +=
          (doorPrices[catalog.lines().get(line).feedstock()]
                  + catalog.feedstockOf(line).handlingCost())
              * tons[line];
    }
    return new Choice(doorPrices, tons, cost);
  }

  private static double lowestPriceFor(SupplyCurve curve, int bracket) {
    return curve.steps().stream()
        .filter(step -> step.bracket() >= bracket)
        .findFirst()
        .orElseThrow()
        .doorPrice();
  }
}
