package doorprice.central;

import doorprice.lp.Budget;
import doorprice.market.Market;
import doorprice.market.SupplyCurve;
import doorprice.risk.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * The paper's single-level model of the take-all game, with its binaries relaxed. Each line's
 * choice of a bracket is replaced by its optimality conditions: a profit that is at least every
 * bracket's, and equal to the chosen one's by big-M. Strong duality then makes the bill linear.
 */
final class KktModel {
  /** With no room above the top price, rounding makes the presolver call the model infeasible. */
  private static final double ROOM = 1.01;

  /** By line, the brackets that may be chosen; bracket 0 is no offer. */
  record Ranges(int[] first, int[] last) {}

  /** The LP's answer: the bill, and by line the weight on each bracket. */
  record Point(Optimisation.State state, double bill, double[][] weights) {}

  private final Market market;
  private final ScaledModel scaled;
  private final ExpressionsBasedModel model;
  private final double[] topPrices;
  private final List<Variable> prices = new ArrayList<>();
  private final List<List<Variable>> chosen = new ArrayList<>();

  KktModel(Market market, Rows rows, List<Integer> workingRows, Ranges ranges) {
    this.market = market;
    scaled = new ScaledModel(rows);
    model = scaled.model();
    topPrices = Arrays.stream(ScaledModel.topPrices(market)).map(top -> top * ROOM).toArray();
    for (double top : topPrices) {
      prices.add(model.addVariable().lower(0).upper(top));
    }
    for (int line = 0; line < market.curves().size(); line++) {
      addLine(line, ranges.first[line], ranges.last[line]);
    }
    workingRows.forEach(scaled::addRow);
  }

  private void addLine(int line, int first, int last) {
    SupplyCurve curve = market.curves().get(line);
    int key = market.catalog().pricing().keyOf(line);
    Variable price = prices.get(key);
    double top = topPrices[key];
    double handling = market.catalog().costAbovePrice(line);
    double mostProfit = ROOM * curve.offerAt(top).profit() / scaled.tonsUnit();
    double leastProfit = ROOM * curve.offerAt(0).profit() / scaled.tonsUnit();
    Variable profit = model.addVariable().lower(0).upper(mostProfit).weight(1);
    Expression exactlyOne = model.addExpression().level(1);
    var binaries = new ArrayList<Variable>();
    for (int bracket = 0; bracket <= curve.brackets().size(); bracket++) {
      double tons = tonsOf(curve, bracket) / scaled.tonsUnit();
      double cost = bracket == 0 ? 0 : curve.breakEven(bracket) * tons;
      Variable binary =
          model
              .addVariable()
              .lower(0)
              .upper(bracket >= first && bracket <= last ? 1 : 0)
              .weight(cost + handling * tons);
      binaries.add(binary);
      scaled.buys(line, binary, tons);
      exactlyOne.set(binary, 1);
      model.addExpression().lower(-cost).set(profit, 1).set(price, -tons);
      // The slack of that row is convex in the price, so it is largest at 0 or at the top.
      double bigM = ROOM * Math.max(leastProfit + cost, mostProfit - top * tons + cost);
      model.addExpression().upper(bigM - cost).set(profit, 1).set(price, -tons).set(binary, bigM);
    }
    chosen.add(binaries);
  }

  static double tonsOf(SupplyCurve curve, int bracket) {
    return bracket == 0 ? 0 : curve.brackets().get(bracket - 1).tons();
  }

  Point minimise(Budget budget) {
    Optimisation.Result result = scaled.minimise(budget);
    double[][] weights =
        chosen.stream()
            .map(
                binaries ->
                    binaries.stream()
                        .mapToDouble(
                            binary -> Math.max(0, result.doubleValue(model.indexOf(binary))))
                        .toArray())
            .toArray(double[][]::new);
    return new Point(result.getState(), result.getValue() * scaled.tonsUnit(), weights);
  }
}
