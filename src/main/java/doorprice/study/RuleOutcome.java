package doorprice.study;

import doorprice.journal.SolveStatus;
import doorprice.journal.Summary;
import doorprice.report.Sale;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best prices found under one payment rule.
 *
 * @param sales by supplier; empty if no prices were found
 */
public record RuleOutcome(PaymentRule rule, Summary.Equilibrium best, List<Sale> sales) {

  static RuleOutcome of(Scenario scenario, Summary.Equilibrium best) {
    return new RuleOutcome(
        scenario.paymentRule(),
        best,
        best.cost() == null ? List.of() : Sale.bySupplier(scenario.market(), best));
  }

  public String name() {
    return rule.describe();
  }

  public SolveStatus status() {
    return SolveStatus.of(best.status());
  }

  /** Whether the search ended without a proof. */
  public boolean stoppedEarly() {
    return best.stoppedEarly();
  }

  RuleOutcome boundedBy(Summary.Central central) {
    return new RuleOutcome(rule, best.boundedBy(central), sales);
  }

  /** No prices under this rule cost less; null if it has no equilibrium. */
  public @Nullable Double leastCost() {
    return best.proved() ? best.cost() : best.bound();
  }
}
