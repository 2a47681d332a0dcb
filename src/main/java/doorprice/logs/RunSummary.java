package doorprice.logs;

import static doorprice.report.Unit.DOLLARS;
import static doorprice.report.Unit.PERCENT;
import static doorprice.report.Unit.PLAIN;
import static doorprice.report.Unit.WHOLE;

import doorprice.journal.Event;
import doorprice.journal.Summary;
import doorprice.replay.EventTypes;
import doorprice.replay.RecordedRun;
import doorprice.replay.RunState;
import doorprice.report.Answer;
import doorprice.report.PriceList;
import doorprice.report.Unit;
import doorprice.risk.Remedies;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A run at a glance. It comes from the log, so a run that never finished has one too. */
final class RunSummary {
  private final RecordedRun run;
  private final Answer answer;
  private final RunState state = new RunState();
  private final Map<String, Long> counts = new LinkedHashMap<>();

  private int feasibleRounds;

  private RunSummary(RecordedRun run, Answer answer) {
    this.run = run;
    this.answer = answer;
  }

  static void answer(RecordedRun run, Answer answer) {
    var summary = new RunSummary(run, answer);
    run.read(Integer.MAX_VALUE, answer::warn, entry -> summary.add(entry.event()));
    if (!run.note().isEmpty()) {
      answer.figure("note", PLAIN, run.note(), "note");
    }
    if (run.hasScenario()) {
      PaymentRule rule = run.scenario().paymentRule();
      answer.figure("payment rule", PLAIN, rule.describe(), "payment_rule");
      answer.fact("pricing", rule);
      Settings settings = run.scenario().settings();
      if (settings.hasRivals()) {
        answer.figure("rivals", PLAIN, run.scenario().describeRivals(), "rivals");
      }
      if (settings.hasStrategy()) {
        answer.figure("strategy", PLAIN, settings.get(Setting.STRATEGY), "strategy", "name");
        answer.figure(
            "its followers", WHOLE, run.scenario().followers().count(), "strategy", "followers");
      }
    }
    summary.describeRounds();
    summary.describeResults();
    summary.counts.forEach(
        (type, count) -> answer.figure(type + " events", WHOLE, count, "events", type));
  }

  private void add(Event event) {
    state.accept(event);
    counts.merge(EventTypes.of(event), 1L, Long::sum);
    feasibleRounds += event instanceof Event.Purchase purchase && purchase.feasible() ? 1 : 0;
  }

  private void describeRounds() {
    answer.figure("status", PLAIN, state.status(), "status");
    state
        .latest(Event.RunStarted.class)
        .ifPresent(
            started -> {
              answer.figure("policy", PLAIN, started.policy(), "policy");
              answer.figure("told the costs", PLAIN, started.informed(), "informed");
              answer.figure("seed", PLAIN, started.seed(), "seed");
              answer.figure("suppliers", WHOLE, started.suppliers(), "suppliers");
            });

    answer.figure("rounds", WHOLE, state.rounds(), "rounds");
    answer.figure("feasible rounds", WHOLE, feasibleRounds, "feasible_rounds");
    double hours = state.latest(Event.Purchase.class).map(Event::hours).orElse(0.0);
    if (hours > 0) {
      answer.figure("simulated hours", Unit.COUNT, hours, "hours");
    } else {
      answer.fact("hours", hours);
    }
    state
        .stopReason()
        .ifPresent(reason -> answer.figure("ended because", PLAIN, reason, "stop_reason"));
  }

  private void describeResults() {
    state.deal().ifPresentOrElse(this::deal, () -> state.best().ifPresent(this::bestSoFar));
    state
        .central()
        .ifPresent(plan -> reference("central plan", "central", plan.status(), plan.cost(), plan));
    state
        .equilibrium()
        .ifPresent(
            plan -> reference("equilibrium", "equilibrium", plan.status(), plan.cost(), plan));
    state.comparison().ifPresent(this::comparison);
  }

  private void bestSoFar(Event.Purchase best) {
    answer.figure("best round so far", PLAIN, best.round(), "best", "round");
    answer.figure("its cost", DOLLARS, best.cost(), "best", "cost");
    remedies("best", best);
  }

  private void deal(Summary.Deal deal) {
    answer.figure("deal in round", PLAIN, deal.round(), "deal", "round");
    answer.figure("cost", DOLLARS, deal.cost(), "deal", "cost");
    remedies("deal", deal);
    if (deal.roundsCost() > 0) {
      answer.figure("cost of the rounds", DOLLARS, deal.roundsCost(), "deal", "rounds_cost");
    }
    answer.figure("tons", WHOLE, deal.tons(), "deal", "tons");
    answer.figure("suppliers' profit", DOLLARS, deal.supplierProfit(), "deal", "supplier_profit");
    PriceList list = PriceList.of(run, deal.prices());
    deal.prices()
        .forEach(
            (name, price) ->
                answer.figure(
                    "price of " + name, PLAIN, list.printed(price), "deal", "prices", name));
    answer.figure("passed the risk check", PLAIN, deal.risk().passed(), "risk", "passed");
  }

  private void reference(
      String label, String name, String status, @Nullable Double cost, Remedies.Use use) {
    answer.figure(label, DOLLARS, cost, name, "cost");
    remedies(name, use);
    answer.figure(label + " status", PLAIN, status, name, "status");
  }

  private void remedies(String name, Remedies.Use use) {
    if (use.backupMmbtu() == null) {
      return;
    }
    answer.figure("  backup energy, MMBtu", WHOLE, use.backupMmbtu(), name, "backup_mmbtu");
    answer.figure(
        "  cleaning, percent-tons", WHOLE, use.cleanedPercentTons(), name, "cleaned_percent_tons");
    if (run.hasScenario()) {
      Remedies remedies = run.scenario().settings().remedies();
      answer.figure("  cost of backup", DOLLARS, remedies.backupCost(use), name, "backup_cost");
      answer.figure(
          "  cost of cleaning", DOLLARS, remedies.cleaningCost(use), name, "cleaning_cost");
    }
  }

  private void comparison(Summary.Comparison gaps) {
    gap("gap to the central plan", gaps.gapPercent(), "gap_percent");
    gap("cost of decentralization", gaps.decentralizationPercent(), "decentralization_percent");
    if (state.equilibrium().filter(Summary.Equilibrium::proved).isPresent()) {
      answer.figure("regret", PERCENT, gaps.regretLowPercent(), "regret_percent");
    } else {
      answer.fact("regret_percent", null);
      gap("regret at least", gaps.regretLowPercent(), "regret_low_percent");
      gap("regret at most", gaps.regretHighPercent(), "regret_high_percent");
    }
  }

  private void gap(String label, @Nullable Double percent, String name) {
    answer.figure(label, PERCENT, percent, "comparison", name);
  }
}
