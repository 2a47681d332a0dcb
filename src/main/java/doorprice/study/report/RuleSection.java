package doorprice.study.report;

import doorprice.journal.SolveStatus;
import doorprice.journal.Summary;
import doorprice.report.Definitions;
import doorprice.report.HtmlPage;
import doorprice.report.SeriesStyle;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.study.RuleComparison;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A comparison of payment rules in each form, for {@code rules} and for the paper's study. */
final class RuleSection {
  private static final String PROFITS =
      "Other prices may cost the refinery just as little. The profits are those at the prices found.";
  private static final String BY_ASH =
      "A supplier is cleaner or ashier than the average of the feedstocks that it has.";
  private static final String TERMS =
      Definitions.EQUILIBRIUM
          + " Its cost covers the prices less any dock, handling, the refinery's share of the haulage and any remedies. "
          + Definitions.DECENTRALIZATION;

  private final RuleComparison comparison;
  private final RuleTables tables;
  private final List<String> verdict;
  private final List<String> caveats;

  RuleSection(RuleComparison comparison) {
    this.comparison = comparison;
    tables = new RuleTables(comparison);
    var sentences = new RuleVerdict(comparison);
    verdict = sentences.sentences();
    caveats = new ArrayList<>(sentences.caveats());
    Settings settings = comparison.scenario().settings();
    if (settings.hasStrategy()) {
      caveats.add(
          "The rules are compared for truthful suppliers, so these figures leave out the strategy "
              + settings.get(Setting.STRATEGY)
              + ". 'doorprice sweep' can vary the rule in games against it.");
    }
  }

  boolean feasible() {
    return comparison.status() != SolveStatus.INFEASIBLE;
  }

  List<String> caveats() {
    return caveats;
  }

  RuleTables tables() {
    return tables;
  }

  /** The CSV files, by name. */
  Map<String, Table<?>> files() {
    var files = new LinkedHashMap<String, Table<?>>();
    files.put("rules.csv", tables.rules());
    files.put("rule-bands.csv", tables.bands());
    files.put("rule-ash.csv", tables.byAsh());
    files.put("rule-suppliers.csv", tables.suppliers());
    files.put("rule-prices.csv", tables.prices());
    return files;
  }

  Map<String, Object> json() {
    var json = new LinkedHashMap<String, Object>();
    json.put("status", comparison.status());
    json.put("seed", comparison.scenario().settings().get(Setting.SEED));
    json.put("purchase", Text.word(comparison.scenario().settings().get(Setting.PURCHASE)));
    json.put("verdict", verdict);
    json.put("caveats", caveats);
    json.put("central", comparison.central());
    json.put("rules", tables.rules());
    json.put("bands", tables.bands());
    json.put("suppliers", tables.suppliers());
    if (hasDockage()) {
      json.put("by_ash", tables.byAsh());
    }
    return json;
  }

  private boolean hasDockage() {
    return !tables.byAsh().rows().isEmpty();
  }

  private String centralPlan() {
    Summary.Central central = comparison.central();
    Double cost = comparison.centralCost();
    if (cost == null) {
      return "";
    }
    String proof =
        central.proved() || central.bound() == null
            ? ""
            : " (not proved: at least " + Text.dollars(central.bound()) + ")";
    return Text.format(
        "%s It costs %s under every rule%s.", Definitions.CENTRAL_PLAN, Text.dollars(cost), proof);
  }

  void printTables(Terminal terminal) {
    if (!feasible()) {
      return;
    }
    terminal.section(
        "The equilibrium under each rule, and its cost of decentralization", tables.costs());
    terminal.explain(Definitions.EQUILIBRIUM, centralPlan());
    terminal.section("Against the door price", tables.savings());
    if (!tables.bands().rows().isEmpty()) {
      terminal.section(
          "Suppliers by distance: profit, its change from the door price, and how many gain and lose",
          tables.bands());
      terminal.explain(PROFITS);
    }
    if (hasDockage()) {
      terminal.section("Who gains and loses from dockage, by ash", tables.byAsh());
      terminal.explain(BY_ASH);
    }
  }

  void printVerdict(Terminal terminal) {
    caveats.forEach(terminal::explain);
    terminal.explain(String.join(" ", verdict));
  }

  /** Adds the verdict and the figures to a page, below a heading of the caller's. */
  void addTo(HtmlPage page) {
    page.findings(verdict);
    page.notices(caveats);
    if (!feasible()) {
      return;
    }
    var charts = new RuleCharts(comparison);
    page.subsection("The refinery's saving and the suppliers' loss", TERMS, centralPlan());
    page.charts(charts.byRule());
    page.table(tables.costs());
    page.table(tables.savings());
    if (tables.bands().rows().isEmpty()) {
      return;
    }
    page.subsection(
        "Who gains and loses, by distance",
        "Changes are from the door price. Gain and Lose count suppliers, and rule-suppliers.csv has"
            + (" each one's figures. " + PROFITS)
            + (comparison.outcomes().size() > SeriesStyle.COUNT
                ? " The charts show the first " + SeriesStyle.COUNT + " rules."
                : ""));
    page.charts(charts.byDistance());
    page.table(tables.bands());
    if (hasDockage()) {
      page.subsection("Who gains and loses from dockage, by ash", BY_ASH);
      page.table(tables.byAsh());
    }
  }
}
