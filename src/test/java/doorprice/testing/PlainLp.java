package doorprice.testing;

import doorprice.market.Catalog;
import doorprice.purchase.Penalties;
import doorprice.risk.Requirement;
import doorprice.risk.Rows;
import java.util.Arrays;
import java.util.HashMap;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** The refinery's LP as the paper writes it, every row and column in one ojAlgo model. */
public final class PlainLp {
  private static final double KILO = 1e3;

  static {
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final Rows rows;
  private final double[][] body;

  public PlainLp(Rows rows) {
    this.rows = rows;
    body = bodyOf(rows);
  }

  /** The coefficients by row, then by line. */
  public static double[][] bodyOf(Rows rows) {
    double[][] body = new double[rows.size()][];
    Arrays.setAll(body, rows::coefficients);
    return body;
  }

  /** The least cost with penalties; infinite if a row whose penalty is infinite cannot be met. */
  public double objective(double[] prices, double[] offers, Penalties penalties) {
    return minimum(model(costs(prices), offers, penalties));
  }

  /** The least that a feasible purchase costs, at costs by line. */
  public double least(double[] costs, double[] offers) {
    return minimum(model(costs, offers, Penalties.HARD));
  }

  /** The least weighted sum of tons among the feasible purchases that cost no more than this. */
  public double leastAtCost(double[] weights, double cost, double[] prices, double[] offers) {
    ExpressionsBasedModel model = model(weights, offers, Penalties.HARD);
    Expression bill = model.addExpression().upper(cost / KILO);
    double[] costs = costs(prices);
    for (int line = 0; line < offers.length; line++) {
      bill.set(line, costs[line]);
    }
    int next = offers.length;
    for (Requirement remedied : rows.requirements().remedied()) {
      bill.set(next, remedied.remedyPrice());
      model.getVariable(next++).weight(0);
    }
    return minimum(model);
  }

  private double[] costs(double[] prices) {
    Catalog catalog = rows.requirements().catalog();
    return IntStream.range(0, catalog.lines().size())
        .mapToDouble(
            line ->
                prices[catalog.lines().get(line).feedstock()]
                    + catalog.feedstockOf(line).handlingCost())
        .toArray();
  }

  private ExpressionsBasedModel model(double[] weights, double[] offers, Penalties penalties) {
    var model = new ExpressionsBasedModel();
    for (int line = 0; line < offers.length; line++) {
      model.addVariable().lower(0).upper(offers[line] / KILO).weight(weights[line]);
    }
    var remedies = new HashMap<Requirement, Variable>();
    for (Requirement remedied : rows.requirements().remedied()) {
      remedies.put(remedied, model.addVariable().lower(0).weight(remedied.remedyPrice()));
    }
    for (int row = 0; row < body.length; row++) {
      Expression expression = model.addExpression().upper(rows.limit(row) / KILO);
      if (rows.requirement(row).hasRemedy()) {
        expression.set(remedies.get(rows.requirement(row)), -1);
      }
      for (int line = 0; line < offers.length; line++) {
        expression.set(line, body[row][line]);
      }
      double penalty = penalties.of(rows.requirement(row).index());
      if (Double.isFinite(penalty)) {
        expression.set(model.addVariable().lower(0).weight(penalty), -1);
      }
    }
    return model;
  }

  private static double minimum(ExpressionsBasedModel model) {
    Optimisation.Result result = model.minimise();
    return result.getState().isOptimal() ? result.getValue() * KILO : Double.POSITIVE_INFINITY;
  }
}
