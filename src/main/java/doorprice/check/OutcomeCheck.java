package doorprice.check;

import com.fasterxml.jackson.core.JsonProcessingException;
import doorprice.journal.Event;
import doorprice.journal.EventLog;
import doorprice.journal.Lot;
import doorprice.journal.RunStatus;
import doorprice.journal.StrictJson;
import doorprice.journal.Summary;
import doorprice.older.OlderRuns;
import doorprice.older.OlderStudies;
import doorprice.replay.LineIndex;
import doorprice.replay.RecordedRun;
import doorprice.replay.RoundState;
import doorprice.replay.Tolerance;
import doorprice.risk.Remedies;
import doorprice.scenario.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checks the deal, the central plan, the equilibrium and the gaps, and that summary.json says the
 * same.
 */
final class OutcomeCheck {
  /** Costs are proved to 1e-6, so a gap this small may have been written as 0. */
  private static final double PERCENT_ROUNDING = 1e-4;

  private final RecordedRun run;
  private final LineIndex index;
  private final Bills bills;
  private final CheckFaults faults;

  /** What the log says, under summary.json's names. */
  private final Map<String, @Nullable Object> logged = new LinkedHashMap<>();

  private @Nullable Double dealCost;
  private @Nullable Double centralCost;
  private @Nullable Double equilibriumCost;
  private @Nullable Double equilibriumBound;
  private boolean proved;

  OutcomeCheck(RecordedRun run, LineIndex index, CheckFaults faults) {
    this.run = run;
    this.faults = faults;
    this.index = index;
    bills = new Bills(run.scenario().market(), run.scenario().settings().remedies());
  }

  void accept(Event event, @Nullable RoundState best) {
    if (event instanceof Event.RunStarted started) {
      logged.put("seed", started.seed());
      logged.put("policy", started.policy());
      logged.put("informed", started.informed());
    } else if (event instanceof Event.NegotiationEnded ended) {
      check(ended, best);
    } else if (event instanceof Event.CentralResult result) {
      check(result.central());
    } else if (event instanceof Event.EquilibriumResult result) {
      check(result.equilibrium());
    } else if (event instanceof Event.Compared compared) {
      check(compared.comparison());
    } else if (event instanceof Event.RunFinished finished) {
      logged.put("status", finished.status());
      String due = (best == null ? RunStatus.NO_AGREEMENT : RunStatus.AGREED).word();
      faults.require(finished.status().equals(due), "the status should be " + due);
    }
  }

  private void check(Event.NegotiationEnded ended, @Nullable RoundState best) {
    Summary.Deal deal = ended.deal();
    logged.put("rounds", ended.round());

    logged.put("deal", deal);
    logged.put("risk", deal == null ? null : deal.risk());
    if (deal == null || best == null) {
      faults.require(deal == null, "there is a deal, but no round was feasible");
      faults.require(best == null, "there is no deal, but a round was feasible");
      return;
    }
    dealCost = deal.cost() + deal.roundsCost();
    faults.require(
        deal.round() == best.number()
            && deal.prices().equals(best.prices())
            && deal.purchases().equals(best.purchase().purchases())
            && Objects.equals(deal.backupMmbtu(), best.purchase().backupMmbtu())
            && Objects.equals(deal.cleanedPercentTons(), best.purchase().cleanedPercentTons()),
        "the deal is not that of the best round, " + best.number());
    double roundCost = run.scenario().settings().get(Setting.ROUND_COST);
    faults.requireSame("rounds_cost", deal.roundsCost(), roundCost * ended.round());
    double[] tons = checkLots(deal.purchases(), deal.tons(), deal.blend());
    checkBill(deal.prices(), tons, deal, deal.cost(), deal.supplierProfit());
  }

  private void check(Summary.Central central) {
    logged.put("central", central);
    centralCost = central.cost();
    checkBound(central.bound(), centralCost);
    if (centralCost != null && OlderStudies.listsSellers(central.note())) {
      double[] tons = checkLots(central.purchases(), central.tons(), central.blend());
      bills.checkAmounts(central, faults);
      faults.requireSame("cost", centralCost, bills.chainCost(tons, central));
    }
  }

  private void check(Summary.Equilibrium equilibrium) {
    logged.put("equilibrium", equilibrium);
    equilibriumCost = equilibrium.cost();
    equilibriumBound = equilibrium.bound();
    proved = equilibrium.proved();

    checkBound(equilibriumBound, equilibriumCost);
    if (equilibrium.cost() != null && OlderStudies.listsSellers(equilibrium.note())) {
      double[] tons = checkLots(equilibrium.purchases(), equilibrium.tons(), equilibrium.blend());
      checkBill(
          equilibrium.prices(),
          tons,
          equilibrium,
          equilibrium.cost(),
          equilibrium.supplierProfit());
    }
  }

  private void check(Summary.Comparison gaps) {
    logged.put("comparison", gaps);
    logged.put("regret_percent", proved ? gaps.regretLowPercent() : null);
    checkGap("gap_percent", gaps.gapPercent(), dealCost, centralCost);
    checkGap(
        "decentralization_percent", gaps.decentralizationPercent(), equilibriumCost, centralCost);
    Double low = gaps.regretLowPercent();
    boolean ignoresDeal = OlderRuns.lowRegretIgnoresDeal(proved, equilibriumBound, low);
    // Short of a proof, the deal may itself be the cheapest prices found.
    Double bestKnown = equilibriumCost;
    if (!proved && !ignoresDeal && dealCost != null && equilibriumBound != null) {
      bestKnown = bestKnown == null ? dealCost : Math.min(bestKnown, dealCost);
    }
    checkGap("regret_low_percent", low, dealCost, bestKnown);
    Double least = proved ? equilibriumCost : equilibriumBound;
    checkGap("regret_high_percent", gaps.regretHighPercent(), dealCost, least);
  }

  private double[] checkLots(List<Lot> lots, @Nullable Double total, Map<String, Double> blend) {
    double[] tons = index.tonsByLine(lots);
    checkIfGiven("tons", total, Arrays.stream(tons).sum());
    faults.requireSame("blend", blend, bills.byFeedstock(tons));
    return tons;
  }

  private void checkBill(
      Map<String, Double> prices,
      double[] tons,
      Remedies.Use use,
      double cost,
      @Nullable Double supplierProfit) {
    bills.checkAmounts(use, faults);
    double bill = bills.bill(prices, tons, use);
    faults.requireSame("cost", cost, bill);
    checkIfGiven("supplier_profit", supplierProfit, bills.supplierProfit(prices, tons, use));
  }

  private void checkBound(@Nullable Double bound, @Nullable Double cost) {
    faults.require(
        bound == null || cost == null || Tolerance.atMost(bound, cost), "bound is above cost");
  }

  private void checkIfGiven(String what, @Nullable Double given, double computed) {
    if (given != null) {
      faults.requireSame(what, given, computed);
    }
  }

  private void checkGap(
      String what, @Nullable Double percent, @Nullable Double cost, @Nullable Double base) {
    if (cost == null || base == null) {
      faults.require(percent == null, what + " is given, but one of its costs is not");
    } else if (base > 0) {
      double due = 100 * (cost / base - 1);
      if (percent == null || !(Math.abs(percent - due) <= PERCENT_ROUNDING)) {
        faults.add(what + " is " + percent + ", but works out at " + due);
      }
    }
  }

  /** Compares summary.json with the whole log that has been accepted. */
  void checkSummaryFile() {
    Path file = run.folder().resolve(EventLog.SUMMARY_FILE);
    faults.at(EventLog.SUMMARY_FILE, 0);
    if (!Files.exists(file)) {
      faults.add("the file is missing");
      return;
    }
    try {
      Summary summary = StrictJson.readerFor(Summary.class).readValue(file.toFile());
      for (FieldDiff.Difference found :
          FieldDiff.differences(Objects.requireNonNullElse(summary, Map.of()), logged)) {
        if (logged.containsKey(found.path().get(0))) {
          faults.add(
              found.field() + " is " + found.first() + ", but the log has " + found.second());
        }
      }
    } catch (JsonProcessingException e) {
      faults.add(StrictJson.cause(e));
    } catch (IOException e) {
      faults.add("the file cannot be read: " + e.getMessage());
    }
  }
}
