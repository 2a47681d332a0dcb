package doorprice.web;

import doorprice.journal.Event;
import doorprice.journal.RunStatus;
import doorprice.journal.Summary;
import doorprice.replay.RecordedRun;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.support.BadInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the first page offers. Runs come newest first. */
record Listing(
    List<ScenarioRow> scenarios, List<PolicyRow> policies, List<RunRow> runs, int runsLeftOut) {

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
      RuleView rule) {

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
          RuleView.of(scenario));
    }
  }

  record PolicyRow(String name, boolean informed) {}

  /** {@code rule} is in words, and null for the standard one. */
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
      @Nullable Double supplierProfit) {

    static RunRow of(ServedRun folder, boolean running) {
      try {
        RecordedRun run = folder.open();
        Summary summary = run.summary().orElse(null);
        if (summary != null) {
          return whole(folder, summary, ruleOf(run));
        }
        Event.RunStarted start = run.started();
        RunStatus status = running ? RunStatus.RUNNING : RunStatus.UNFINISHED;
        return open(
            folder,
            run.scenario().settings().get(Setting.NOTE),
            start.policy(),
            start.informed(),
            status,
            ruleOf(run));
      } catch (BadInputException | RefusedRequestException e) {
        return open(folder, "", "", false, RunStatus.UNREADABLE, null);
      }
    }

    private static @Nullable String ruleOf(RecordedRun run) {
      PaymentRule rule =
          run.hasScenario()
              ? PaymentRule.of(Scenarios.readSettings(run.folder()))
              : PaymentRule.DOOR_PRICE;
      return rule.equals(PaymentRule.DOOR_PRICE) ? null : rule.describe();
    }

    private static RunRow whole(ServedRun folder, Summary summary, @Nullable String rule) {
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
          rule,
          deal == null ? null : deal.supplierProfit());
    }

    private static RunRow open(
        ServedRun folder,
        String note,
        String policy,
        boolean informed,
        RunStatus status,
        @Nullable String rule) {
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
          rule,
          null);
    }
  }
}
