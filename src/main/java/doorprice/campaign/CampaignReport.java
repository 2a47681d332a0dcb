package doorprice.campaign;

import doorprice.comparison.PlayedRun;
import doorprice.comparison.Yardsticks;
import doorprice.journal.Summary;
import doorprice.report.HtmlPage;
import doorprice.report.ReportFolder;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.scenario.Scenario;
import doorprice.scenario.Seasons;
import doorprice.scenario.Settings;
import doorprice.support.Shell;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the reports of a campaign have in common: with one buyer who negotiates, or with several.
 */
public abstract sealed class CampaignReport permits SeasonsReport, RivalsReport {
  static final int MOST_ROWS_PRINTED = 25;

  final Seasons seasons;
  final Scenario scenario;
  final List<PlayedRun> played;
  final Summary first;

  /** What the page opens with, and the terminal ends with. */
  record Finding(String question, Table<?> table, List<String> answer, String definitions) {}

  CampaignReport(Seasons seasons, List<PlayedRun> played) {
    this.seasons = seasons;
    this.played = played;
    scenario = seasons.normalYear();
    first = played.get(0).summary();
  }

  /** There are no yardsticks if rivals react. */
  public static CampaignReport of(
      Seasons seasons, List<PlayedRun> played, Optional<Yardsticks> yardsticks) {
    return yardsticks.isPresent()
        ? new SeasonsReport(seasons, played, yardsticks.get())
        : new RivalsReport(seasons, played);
  }

  /** The campaign in a sentence or two. */
  abstract String terms();

  abstract String title();

  /** Whatever lacks a proof or an end. */
  abstract List<String> ownWarnings();

  abstract void addTables(ReportFolder files);

  abstract void addFields(Map<String, @Nullable Object> json);

  abstract Finding finding();

  abstract void addDetails(HtmlPage page);

  abstract void printDetails(Terminal terminal);

  /** Writes the files, and prints the report or the JSON. */
  public void publish(Path folder, Terminal terminal) {
    warnings().forEach(terminal::warn);
    tablesIn(folder).publish(html(), json(), terminal, () -> print(terminal));
    if (!terminal.wantsJson()) {
      terminal.line("To watch it: " + Shell.doorprice(List.of("watch", Shell.argument(folder))));
    }
  }

  /** Only writes the files. */
  public void write(Path folder) {
    tablesIn(folder).write(html(), json());
  }

  private ReportFolder tablesIn(Path folder) {
    var files = new ReportFolder(folder);
    addTables(files);
    return files;
  }

  /** Those that playing showed. */
  private List<String> warnings() {
    var warnings = new ArrayList<>(ownWarnings());
    boolean inTurns = played.get(0).place().takesTurn();
    long noDeal = played.stream().filter(run -> run.summary().deal() == null).count();
    if (noDeal > 0) {
      warnings.add(
          Text.count(noDeal, inTurns ? "turn" : "season")
              + " ended with no deal, and "
              + (inTurns ? "left the buyer with no holds" : "ran on backup"));
    }
    long risky =
        played.stream()
            .filter(run -> !run.place().takesTurn() && !run.bought().risk().passed())
            .count();
    if (risky > 0) {
      warnings.add(
          "the deal fails the risk check in "
              + Text.count(risky, inTurns ? "final purchase" : "season")
              + "; logs, with "
              + (inTurns ? "--turn 0 and --buyer" : "--season")
              + ", gives each one's risks");
    }
    played.stream()
        .flatMap(run -> run.playersWarnings().stream())
        .distinct()
        .forEach(warnings::add);
    return warnings;
  }

  private List<String> allWarnings() {
    return Stream.of(scenario.warnings(), seasons.warnings(), warnings())
        .flatMap(List::stream)
        .toList();
  }

  private Map<String, @Nullable Object> json() {
    Map<String, @Nullable Object> json = ReportFolder.jsonOf("campaign", scenario, allWarnings());
    json.put("made_by", first.madeBy());
    json.put("policy", first.policy());
    json.put("informed", first.informed());
    json.put("seed", first.seed());
    addFields(json);
    json.put("turns", TurnRows.forPrograms(played));
    return json;
  }

  private void print(Terminal terminal) {
    terminal.paragraph(scenario.name() + ": " + terms());
    terminal.explain(first.note());
    printDetails(terminal);
    Finding finding = finding();
    terminal.section(finding.question, finding.table);
    terminal.explain(String.join(" ", finding.answer));
    terminal.explain(finding.definitions);
  }

  private String html() {
    var page = new HtmlPage("campaign", title(), terms());
    page.notices(first.note().isBlank() ? List.of() : List.of(first.note()));
    page.notices(allWarnings());
    Finding finding = finding();
    page.section(finding.question, finding.definitions);
    page.findings(finding.answer);
    page.table(finding.table);
    addDetails(page);
    return page.html("Every cost includes the backup.");
  }

  /** Empty unless the searches' suppliers differ from those that were played. */
  String unlessTruthful(String searches) {
    Settings settings = scenario.settings();
    return settings.hasStrategy() || settings.suppliersPushBack()
        ? " " + searches + " meet truthful suppliers who do not push back."
        : "";
  }
}
