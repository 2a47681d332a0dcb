package doorprice.study.report;

import doorprice.comparison.ExactSolution;
import doorprice.report.HtmlPage;
import doorprice.report.Terminal;
import doorprice.scenario.Scenario;
import doorprice.study.RuleCandidates;
import doorprice.study.RuleSolver;
import doorprice.study.Study;
import doorprice.support.Shell;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The payment rules compared in the paper's base case. That takes no games, so it is no part of the
 * study's plan, and it is solved afresh for each report.
 */
record PaperRules(Study study, @Nullable RuleSection section, String note) {
  /** The first case, in the first replication. */
  private static final int GAME = 1;

  private static final String HEADING = "Other payment rules";

  static PaperRules solve(StudyOutput output, int threads) throws InterruptedException {
    Study study = output.study();
    Scenario scenario = study.asPlayedIn(GAME);
    Optional<String> undefined = ExactSolution.whyUndefined(scenario);
    if (undefined.isPresent()) {
      return new PaperRules(study, null, "The rules are not compared: " + undefined.get() + ".");
    }
    output.terminal().note("Comparing payment rules in the base case.");
    var comparison = RuleSolver.withinWork(scenario, RuleCandidates.defaultsFor(scenario), threads);
    Paper.Case base = Paper.CASES.get(GAME - 1);
    return new PaperRules(
        study,
        new RuleSection(comparison),
        Text.format(
            "The paper has only the door price. These figures are for its base case (%s Mt, %d samples, risk %s), on the draws of game %d alone (replication 1, seed %d); they are not means.",
            base.megatons(), base.samples(), base.risk(), GAME, study.plan().seedOf(GAME)));
  }

  /** Adds its field to the study's JSON, and its files to the folder. */
  void addTo(StudyOutput output) {
    var json = new LinkedHashMap<String, Object>();
    json.put("game", GAME);
    json.put("note", note);
    if (section == null) {
      json.put("status", "undefined");
    } else {
      json.putAll(section.json());
      section.files().forEach(output::addFile);
    }
    output.addField("payment_rules", json);
  }

  void addTo(HtmlPage page) {
    page.section(HEADING, note);
    if (section == null) {
      return;
    }
    section.addTo(page);
    if (section.feasible()) {
      page.subsection(
          "Going on with a rule",
          "In this report's folder, this command compares the rules on the same draws. Put solve or"
              + " negotiate in place of rules, and add a rule's options, to see one of them.");
      page.command(command());
      page.table(section.tables().options());
    }
  }

  private String command() {
    var arguments = new ArrayList<>(List.of("rules", study.storedScenarioOf(GAME).toString()));
    arguments.addAll(List.of("--seed", Long.toString(study.plan().seedOf(GAME))));
    arguments.addAll(RuleTables.setOptions(study.plan().variantOf(GAME).settings()));
    return Shell.doorprice(arguments);
  }

  void print(Terminal terminal) {
    terminal.explain(HEADING + ". " + note);
    if (section != null) {
      section.printTables(terminal);
      section.printVerdict(terminal);
    }
  }
}
