package doorprice.study.report;

import doorprice.report.Definitions;
import doorprice.report.HeatMap;
import doorprice.report.HtmlPage;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.report.Unit;
import doorprice.scenario.Followers;
import doorprice.study.GameResult.Status;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The matrix of policies against strategies in each form: files, terminal and page. */
final class MatrixSection {
  private static final String GAIN_QUESTION = "Does it pay to hold back?";
  private static final String SAFETY_QUESTION = "Which policy is safest?";
  private static final String GAIN =
      "A strategy's gain is what its followers earn together, less what they earn in the same game played truthfully."
          + " A game with no deal gives the suppliers a profit of 0. A game in which the policy or the strategy failed is left out.";
  private static final String SAFETY =
      "A policy is judged by how many deals it makes, and then by its regret against the strategy that is worst for it.";

  private final StrategyMatrix matrix;
  private final SafetyVerdict safety;
  private final List<String> gains;

  MatrixSection(StrategyMatrix matrix) {
    this.matrix = matrix;
    safety = new SafetyVerdict(matrix);
    gains = GainVerdict.sentences(matrix);
  }

  StrategyMatrix matrix() {
    return matrix;
  }

  void addTo(StudyOutput output) {
    output.add("matrix", "matrix.csv", matrix.table());
    var verdict = new LinkedHashMap<String, @Nullable Object>();
    verdict.put("holding_back", gains);
    verdict.put("safety", safety.sentences());
    verdict.put("safest_policy", safety.safest());
    output.addField("verdict", verdict);
  }

  void print(Terminal terminal, Intervals intervals) {
    terminal.section(intervals.heading("Policies against strategies: means"), table());
    printAnswer(terminal, GAIN_QUESTION, gains);
    terminal.explain(aboutGain());
    printAnswer(terminal, SAFETY_QUESTION, safety.sentences());
  }

  private static void printAnswer(Terminal terminal, String question, List<String> sentences) {
    terminal.line(question);
    sentences.forEach(terminal::paragraph);
    terminal.line("");
  }

  void addTo(HtmlPage page, Intervals intervals) {
    page.section(SAFETY_QUESTION, SAFETY, Definitions.REGRET, Definitions.EQUILIBRIUM);
    page.findings(safety.sentences());
    page.heatMap(
        heatMap(
            "Mean regret of the deals",
            HeatMap.Scale.RISING,
            Unit.PERCENT,
            MatrixSection::regretCell));
    page.section(
        GAIN_QUESTION,
        aboutGain()
            + (intervals == Intervals.GIVEN
                ? " Colour shows the mean, and the word under it what its interval shows. Intervals are not corrected for the number of cells."
                : ""));
    page.findings(gains);
    page.heatMap(
        heatMap(
            "Mean gain of the strategy's followers, in dollars a year",
            HeatMap.Scale.SIGNED,
            Unit.DOLLARS,
            MatrixSection::gainCell));
    page.folded("Show the matrix as a table, with the suppliers' profit", table());
  }

  private String aboutGain() {
    boolean several = matrix.overall().results().plan().scenarios().size() > 1;
    return GAIN
        + (matrix.strategies().contains(Followers.TRUTHFUL)
            ? ""
            : " The truthful games were played only to measure it, and are not ranked.")
        + (several ? " Dollars are means over all scenarios, so a larger market weighs more." : "");
  }

  private Table<MatrixCell> table() {
    return Table.of(matrix.cells())
        .column("Policy", MatrixCell::policy)
        .column("Strategy", MatrixCell::strategy)
        .column("Regret", cell -> cell.games().showRegret())
        .column("Deals", cell -> cell.games().showDeals())
        .column("Suppliers' profit", Unit.DOLLARS, MatrixCell::supplierProfit)
        .column("Gain", cell -> cell.truthful() ? null : cell.showGain())
        .column("Finding", cell -> cell.finding().phrase());
  }

  private HeatMap heatMap(
      String title, HeatMap.Scale scale, Unit unit, Function<MatrixCell, HeatMap.Cell> cell) {
    var map = new HeatMap(title, scale, unit, "Policy \\ strategy", matrix.strategies());
    for (String policy : matrix.policies()) {
      String label = policy + (matrix.overall().standingOf(policy).informed() ? " (informed)" : "");
      map.row(label, matrix.rowOf(policy).stream().map(cell).toList());
    }
    return map;
  }

  // A low regret over a few deals must not look safe.
  private static HeatMap.Cell regretCell(MatrixCell cell) {
    var notes = new ArrayList<String>();
    if (cell.missedDeals() > 0) {
      notes.add("no deal in " + share(cell.missedDeals(), cell));
    }
    int strategyFailed = cell.games().count(Status.STRATEGY_FAILED);
    if (strategyFailed > 0) {
      notes.add("strategy failed in " + share(strategyFailed, cell));
    }
    return new HeatMap.Cell(
        cell.games().regret(),
        cell.games().showRegret(),
        String.join("; ", notes),
        cell.missedDeals() > 0);
  }

  private static HeatMap.Cell gainCell(MatrixCell cell) {
    int leftOut = cell.games().size() - cell.pairs();
    String note =
        cell.finding().phrase()
            + (leftOut > 0 && cell.pairs() > 0 ? "; " + share(leftOut, cell) + " left out" : "");

    return new HeatMap.Cell(cell.gain(), cell.truthful() ? "$0" : cell.showGain(), note, false);
  }

  private static String share(int count, MatrixCell cell) {
    return Text.format("%,d of %,d", count, cell.games().size());
  }
}
