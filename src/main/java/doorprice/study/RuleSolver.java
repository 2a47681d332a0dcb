package doorprice.study;

import doorprice.comparison.ExactSolution;
import doorprice.comparison.ReferenceSolutions;
import doorprice.game.Rules;
import doorprice.journal.Summary;
import doorprice.lp.Budget;
import doorprice.report.Terminal;
import doorprice.report.terminal.SearchTicker;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.support.TaskPool;
import doorprice.support.TaskPool.Pending;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Solves a scenario's central plan once and its equilibrium under each rule, side by side. */
public final class RuleSolver {
  private RuleSolver() {}

  private interface Searches {
    Summary.Central central(Scenario scenario) throws InterruptedException;

    Summary.Equilibrium equilibrium(Scenario scenario);
  }

  /** Each search has {@code equilibrium.work-limit}, as in a game, so the results repeat. */
  public static RuleComparison withinWork(Scenario scenario, List<PaymentRule> rules, int threads)
      throws InterruptedException {
    return solve(scenario, rules, threads, new WorkLimited());
  }

  /** The searches share the time, and show their progress. */
  public static RuleComparison withinTime(
      Scenario scenario, List<PaymentRule> rules, int threads, Duration time, Terminal terminal)
      throws InterruptedException {
    var searches = new TimeLimited(time, rules.size() + 1, threads, terminal);
    return solve(scenario, rules, threads, searches);
  }

  private static RuleComparison solve(
      Scenario scenario, List<PaymentRule> rules, int threads, Searches searches)
      throws InterruptedException {
    try (var pool = new TaskPool(threads)) {
      Pending<Summary.Central> central = pool.start(() -> searches.central(scenario));
      var pending = new ArrayList<Pending<RuleOutcome>>();
      // Every saving is measured from the first rule, so it starts last and gets the time left
      // over.
      for (int place = rules.size() - 1; place >= 0; place--) {
        PaymentRule rule = rules.get(place);
        pending.add(
            0,
            pool.start(
                () -> {
                  Scenario underRule = scenario.with(rule.overrides());
                  return RuleOutcome.of(underRule, searches.equilibrium(underRule));
                }));
      }
      Summary.Central plan = central.get();
      return new RuleComparison(
          scenario, plan, TaskPool.all(pending).stream().map(one -> one.boundedBy(plan)).toList());
    }
  }

  private static final class WorkLimited implements Searches {
    @Override
    public Summary.Central central(Scenario scenario) throws InterruptedException {
      return new ReferenceSolutions(scenario).central(new Rules(scenario)).summary();
    }

    @Override
    public Summary.Equilibrium equilibrium(Scenario scenario) {
      return new ReferenceSolutions(scenario).search(new Rules(scenario));
    }
  }

  private static final class TimeLimited implements Searches {
    private final long end;
    private final AtomicInteger waiting;
    private final int threads;
    private final Terminal terminal;

    TimeLimited(Duration time, int searches, int threads, Terminal terminal) {
      end = System.nanoTime() + time.toNanos();
      waiting = new AtomicInteger(searches);
      this.threads = threads;
      this.terminal = terminal;
    }

    @Override
    public Summary.Central central(Scenario scenario) {
      return ExactSolution.solveCentral(
          new Rules(scenario), scenario.market(), nextBudget("central plan"));
    }

    @Override
    public Summary.Equilibrium equilibrium(Scenario scenario) {
      return ExactSolution.solveEquilibrium(
          ExactSolution.Method.CUTS,
          new Rules(scenario),
          scenario.market(),
          nextBudget(scenario.paymentRule().describe()),
          certificate -> {});
    }

    /** An equal part of the time that is left, for each search that its thread has yet to start. */
    private Budget nextBudget(String subject) {
      int turns = (waiting.getAndDecrement() + threads - 1) / threads;
      return Budget.ofTime(
          Duration.ofNanos(Math.max(0, end - System.nanoTime()) / turns),
          new SearchTicker(terminal, subject));
    }
  }
}
