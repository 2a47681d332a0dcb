package doorprice.web;

import doorprice.journal.Event;
import doorprice.journal.Summary;
import doorprice.scenario.Scenario;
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
      double energyMmbtu) {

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
          scenario.settings().get(Setting.ENERGY_MMBTU));
    }
  }

  record PolicyRow(String name, boolean informed) {}

  /** A run. Its status is agreed, no-agreement, running, unfinished or unreadable. */
  record RunRow(
      String id,
      String name,
      String note,
      String policy,
      boolean informed,
      String status,
      @Nullable Integer rounds,
      @Nullable Double cost,
      @Nullable Double regretLowPercent,
      @Nullable Double regretHighPercent) {

    static RunRow of(RunFolder folder, boolean running) {
      try {
        Summary summary = folder.summary().orElse(null);
        if (summary != null && summary.comparison() != null) {
          return whole(folder, summary);
        }
        Event.RunStarted start = folder.start();
        String note = folder.scenario().settings().get(Setting.NOTE);
        return open(
            folder, note, start.policy(), start.informed(), running ? "running" : "unfinished");
      } catch (BadInputException | Refusal e) {
        return open(folder, "", "", false, "unreadable");
      }
    }

    private static RunRow whole(RunFolder folder, Summary summary) {
      Summary.Deal deal = summary.deal();
      return new RunRow(
          folder.id(),
          folder.name(),
          summary.note(),
          summary.policy(),
          summary.informed(),
          summary.status(),
          summary.rounds(),
          deal == null ? null : deal.cost(),
          summary.comparison().regretLowPercent(),
          summary.comparison().regretHighPercent());
    }

    private static RunRow open(
        RunFolder folder, String note, String policy, boolean informed, String status) {
      return new RunRow(
          folder.id(), folder.name(), note, policy, informed, status, null, null, null, null);
    }
  }
}
