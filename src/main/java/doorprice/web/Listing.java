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
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the first page offers. Runs come newest first. */
record Listing(
    List<ScenarioRow> scenarios,
    List<PolicyRow> policies,
    List<String> strategies,
    List<RunRow> runs,
    int runsLeftOut) {

  record ScenarioRow(
      String id,
      String scenario,
      String note,
      int suppliers,
      int feedstocks,
      String policy,
      String seed,
      boolean ownSamples,
      double energyMmbtu,
      RuleView rule,
      StrategyView strategy) {

    static ScenarioRow of(String id, Scenario scenario) {
      return new ScenarioRow(
          id,
          scenario.name(),
          scenario.settings().get(Setting.NOTE),
          scenario.market().catalog().suppliers().size(),
          scenario.market().catalog().feedstocks().size(),
          scenario.settings().get(Setting.POLICY),
          scenario.settings().get(Setting.SEED).toString(),
          scenario.samples() != null,
          scenario.settings().get(Setting.ENERGY_MMBTU),
          RuleView.of(scenario),
          StrategyView.of(scenario));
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
      @Nullable String strategy) {

    static RunRow of(ServedRun folder, boolean running) {
      try {
        RecordedRun run = folder.open();
        Settings settings = run.hasScenario() ? Scenarios.readSettings(run.folder()) : null;
        Summary summary = run.summary().orElse(null);
        if (summary != null) {
          RunStatus status = RunStatus.of(summary.status());
          return of(
              folder,
              summary.note(),
              summary.policy(),
              summary.informed(),
              status,
              settings,
              summary);
        }
        Event.RunStarted start = run.started();
        RunStatus status = running ? RunStatus.RUNNING : RunStatus.UNFINISHED;
        String note = run.scenario().settings().get(Setting.NOTE);
        return of(folder, note, start.policy(), start.informed(), status, settings, null);
      } catch (BadInputException | RefusedRequestException e) {
        return of(folder, "", "", false, RunStatus.UNREADABLE, null, null);
      }
    }

    private static RunRow of(
        ServedRun folder,
        String note,
        String policy,
        boolean informed,
        RunStatus status,
        @Nullable Settings settings,
        @Nullable Summary summary) {
      Summary.Deal deal = summary == null ? null : summary.deal();
      PaymentRule rule = settings == null ? PaymentRule.DOOR_PRICE : PaymentRule.of(settings);
      return new RunRow(
          folder.id(),
          folder.name(),
          note,
          policy,
          informed,
          status,
          summary == null ? null : summary.rounds(),
          deal == null ? null : deal.cost(),
          summary == null ? null : summary.comparison().regretLowPercent(),
          summary == null ? null : summary.comparison().regretHighPercent(),
          rule.equals(PaymentRule.DOOR_PRICE) ? null : rule.describe(),
          deal == null ? null : deal.supplierProfit(),
          settings != null && settings.hasStrategy() ? settings.get(Setting.STRATEGY) : null);
    }
  }
}
