package doorprice.comparison;

import doorprice.central.CentralLp;
import doorprice.central.CentralSearch;
import doorprice.game.BlendFigures;
import doorprice.game.PenaltySearch;
import doorprice.game.Rules;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.journal.SolveStatus;
import doorprice.journal.Summary;
import doorprice.lp.Budget;
import doorprice.market.Market;
import doorprice.purchase.Blend;
import doorprice.purchase.Penalties;
import doorprice.purchase.Terms;
import doorprice.risk.Remedies;
import doorprice.risk.RiskMethod;
import doorprice.risk.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The central plan, and the probes of any penalty search that led to it. */
public record CentralPlan(Summary.Central summary, List<Event.Probe> probes) {

  /** Plans; {@code spareWork} may go on narrowing a gap that is already small enough. */
  static CentralPlan of(Rules rules, Market underRule, Budget budget, double spareWork) {
    // No payment rule changes the plan, not even by rounding.
    Market market = underRule.atDoorPrices();
    Rows rows = rules.newRows();
    var lp = new CentralLp(market, rows);
    Terms terms = rules.terms();
    var probes = new ArrayList<Event.Probe>();
    Blend searched =
        rules.method() == RiskMethod.PENALTY_SEARCH
            ? new PenaltySearch(rules, market)
                .run(
                    Agents.CENTRAL,
                    lp::solve,
                    blend -> CentralLp.recost(market, rows, blend.tons()),
                    probes::add)
            : null;
    // Where no sample may be violated, hard rows are the true problem, whatever the penalties.
    Blend linear =
        !terms.allowsViolations()
            ? lp.solve(terms.with(Penalties.HARD))
            : searched == null ? lp.solve(terms) : searched;
    if (!linear.feasible()) {
      boolean proved =
          !terms.allowsViolations() || !lp.solve(Terms.strict(terms.purchase())).feasible();
      String why =
          proved
              ? InfeasibilityDiagnosis.of(rules, rules.newRows(), market)
              : "No plan at these penalties met the allowed shares; raise the penalties.";
      return new CentralPlan(Summary.Central.none(SolveStatus.INFEASIBLE.word(), why), probes);
    }
    double recosted = CentralLp.recost(market, rows, linear.tons());
    CentralSearch.Result best =
        terms.allowsViolations()
            ? null
            : CentralSearch.solve(market, rows, linear, budget, spareWork);
    double[] tons = best == null ? linear.tons() : best.tons();
    double cost = best == null ? recosted : best.cost();
    double[] remedies = rules.remediesFor(tons);
    Remedies.Use used = rules.requirements().named(remedies);
    double total = Arrays.stream(tons).sum();
    String whyNone = total > 0 ? "" : InfeasibilityDiagnosis.withoutBackup(rules, market);
    var summary =
        new Summary.Central(
            (best == null ? SolveStatus.ESTIMATE : SearchStatus.of(best.proved(), budget)).word(),
            linear.cost(),
            recosted,
            Gaps.percentAbove(recosted, linear.cost()),
            best == null ? null : best.bound(),
            cost,
            total,
            BlendFigures.byFeedstock(market.catalog(), tons),
            BlendFigures.lots(market.catalog(), tons),
            rules.check(tons, remedies),
            (whyNone + " " + noteOn(best != null, cost)).strip(),
            used.backupMmbtu(),
            used.cleanedPercentTons());
    return new CentralPlan(summary, probes);
  }

  private static String noteOn(boolean searched, double cost) {
    String estimate =
        "Samples may be violated, so penalties chose this plan: a cheaper one may exist, and its linear cost bounds no other. ";
    String noBase =
        "The central plan's cost is not above $0, so no gap to it is given: a percentage needs a positive base.";
    return ((searched ? "" : estimate) + (cost > 0 ? "" : noBase)).strip();
  }
}
