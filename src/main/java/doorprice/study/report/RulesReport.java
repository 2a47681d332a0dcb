package doorprice.study.report;

import doorprice.report.Csv;
import doorprice.report.HtmlPage;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.study.RuleComparison;
import doorprice.study.StudyFolder;
import doorprice.support.Json;
import doorprice.support.MadeBy;
import doorprice.support.SafeFiles;
import doorprice.support.Shell;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Publishes what {@code doorprice rules} found: its files, then its JSON or its tables. */
public final class RulesReport {
  private static final int FORMAT = 1;

  private final Scenario scenario;
  private final RuleSection section;
  private final String details;
  private final String note;
  private final List<String> warnings;
  private final String nextCommand;

  /**
   * For the scenario as the user named it and overrode it.
   *
   * @param warnings about the scenario, under any of the rules
   */
  public RulesReport(
      RuleComparison comparison,
      String scenarioArgument,
      Map<String, String> overrides,
      List<String> warnings) {
    scenario = comparison.scenario();
    section = new RuleSection(comparison);
    note = scenario.settings().get(Setting.NOTE);
    this.warnings = warnings;
    details =
        Text.format(
            "%s, purchase %s, risk method %s, seed %d",
            Text.count(comparison.outcomes().size(), "payment rule"),
            Text.word(scenario.settings().get(Setting.PURCHASE)),
            Text.word(scenario.settings().get(Setting.RISK_METHOD)),
            scenario.settings().get(Setting.SEED));
    var others = new HashMap<>(overrides);
    others.keySet().removeAll(scenario.paymentRule().overrides().keySet());
    var arguments = new ArrayList<>(List.of("solve", Shell.argument(Path.of(scenarioArgument))));
    arguments.addAll(RuleTables.setOptions(others));
    nextCommand = Shell.doorprice(arguments);
  }

  /** Writes result.json last, as a study does. */
  public void publish(Path folder, Terminal terminal) {
    Map<String, Table<?>> files = section.files();
    files.forEach((name, table) -> Csv.write(folder.resolve(name), table));
    Path page = folder.resolve("report.html");
    SafeFiles.write(page, html());

    var json = new LinkedHashMap<String, Object>();
    json.put("format", FORMAT);
    json.put("made_by", MadeBy.BUILD);
    json.put("kind", "rules");
    json.put("scenario", scenario.name());
    json.put("note", note);
    json.put("warnings", warnings);
    json.putAll(section.json());
    SafeFiles.write(folder.resolve(StudyFolder.RESULT_FILE), Json.pretty(json));
    json.put("out", folder.toString());
    json.put("report", page.toString());
    if (terminal.wantsJson()) {
      section.caveats().forEach(terminal::warn);
    }
    terminal.result(
        json,
        () -> {
          print(terminal);
          terminal.line("Report:  " + page);
          terminal.line("Tables:  " + String.join(", ", files.keySet()) + " beside it");
        });
  }

  private void print(Terminal terminal) {
    terminal.line(scenario.name() + ": " + details);
    terminal.explain(note);
    section.printTables(terminal);
    if (section.feasible()) {
      terminal.section(
          "To see one rule, add its options to this command or to negotiate:  " + nextCommand,
          section.tables().options());
    }
    section.printVerdict(terminal);
  }

  private String html() {
    var page = new HtmlPage("rules", "Payment rules for " + scenario.name(), details + ".");
    page.notices(note.isBlank() ? List.of() : List.of(note));
    page.notices(warnings);
    page.section(
        "Which rule costs the refinery least?",
        "Each rule is judged at its own equilibrium prices, for the same demand and the same samples.");
    section.addTo(page);
    if (section.feasible()) {
      page.section(
          "Going on with a rule",
          "Add its options to this command, or to negotiate, to see its prices and its blend.");
      page.command(nextCommand);
      page.table(section.tables().options());
    }
    return page.html("The figures are for one set of samples.");
  }
}
