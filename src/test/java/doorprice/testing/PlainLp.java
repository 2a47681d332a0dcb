package doorprice.testing;

import doorprice.blend.Penalties;
import doorprice.market.Catalog;
import doorprice.risk.Rows;
import java.util.Arrays;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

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
    Arrays.setAll(body, row -> rows.combine(new int[] {row}, new double[] {1}));
    return body;
  }

  /** The least cost with penalties; infinite if a row whose penalty is infinite cannot be met. */
  public double objective(double[] prices, double[] offers, Penalties penalties) {
    Catalog catalog = rows.requirements().catalog();
    var model = new ExpressionsBasedModel();
    for (int line = 0; line < offers.length; line++) {
      double perTon =
          prices[catalog.lines().get(line).feedstock()] + catalog.feedstockOf(line).handlingCost();
      model.addVariable().lower(0).upper(offers[line] / KILO).weight(perTon);
    }
    for (int row = 0; row < body.length; row++) {
      Expression expression = model.addExpression().upper(rows.limit(row) / KILO);
      for (int line = 0; line < offers.length; line++) {
        expression.set(line, body[row][line]);
      }
      double penalty = penalties.of(rows.requirement(row));
      if (Double.isFinite(penalty)) {
        expression.set(model.addVariable().lower(0).weight(penalty), -1);
      }
    }
    Optimisation.Result result = model.minimise();
    return result.getState().isOptimal() ? result.getValue() * KILO : Double.POSITIVE_INFINITY;
  }
}
