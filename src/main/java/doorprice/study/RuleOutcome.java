package doorprice.study;

import doorprice.journal.SolveStatus;
import doorprice.journal.Summary;
import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.replay.LineIndex;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best prices found under one payment rule.
 *
 * @param sales by supplier; empty if no prices were found
 */
public record RuleOutcome(PaymentRule rule, Summary.Equilibrium best, List<Sale> sales) {

  /** What one supplier sells, of all its feedstocks, and earns. */
  public record Sale(double tons, double profit) {}

  static RuleOutcome of(Scenario scenario, Summary.Equilibrium best) {
    return new RuleOutcome(
        scenario.paymentRule(),
        best,
        best.cost() == null ? List.of() : sales(scenario.market(), best));
  }

  private static List<Sale> sales(Market market, Summary.Equilibrium best) {
    Catalog catalog = market.catalog();
    double[] bought = new LineIndex(catalog).tonsByLine(best.purchases());
    double[] tons = new double[catalog.suppliers().size()];
    double[] profit = new double[tons.length];
    for (int line = 0; line < bought.length; line++) {
      int supplier = catalog.lines().get(line).supplier();
      double price = Objects.requireNonNull(best.prices().get(catalog.pricing().keyNameOf(line)));
      tons[supplier] += bought[line];
      profit[supplier] +=
          price * bought[line] - market.curves().get(line).deliveredCost(bought[line]);
    }
    return IntStream.range(0, tons.length).mapToObj(i -> new Sale(tons[i], profit[i])).toList();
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
