package doorprice.brief;

import doorprice.comparison.Yardsticks;
import doorprice.game.Quote;
import doorprice.journal.SolveStatus;
import doorprice.journal.Summary;
import doorprice.report.ProgressBar;
import doorprice.report.RiskShare;
import doorprice.report.Terminal;
import doorprice.risk.Limit;
import doorprice.risk.Shortfall;
import doorprice.scenario.CasesFile;
import doorprice.scenario.CasesFile.Case;
import doorprice.scenario.ExactMethod;
import doorprice.scenario.Scenario;
import doorprice.scenario.Seasons;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.support.TaskPool;
import doorprice.support.TaskPool.Pending;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's sheet, and the what-ifs around it. Each is found by solving again.
 *
 * @param growth by rising demand, with the base among them
 * @param exact the sheet under the exact risk method; null unless that is another, and is allowed
 * @param presentSite the equilibrium that the sites are compared with; null if there are none
 * @param fixedSheet null without seasons, or with no sheet
 */
public record Brief(
    Outcome base,
    List<Outcome> growth,
    List<Loosened> limits,
    Compared lessSupply,
    @Nullable Outcome exact,
    List<Compared> cases,
    List<Sites.Result> sites,
    Summary.@Nullable Equilibrium presentSite,
    @Nullable FixedSheetSection fixedSheet) {
  static final double LESS_SUPPLY = 0.1;

  /** Multiples of the demand. */
  private static final List<Double> SIZES = List.of(0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 1.75, 2.0);

  /** The sheet with one limit at another value. */
  record Loosened(Limit limit, double to, Outcome outcome) {}

  /** A what-if's own sheet, and its round at the base sheet if that can be posted there. */
  record Compared(Case whatIf, Outcome own, @Nullable Quote atBaseSheet) {
    @Nullable Double costAtBaseSheet() {
      return atBaseSheet == null ? null : atBaseSheet.cost();
    }

    /** Words that follow "the base sheet is"; null unless its round is short. */
    @Nullable String shortOf() {
      Shortfall shortfall = atBaseSheet == null ? null : atBaseSheet.shortfall();
      if (shortfall == null) {
        return null;
      }
      double lacking =
          shortfall.lackingMmbtu() / whatIf.scenario().settings().get(Setting.ENERGY_MMBTU);
      return lacking > 0
          ? RiskShare.percent(lacking) + " short of energy"
          : shortfall.limit() == null ? "short" : "blocked by " + shortfall.obstacle();
    }
  }

  /** Searches on every core, and shows the progress. */
  public static Brief solve(Scenario scenario, CasesFile cases, Sites sites, Terminal terminal)
      throws InterruptedException {
    Settings settings = scenario.settings();
    Seasons seasons = settings.hasSeasons() ? new Seasons(scenario) : null;
    try (var pool = new TaskPool(Runtime.getRuntime().availableProcessors())) {
      // It starts first, so the tasks that wait for it cannot hold it up.
      Pending<Outcome> base = pool.start(() -> Outcome.of(scenario));
      Pending<Optional<FixedSheetSection>> fixedSheet =
          seasons == null ? Optional::empty : pool.start(() -> fixedSheet(seasons, base.get()));
      double tons = scenario.demandTons();
      List<Pending<Outcome>> growth =
          SIZES.stream()
              .map(
                  size ->
                      size == 1
                          ? base
                          : pool.start(
                              () -> Outcome.of(scenario.with(change(Setting.TONS, size * tons)))))
              .toList();
      List<Pending<Loosened>> limits =
          settings.limits().stream()
              .map(limit -> pool.start(() -> loosened(scenario, limit)))
              .toList();
      Map<String, String> less =
          change(Setting.SUPPLY_FACTOR, (1 - LESS_SUPPLY) * settings.get(Setting.SUPPLY_FACTOR));
      Pending<Compared> lessSupply =
          pool.start(() -> compared(new Case("less supply", less, scenario.with(less)), base));
      Pending<Outcome> exact =
          ExactMethod.isChosen(settings) || !ExactMethod.isAllowed(scenario)
              ? null
              : pool.start(
                  () -> Outcome.of(scenario.with(Map.of(Setting.RISK_METHOD.key(), "exact"))));
      List<Pending<Compared>> compared =
          cases.cases().stream().map(one -> pool.start(() -> compared(one, base))).toList();
      List<Pending<Sites.Result>> sited =
          sites.suppliers().stream().map(one -> pool.start(() -> sites.solveAt(one))).toList();
      Pending<Summary.Equilibrium> present =
          sited.isEmpty() ? null : pool.start(sites::solveInPlace);
      pool.await(new ProgressBar(terminal, "searches")::show);
      return new Brief(
          base.get(),
          TaskPool.all(growth),
          TaskPool.all(limits),
          lessSupply.get(),
          exact == null ? null : exact.get(),
          TaskPool.all(compared),
          TaskPool.all(sited),
          present == null ? null : present.get(),
          fixedSheet.get().orElse(null));
    }
  }

  private static Optional<FixedSheetSection> fixedSheet(Seasons seasons, Outcome base) {
    return base.cost() == null
        ? Optional.empty()
        : Optional.of(new FixedSheetSection(seasons, Yardsticks.inCents(seasons, base.sheet())));
  }

  private static Compared compared(Case whatIf, Pending<Outcome> base) throws InterruptedException {
    return new Compared(
        whatIf, Outcome.of(whatIf.scenario()), base.get().postedIn(whatIf.scenario()));
  }

  /** A step is a tenth of the limit, as a property may be in any unit; from 0 it is 0.1. */
  private static Loosened loosened(Scenario scenario, Limit limit) {
    BigDecimal step =
        BigDecimal.valueOf(limit.side().sign() * (limit.value() == 0 ? 1 : limit.value()))
            .movePointLeft(1);
    Setting<Double> setting = scenario.settings().valueSetting(limit);
    double to = setting.nearestAllowed(BigDecimal.valueOf(limit.value()).add(step).doubleValue());
    // The dock's base would otherwise follow the ash limit.
    var changes = new HashMap<>(scenario.paymentRule().overrides());
    changes.putAll(change(setting, to));
    return new Loosened(limit, to, Outcome.of(scenario.with(changes)));
  }

  private static Map<String, String> change(Setting<Double> setting, double value) {
    return Map.of(setting.key(), Double.toString(setting.nearestAllowed(value)));
  }

  /** Whether it is proved that no sheet gives a feasible blend. */
  public boolean isInfeasible() {
    return SolveStatus.of(base.sheet().status()) == SolveStatus.INFEASIBLE;
  }

  boolean hasSheet() {
    return base.cost() != null;
  }

  /** What every search found. */
  List<Summary.Equilibrium> searches() {
    Stream<Outcome> outcomes =
        Stream.of(
                growth.stream(),
                limits.stream().map(Loosened::outcome),
                Stream.of(lessSupply.own),
                Stream.ofNullable(exact),
                cases.stream().map(Compared::own))
            .flatMap(some -> some);
    return Stream.of(
            outcomes.map(Outcome::sheet),
            sites.stream().map(Sites.Result::equilibrium),
            Stream.ofNullable(presentSite))
        .flatMap(some -> some)
        .toList();
  }
}
