package doorprice.study.report;

import doorprice.report.HtmlPage;
import doorprice.report.ReportFolder;
import doorprice.report.Terminal;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.study.RuleComparison;
import doorprice.support.Shell;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Publishes what {@code doorprice rules} found: its files, then its JSON or its tables. */
public final class RulesReport {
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

  public void publish(Path folder, Terminal terminal) {
    var files = new ReportFolder(folder);
    section.files().forEach(files::add);
    var json = ReportFolder.jsonOf("rules", scenario, warnings);
    json.putAll(section.json());
    if (terminal.wantsJson()) {
      section.caveats().forEach(terminal::warn);
    }
    files.publish(html(), json, terminal, () -> print(terminal));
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
