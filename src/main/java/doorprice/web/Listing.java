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
          return whole(folder, summary, settings);
        }
        Event.RunStarted start = run.started();
        RunStatus status = running ? RunStatus.RUNNING : RunStatus.UNFINISHED;
        return open(
            folder,
            run.scenario().settings().get(Setting.NOTE),
            start.policy(),
            start.informed(),
            status,
            settings);
      } catch (BadInputException | RefusedRequestException e) {
        return open(folder, "", "", false, RunStatus.UNREADABLE, null);
      }
    }

    private static @Nullable String strategyOf(@Nullable Settings settings) {
      return settings != null && settings.hasStrategy() ? settings.get(Setting.STRATEGY) : null;
    }

    private static @Nullable String ruleOf(@Nullable Settings settings) {
      PaymentRule rule = settings == null ? PaymentRule.DOOR_PRICE : PaymentRule.of(settings);
      return rule.equals(PaymentRule.DOOR_PRICE) ? null : rule.describe();
    }

    private static RunRow whole(ServedRun folder, Summary summary, @Nullable Settings settings) {
      Summary.Deal deal = summary.deal();
      return new RunRow(
          folder.id(),
          folder.name(),
          summary.note(),
          summary.policy(),
          summary.informed(),
          RunStatus.of(summary.status()),
          summary.rounds(),
          deal == null ? null : deal.cost(),
          summary.comparison().regretLowPercent(),
          summary.comparison().regretHighPercent(),
          ruleOf(settings),
          deal == null ? null : deal.supplierProfit(),
          strategyOf(settings));
    }

    private static RunRow open(
        ServedRun folder,
        String note,
        String policy,
        boolean informed,
        RunStatus status,
        @Nullable Settings settings) {
      return new RunRow(
          folder.id(),
          folder.name(),
          note,
          policy,
          informed,
          status,
          null,
          null,
          null,
          null,
          ruleOf(settings),
          null,
          strategyOf(settings));
    }
  }
}
