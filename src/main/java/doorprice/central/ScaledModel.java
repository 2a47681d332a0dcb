package doorprice.central;

import doorprice.lp.Budget;
import doorprice.lp.OjAlgo;
import doorprice.market.Market;
import doorprice.market.SupplyCurve;
import doorprice.risk.Requirement;
import doorprice.risk.Rows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * What {@link KktModel} and {@link RelaxationBound} share: an ojAlgo model with the requirement
 * rows found to matter. Tons are scaled down, because large magnitudes can make ojAlgo call a
 * feasible model infeasible.
 */
final class ScaledModel {
  private static final int ROWS_ADDED_AT_ONCE = 8;

  static {
    OjAlgo.silence();
  }

  private record Term(int line, Variable variable, double tons) {}

  private final ExpressionsBasedModel model = new ExpressionsBasedModel();
  private final List<Term> terms = new ArrayList<>();
  private final Rows rows;
  private final Map<Requirement, Variable> remedies = new HashMap<>();

  ScaledModel(Rows rows) {
    this.rows = rows;
    for (Requirement requirement : rows.requirements().remedied()) {
      remedies.put(requirement, model.addVariable().lower(0).weight(requirement.remedyPrice()));
    }
  }

  /** By key, the price at which everything is on offer; no higher one can be best. */
  static double[] topPrices(Market market) {
    double[] top = new double[market.catalog().pricing().keys().size()];
    for (int line = 0; line < market.curves().size(); line++) {
      int key = market.catalog().pricing().keyOf(line);
      for (SupplyCurve.Step step : market.curves().get(line).steps()) {
        top[key] = Math.max(top[key], step.doorPrice());
      }
    }
    return top;
  }

  ExpressionsBasedModel model() {
    return model;
  }

  /** The tons in one of the model's units. */
  double tonsUnit() {
    return rows.requirements().typicalTons() / 100;
  }

  /** Each unit of the variable buys this many of the model's units of a line. */
  void buys(int line, Variable variable, double units) {
    terms.add(new Term(line, variable, units));
  }

  void addRow(int row) {
    double[] coefficients = rows.coefficients(row);
    Expression expression = model.addExpression().upper(rows.limit(row) / tonsUnit());
    terms.forEach(term -> expression.set(term.variable, coefficients[term.line] * term.tons));
    Optional.ofNullable(remedies.get(rows.requirement(row)))
        .ifPresent(one -> expression.set(one, -1));
  }

  /** By requirement. */
  double[] remediesIn(Optimisation.Result result) {
    double[] amounts = new double[rows.requirements().all().size()];
    remedies.forEach(
        (requirement, one) ->
            amounts[requirement.index()] = result.doubleValue(model.indexOf(one)) * tonsUnit());
    return amounts;
  }

  /** A solve that the clock cut short proves nothing, whatever it says, so it is unexplored. */
  Optimisation.Result minimise(Budget budget) {
    budget.spend(1, rows.requirements().catalog().lines().size());
    model.options.time_abort = budget.timeLeft().toMillis() + 1;
    Optimisation.Result result = model.minimise();
    return budget.isSpent() ? result.withState(Optimisation.State.UNEXPLORED) : result;
  }

  static boolean isViolated(Rows rows, double[] tons) {
    return rows.requirements().all().stream().anyMatch(one -> !rows.standing(one, tons, 0).met());
  }

  /** Adds the rows that these tons violate most to the working rows; says if there were any. */
  static boolean addViolated(Rows rows, double[] tons, double[] remedies, List<Integer> working) {
    rows.tighten(tons, remedies);
    double[] excess = rows.lessRemedies(rows.excess(tons), remedies);
    return working.addAll(rows.worstViolated(excess, working, ROWS_ADDED_AT_ONCE));
  }
}
