package doorprice.analysis;

import static doorprice.analysis.Unit.DOLLARS;
import static doorprice.analysis.Unit.PERCENT;
import static doorprice.analysis.Unit.PLAIN;
import static doorprice.analysis.Unit.PRICE;
import static doorprice.analysis.Unit.WHOLE;

import doorprice.journal.Event;
import doorprice.journal.Summary;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run at a glance. It comes from the log, so a run that never finished has one too. */
public final class RunSummary {
  private final Answer answer;
  private final Map<Class<?>, Event> latest = new LinkedHashMap<>();
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private Optional<Event.Purchase> best = Optional.empty();
  private int feasibleRounds;

  private RunSummary(Answer answer) {
    this.answer = answer;
  }

  public static void answer(RecordedRun run, Answer answer) {
    var summary = new RunSummary(answer);
    run.read(Integer.MAX_VALUE, answer, entry -> summary.add(entry.event()));
    if (!run.note().isEmpty()) {
      answer.figure("note", PLAIN, run.note(), "note");
    }
    summary.course();
    summary.outcome();
    summary.counts.forEach(
        (type, count) -> answer.figure(type + " events", WHOLE, count, "events", type));
  }

  private void add(Event event) {
    latest.put(event.getClass(), event);
    counts.merge(EventTypes.of(event), 1L, Long::sum);
    if (event instanceof Event.Purchase purchase) {
      feasibleRounds += purchase.status().equals("feasible") ? 1 : 0;
      best = purchase.best() ? Optional.of(purchase) : best;
    }
  }

  private <E extends Event> Optional<E> latest(Class<E> type) {
    return Optional.ofNullable(type.cast(latest.get(type)));
  }

  private void course() {
    String unfinished = latest(Event.RunStopped.class).isPresent() ? "stopped" : "unfinished";
    String status =
        latest(Event.RunFinished.class).map(Event.RunFinished::status).orElse(unfinished);
    answer.figure("status", PLAIN, status, "status");
    latest(Event.RunStarted.class)
        .ifPresent(
            started -> {
              answer.figure("policy", PLAIN, started.policy(), "policy");
              answer.figure("told the costs", PLAIN, started.informed(), "informed");
              answer.figure("seed", PLAIN, started.seed(), "seed");
              answer.figure("suppliers", WHOLE, started.suppliers(), "suppliers");
            });
    int rounds = latest(Event.Purchase.class).map(Event::round).orElse(0);
    answer.figure("rounds", WHOLE, rounds, "rounds");
    answer.figure("feasible rounds", WHOLE, feasibleRounds, "feasible_rounds");
    latest(Event.RunStopped.class)
        .map(Event.RunStopped::message)
        .or(() -> latest(Event.NegotiationEnded.class).map(Event.NegotiationEnded::reason))
        .ifPresent(reason -> answer.figure("ended because", PLAIN, reason, "stop_reason"));
  }

  private void outcome() {
    Optional<Summary.Deal> deal =
        latest(Event.NegotiationEnded.class).map(Event.NegotiationEnded::deal);
    deal.ifPresent(this::deal);
    if (deal.isEmpty() && best.isPresent()) {
      answer.figure("best round so far", PLAIN, best.get().round(), "best", "round");
      answer.figure("its cost", DOLLARS, best.get().cost(), "best", "cost");
    }
    latest(Event.CentralResult.class)
        .map(Event.CentralResult::central)
        .ifPresent(plan -> benchmark("central plan", "central", plan.status(), plan.cost()));
    latest(Event.EquilibriumResult.class)
        .map(Event.EquilibriumResult::equilibrium)
        .ifPresent(plan -> benchmark("equilibrium", "equilibrium", plan.status(), plan.cost()));
    latest(Event.Compared.class).map(Event.Compared::comparison).ifPresent(this::comparison);
  }

  private void deal(Summary.Deal deal) {
    answer.figure("deal in round", PLAIN, deal.round(), "deal", "round");
    answer.figure("cost", DOLLARS, deal.cost(), "deal", "cost");
    if (deal.roundsCost() > 0) {
      answer.figure("cost of the rounds", DOLLARS, deal.roundsCost(), "deal", "rounds_cost");
    }
    answer.figure("tons", WHOLE, deal.tons(), "deal", "tons");
    answer.figure("suppliers' profit", DOLLARS, deal.supplierProfit(), "deal", "supplier_profit");
    deal.prices()
        .forEach(
            (name, price) ->
                answer.figure("price of " + name, PRICE, price, "deal", "prices", name));
    answer.figure("passed the risk check", PLAIN, deal.risk().passed(), "risk", "passed");
  }

  private void benchmark(String label, String name, String status, @Nullable Double cost) {
    answer.figure(label, DOLLARS, cost, name, "cost");
    answer.figure(label + " status", PLAIN, status, name, "status");
  }

  private void comparison(Summary.Comparison gaps) {
    gap("gap to the central plan", gaps.gapPercent(), "gap_percent");
    gap("cost of decentralization", gaps.decentralizationPercent(), "decentralization_percent");
    boolean proved =
        latest(Event.EquilibriumResult.class)
            .filter(result -> result.equilibrium().status().equals("optimal"))
            .isPresent();
    if (proved) {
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
