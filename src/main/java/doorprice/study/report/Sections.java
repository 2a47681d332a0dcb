package doorprice.study.report;

import doorprice.columns.GameFigures;
import doorprice.report.Axis;
import doorprice.report.Chart;
import doorprice.report.HtmlPage;
import doorprice.report.SeriesStyle;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.study.GameResult;
import doorprice.study.Study;
import doorprice.study.StudyPlan;
import doorprice.support.Text;
import java.util.List;
import java.util.Map;

/** The parts that several reports share. */
final class Sections {
  private static final int MAX_GAMES_LISTED = 1000;

  private Sections() {}

  /** A stacked bar for each blend, given in percent by feedstock. */
  static Chart blends(String title, Axis cases, List<Map<String, Double>> blends) {
    var chart = new Chart(title, cases, Axis.percent("Share of tons, %"));
    List<String> feedstocks =
        blends.stream().flatMap(blend -> blend.keySet().stream()).distinct().toList();
    for (int x = 0; x < blends.size(); x++) {
      double below = 0;
      for (Map.Entry<String, Double> part : blends.get(x).entrySet()) {
        SeriesStyle style = SeriesStyle.solid(feedstocks.indexOf(part.getKey()));
        double above = below + part.getValue();
        chart.bar(part.getKey(), style, x, below, above, Text.percent(part.getValue()));
        below = above;
      }
    }
    return chart;
  }

  /** The list in which to find a game worth watching. */
  static void games(HtmlPage page, Study study, List<GameResult> games) {
    StudyPlan plan = study.plan();
    page.section(
        "Every game",
        "Games repeat exactly, so any of them can be recorded afterwards and watched."
            + " In this report's folder, with the number of the game:");
    ReplayHints.inStudyFolder(study).forEach(page::command);
    Table<GameResult> table =
        Table.of(games.subList(0, Math.min(games.size(), MAX_GAMES_LISTED)))
            .column("Game", GameResult::game)
            .column("Scenario", game -> plan.scenarioOf(game.game()).name())
            .column("Policy", game -> plan.variantOf(game.game()).players())
            .columnPerKey("", Unit.PLAIN, game -> plan.variantOf(game.game()).settings())
            .column("Replication", game -> plan.replicationOf(game.game()))
            .column("Rounds", Unit.WHOLE, GameResult::rounds)
            .column(GameFigures.COST.within(GameResult::summary))
            .column(GameFigures.REGRET.within(GameResult::summary))
            .column(
                "Ended",
                game -> game.status().word() + (game.deal() == null ? ": " + game.reason() : ""));
    page.folded(
        games.size() > MAX_GAMES_LISTED
            ? "Show the first " + Text.count(MAX_GAMES_LISTED, "game") + "; games.csv has them all"
            : "Show " + Text.count(games.size(), "game"),
        table);
  }
}
