package doorprice.study.report;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.journal.SolveStatus;
import doorprice.journal.Summary;
import doorprice.report.Sale;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.study.RuleComparison;
import doorprice.study.RuleOutcome;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The verdict on made-up figures, so that each of its cases can be reached. */
class RuleVerdictTest {
  private static final Scenario TINY = Scenarios.readBundled("tiny");
  private static final Summary.Central CENTRAL =
      new Summary.Central(
          "optimal", null, null, null, 700.0, 700.0, 1.0, Map.of(), List.of(), null, "");

  private static RuleOutcome outcome(double share, double bound, double cost, double profit) {
    String status = bound == cost ? "optimal" : "time-limit";
    return new RuleOutcome(
        new PaymentRule(share, "none"),
        new Summary.Equilibrium(
            status, cost, bound, Map.of(), 1.0, profit, Map.of(), List.of(), null, ""),
        List.of(new Sale(1, 0, 0, profit, 0), Sale.NONE, Sale.NONE));
  }

  private static String verdict(RuleOutcome... outcomes) {
    return String.join(
        " ", new RuleVerdict(new RuleComparison(TINY, CENTRAL, List.of(outcomes))).sentences());
  }

  @Test
  void overlappingBoundsNameNoWinner() {
    assertThat(verdict(outcome(0, 890, 1000, 200), outcome(1, 900, 900, 150)))
        .startsWith("No rule is proved to have the lowest cost")
        .contains("the bounds allow -$10 to $100", "Suppliers lose $50, which is 50.0 %");
  }

  @Test
  void anUnprovedCostWinsIfItIsBelowEveryOtherBound() {
    assertThat(verdict(outcome(0, 950, 1000, 200), outcome(1, 800, 900, 100)))
        .startsWith("The lowest cost, at most $900, is that of \"farmgate price\".")
        .contains("which is the whole saving", "might then not take part");
  }

  @Test
  void billsWithinTheProofsGapTie() {
    assertThat(
            verdict(
                outcome(0, 1e7, 1e7, 0),
                outcome(0.5, 2e7, 2e7, 0),
                outcome(1, 1e7 - 5, 1e7 - 5, 0)))
        .startsWith("No one rule wins: \"door price\" and \"farmgate price\" tie")
        .doesNotContain("saves");
  }

  @Test
  void suppliersMayGainOrLoseMoreThanIsSaved() {
    assertThat(verdict(outcome(0, 1000, 1000, 100), outcome(1, 900, 900, 130)))
        .contains("Suppliers together gain $30")
        .doesNotContain("not take part");
    assertThat(verdict(outcome(0, 1000, 1000, 200), outcome(1, 900, 900, 50)))
        .contains("Suppliers lose $150, which is more than the saving");
  }

  @Test
  void aDoorPriceWithNoBlendLeavesNothingToMeasureFrom() {
    var none =
        new RuleOutcome(
            PaymentRule.DOOR_PRICE, Summary.Equilibrium.none("infeasible", null, ""), List.of());
    RuleOutcome farmgate = outcome(1, 900, 900, 50);
    var comparison = new RuleComparison(TINY, CENTRAL, List.of(none, farmgate));

    assertThat(comparison.status()).isEqualTo(SolveStatus.OPTIMAL);
    assertThat(new SupplierEffects(comparison).under(farmgate).losers()).isNull();
    assertThat(verdict(none, farmgate)).contains("no saving or loss is measured");
    assertThat(verdict(none)).contains("The central plan has one");
  }
}
