package doorprice.comparison;

import doorprice.game.Rules;
import doorprice.journal.SolveStatus;
import doorprice.journal.Summary;
import doorprice.lp.Budget;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The central plan and the equilibrium of one scenario. No policy or strategy changes them, so the
 * games of a tournament's match share them. Their limits are on work, not on time, so that runs
 * repeat.
 */
public class ReferenceSolutions {
  /** The central search may spend this much on narrowing a gap that is already small enough. */
  private static final double SPARE_WORK = 50;

  private static final String UNASKED = "It was not asked for.";
  private static final CentralPlan NO_PLAN =
      new CentralPlan(Summary.Central.none(SolveStatus.UNDEFINED.word(), UNASKED), List.of());

  private final Scenario scenario;
  private final boolean wantsCentral;
  private final Once<CentralPlan> central;
  private final Once<Summary.Equilibrium> equilibrium = new Once<>();

  public ReferenceSolutions(Scenario scenario) {
    this(scenario, true, new Once<>());
  }

  private ReferenceSolutions(Scenario scenario, boolean wantsCentral, Once<CentralPlan> central) {
    this.central = central;
    this.scenario = scenario.withoutPolicy().withoutStrategy();
    this.wantsCentral = wantsCentral;
  }

  /**
   * Those of the same buyer among rivals, which change the equilibrium but not the central plan.
   */
  public ReferenceSolutions amongRivals(Scenario turn) {
    return new ReferenceSolutions(turn, wantsCentral, central);
  }

  /** Solves nothing, for a game of which only the rounds are wanted. */
  public static ReferenceSolutions unsolved(Scenario scenario) {
    return known(
        scenario, NO_PLAN, Summary.Equilibrium.none(SolveStatus.UNDEFINED.word(), null, UNASKED));
  }

  /** Solves nothing, and gives these. */
  public static ReferenceSolutions known(
      Scenario scenario, CentralPlan central, Summary.Equilibrium equilibrium) {
    var solutions = new ReferenceSolutions(scenario);
    solutions.central.value = central;
    solutions.equilibrium.value = equilibrium;
    return solutions;
  }

  public CentralPlan central(Rules rules) throws InterruptedException {
    return wantsCentral ? plan(rules) : NO_PLAN;
  }

  private CentralPlan plan(Rules rules) throws InterruptedException {
    return central.get(() -> CentralPlan.of(rules, scenario.market(), budget(), SPARE_WORK));
  }

  public Summary.Equilibrium equilibrium(Rules rules) throws InterruptedException {
    return equilibrium.get(
        () -> {
          Summary.Equilibrium found = search(rules);
          return found.stoppedEarly() ? found.boundedBy(plan(rules).summary()) : found;
        });
  }

  /** The equilibrium with only its own search's bound, which needs no central plan. */
  public Summary.Equilibrium search(Rules rules) {
    return EquilibriumSearch.run(rules, scenario.market(), budget(), search -> {});
  }

  private Budget budget() {
    return Budget.ofWork(scenario.settings().get(Setting.EQUILIBRIUM_WORK));
  }

  /**
   * The games of a match start one after another, so only the latest few are kept, or the latest
   * seasons.
   */
  public static final class Recent {
    private static final int REMEMBERED = 2;
    private static final int LINES_OF_SEASONS = 50_000;
    private final Deque<ReferenceSolutions> latest = new ArrayDeque<>();

    public ReferenceSolutions of(Scenario scenario) {
      return like(new ReferenceSolutions(scenario));
    }

    /**
     * For a game of which only the regret is read. It gets no central plan, and unless its samples
     * are drawn it shares its equilibrium with other seeds, whose risk check it then has.
     */
    public ReferenceSolutions forRegret(Scenario scenario) {
      boolean draws = scenario.drawsSamples();
      return like(
          new ReferenceSolutions(
              draws ? scenario : scenario.with(Map.of(Setting.SEED.key(), "")),
              false,
              new Once<>()));
    }

    private synchronized ReferenceSolutions like(ReferenceSolutions fresh) {
      for (ReferenceSolutions known : latest) {
        if (known.wantsCentral == fresh.wantsCentral && known.scenario.equals(fresh.scenario)) {
          return known;
        }
      }
      Scenario market = fresh.scenario;
      int room =
          market.settings().isSet(Setting.SEASON_NUMBER)
              ? LINES_OF_SEASONS / Math.max(100, market.market().curves().size())
              : 0;
      while (latest.size() >= Math.max(REMEMBERED, room)) {
        latest.removeFirst();
      }
      latest.addLast(fresh);
      return fresh;
    }
  }

  private interface Computation<T> {
    T get() throws InterruptedException;
  }

  /** The first to ask computes the value. If its game is cancelled meanwhile, the next does. */
  private static final class Once<T> {
    private final Lock lock = new ReentrantLock();
    private @Nullable T value;

    T get(Computation<T> compute) throws InterruptedException {
      lock.lockInterruptibly();
      try {
        if (value == null) {
          value = compute.get();
        }
        return value;
      } finally {
        lock.unlock();
      }
    }
  }
}
