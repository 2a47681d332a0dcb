package doorprice.comparison;

import com.fasterxml.jackson.annotation.JsonInclude;
import doorprice.equilibrium.Certificate;
import doorprice.game.Rules;
import doorprice.journal.SolveStatus;
import doorprice.journal.Summary;
import doorprice.lp.Budget;
import doorprice.market.Market;
import doorprice.market.PurchaseMode;
import doorprice.scenario.ExactMethod;
import doorprice.scenario.Scenario;
import doorprice.support.Keyword;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What solve finds. A part that was not asked for is null, and is left out of the JSON.
 *
 * @param status of the central plan and the equilibrium; the sheet has its own
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ExactSolution(
    SolveStatus status,
    Method method,
    String purchase,
    Summary.@Nullable Central central,
    Summary.@Nullable Equilibrium equilibrium,
    Summary.@Nullable Equilibrium sheet,
    @Nullable Double decentralizationPercent,
    @Nullable String certificate) {

  /** The central search may spend this much on narrowing a gap that is already small enough. */
  private static final double SPARE_WORK = 2_000;

  /** How the equilibrium is sought: by our search, or by one of {@link PaperMethods}. */
  public enum Method implements Keyword {
    CUTS,
    KKT,
    RELAXATION
  }

  /** Why the scenario's settings leave no equilibrium in any market, if they do. */
  public static Optional<String> whyUndefined(Scenario scenario) {
    return new Rules(scenario).terms().allowsViolations()
        ? Optional.of(
            "these settings let samples be violated (risk.method = penalty-search, risk.allowed-ash"
                + " or risk.allowed-energy), so there is no equilibrium to report; use "
                + (ExactMethod.isAllowed(scenario)
                    ? "--set risk.method=exact, which meets risk.ash and risk.energy themselves"
                    : "--set risk.method=all-samples --set risk.allowed-ash=0 --set risk.allowed-energy=0"))
        : Optional.empty();
  }

  public static Summary.Central solveCentral(Rules rules, Market market, Budget budget) {
    return CentralPlan.of(rules, market, budget, SPARE_WORK).summary();
  }

  /** Only {@link Method#CUTS} gives a certificate. */
  public static Summary.Equilibrium solveEquilibrium(
      Method method, Rules rules, Market market, Budget budget, Consumer<Certificate> certificate) {
    return switch (method) {
      case KKT, RELAXATION -> PaperMethods.solve(method, rules, market, budget);
      case CUTS ->
          EquilibriumSearch.run(
              rules, market, budget, search -> search.certificate().ifPresent(certificate));
    };
  }

  public static ExactSolution of(
      Method method,
      Rules rules,
      Market market,
      Summary.@Nullable Central central,
      Summary.@Nullable Equilibrium searched,
      Summary.@Nullable Equilibrium sheet,
      @Nullable Path certificate) {
    // The relaxation's bound is the paper's figure, and stays its own.
    Summary.Equilibrium equilibrium =
        searched == null || !searched.stoppedEarly() || method == Method.RELAXATION
            ? searched
            : searched.boundedBy(
                central == null ? solveCentral(rules, market, Budget.ofWork(1)) : central);
    SolveStatus ofCentral =
        central == null ? SolveStatus.OPTIMAL : SolveStatus.of(central.status());
    SolveStatus ofPrices =
        equilibrium == null ? SolveStatus.OPTIMAL : SolveStatus.of(equilibrium.status());
    return new ExactSolution(
        Collections.min(List.of(ofCentral, ofPrices)),
        method,
        Text.word(method == Method.KKT ? PurchaseMode.TAKE_ALL : rules.terms().purchase()),
        central,
        equilibrium,
        sheet == null || equilibrium == null
            ? null
            : PriceSheet.knowing(equilibrium, sheet, rules, market),
        central == null || equilibrium == null
            ? null
            : Gaps.percentAbove(equilibrium.cost(), central.cost()),
        certificate == null ? null : certificate.toString());
  }
}
