package doorprice.report.terminal;

import doorprice.report.Terminal;
import doorprice.risk.OrderStatistic;
import doorprice.scenario.ExactMethod;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.support.Keyword;
import doorprice.support.Text;
import org.jspecify.annotations.Nullable;

/** What bound prints. A bound is null when, with that confidence, no purchase meets the risks. */
public record BoundReport(
    Status status,
    double confidence,
    int samples,
    int problems,
    int rank,
    @Nullable Double centralBound,
    @Nullable Double equilibriumBound) {
  /** Whether any purchase may meet the risks. */
  public enum Status implements Keyword {
    BOUNDED,
    INFEASIBLE
  }

  /** Of bounds that are infinite where no purchase meets the risks. */
  public static BoundReport of(
      Scenario scenario, OrderStatistic design, double central, double equilibrium) {
    return new BoundReport(
        Double.isFinite(central) ? Status.BOUNDED : Status.INFEASIBLE,
        scenario.settings().get(Setting.CONFIDENCE),
        design.samples(),
        design.problems(),
        design.rank(),
        Double.isFinite(central) ? central : null,
        Double.isFinite(equilibrium) ? equilibrium : null);
  }

  public void print(Terminal terminal, Scenario scenario) {
    new ReportParts(terminal, scenario).heading("statistical lower bounds");
    terminal.line(
        Text.format(
            "With %.0f %% confidence each, truly meeting the risks costs:", 100 * confidence));
    terminal.line("  the central plan: " + atLeast(centralBound));
    terminal.line("  the equilibrium:  " + atLeast(equilibriumBound));
    terminal.paragraph(
        Text.format(
            "M = %,d problems were solved, with N = %,d drawn samples each, and ranked from the cheapest. Each bound is the cost at rank T = %,d."
                + " More --problems tighten the bounds. For a cost to compare them with, %s.",
            problems,
            samples,
            rank,
            ExactMethod.isAllowed(scenario)
                ? "run solve --set risk.method=exact"
                : "run solve, and take a cost whose purchase passes the risk check"));
  }

  private static String atLeast(@Nullable Double bound) {
    return bound == null ? "no purchase meets them" : "at least " + Text.dollars(bound);
  }
}
