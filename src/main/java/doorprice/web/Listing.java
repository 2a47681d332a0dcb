package doorprice.web;

import doorprice.journal.Event;
import doorprice.journal.RunStatus;
import doorprice.journal.Summary;
import doorprice.replay.RecordedRun;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.support.BadInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the first page offers. Runs come newest first. */
record Listing(
    List<ScenarioRow> scenarios,
    List<PolicyRow> policies,
    List<String> strategies,
    List<RunRow> runs,
    int runsLeftOut) {

  /** It is {@code given} if the command line named it. */
  record ScenarioRow(
      String id,
      boolean given,
      String scenario,
      String note,
      int suppliers,
      int feedstocks,
      String policy,
      String seed,
      boolean ownSamples,
      double energyMmbtu,
      RuleView rule,
      StrategyView strategy,
      Map<String, String> settings) {

    static ScenarioRow of(String id, boolean given, Scenario scenario) {
      return new ScenarioRow(
          id,
          given,
          scenario.name(),
          scenario.settings().get(Setting.NOTE),
          scenario.market().catalog().suppliers().size(),
          scenario.market().catalog().feedstocks().size(),
          scenario.settings().get(Setting.POLICY),
          scenario.settings().get(Setting.SEED).toString(),
          scenario.samples() != null,
          scenario.settings().get(Setting.ENERGY_MMBTU),
          RuleView.of(scenario),
          StrategyView.of(scenario),
          unlikeDefaults(scenario.settings()));
    }
  }

  record PolicyRow(String name, boolean informed) {}

  /**
   * {@code rule} is in words, and null for the standard one, as {@code strategy} is for truthful.
   */
  record RunRow(
      String id,
      String name,
      String note,
      String policy,
      boolean informed,
      RunStatus status,
      @Nullable Integer rounds,
      @Nullable Double cost,
      @Nullable Double regretLowPercent,
      @Nullable Double regretHighPercent,
      @Nullable String rule,
      @Nullable Double supplierProfit,
      @Nullable String strategy,
      @Nullable String scenario,
      int suppliers,
      Map<String, String> settings) {

    static RunRow of(ServedRun folder, boolean running) {
      try {
        RecordedRun run = folder.open();
        Settings settings = run.hasScenario() ? Scenarios.readSettings(run.folder()) : null;
        Summary summary = run.summary().orElse(null);
        RunStatus unended = running ? RunStatus.RUNNING : RunStatus.UNFINISHED;
        RunStatus status = summary == null ? unended : RunStatus.of(summary.status());
        return of(folder, status, run.started(), settings, summary);
      } catch (BadInputException | RefusedRequestException e) {
        return of(folder, RunStatus.UNREADABLE, null, null, null);
      }
    }

    private static RunRow of(
        ServedRun folder,
        RunStatus status,
        Event.@Nullable RunStarted start,
        @Nullable Settings settings,
        @Nullable Summary summary) {
      Summary.Deal deal = summary == null ? null : summary.deal();
      PaymentRule rule = settings == null ? PaymentRule.DOOR_PRICE : PaymentRule.of(settings);
      return new RunRow(
          folder.id(),
          folder.name(),
          settings == null ? "" : settings.get(Setting.NOTE),
          start == null ? "" : start.policy(),
          start != null && start.informed(),
          status,
          summary == null ? null : summary.rounds(),
          deal == null ? null : deal.cost(),
          summary == null ? null : summary.comparison().regretLowPercent(),
          summary == null ? null : summary.comparison().regretHighPercent(),
          rule.equals(PaymentRule.DOOR_PRICE) ? null : rule.describe(),
          deal == null ? null : deal.supplierProfit(),
          settings != null && settings.hasStrategy() ? settings.get(Setting.STRATEGY) : null,
          summary == null ? null : summary.scenario(),
          start == null ? 0 : start.suppliers(),
          settings == null ? Map.of() : unlikeDefaults(settings));
    }
  }

  /** The seed, and whatever is not at its default. The page tells similar rows apart by these. */
  private static Map<String, String> unlikeDefaults(Settings settings) {
    var written = new LinkedHashMap<String, String>();
    settings.resolved().forEach((key, value) -> written.put(key, DifferencesView.written(value)));
    for (Setting<?> setting : Setting.all()) {
      if (!setting.equals(Setting.SEED)
          && Objects.equals(settings.find(setting).orElse(null), setting.fallback())) {
        written.remove(setting.key());
      }
    }
    return written;
  }
}
