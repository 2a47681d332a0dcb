package doorprice.study.report;

import doorprice.columns.GameFigures;
import doorprice.journal.Summary;
import doorprice.report.Axis;
import doorprice.report.Chart;
import doorprice.report.Column;
import doorprice.report.HtmlPage;
import doorprice.report.SeriesStyle;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.report.Unit;
import doorprice.study.GameResult;
import doorprice.study.StudyPlan;
import doorprice.study.StudyResults;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the reports of a sweep, a tournament and the paper's study have in common. */
abstract class StudyReport {
  private static final int MAX_GAMES_LISTED = 1000;
  private static final double LEAST_REGRET_DRAWN = 0.001;

  final StudyOutput output;
  final StudyPlan plan;
  final Intervals intervals;
  private final List<Games> groups;
  private final LearningCurves learning;
  private final SeasonCurves seasons;

  /** For a report whose means are each over one of these groups of games. */
  StudyReport(StudyOutput output, Stream<Games> groups) {
    this.output = output;
    plan = output.results().plan();
    this.groups = groups.toList();
    intervals = Intervals.of(plan, this.groups);
    learning = new LearningCurves(output.results());
    seasons = new SeasonCurves(output.study(), output.results());
  }

  abstract void addSections(HtmlPage page);

  abstract void print(Terminal terminal);

  /** Where a variant comes among the series of a chart. */
  int placeOf(int variant) {
    return variant;
  }

  /**
   * Writes the page, with its notices first and these games last, and prints the main tables.
   *
   * @param labels those that must go wherever the results do
   * @param ownRemarks beside those on the games
   */
  void finish(HtmlPage page, List<GameResult> games, List<String> labels, List<String> ownRemarks) {
    var notes = new ArrayList<>(labels);
    notes.addAll(seasons.notes());
    notes.addAll(learning.notes());
    notes.addAll(intervals.notesOnRepeats(plan, groups));
    var remarks = new ArrayList<>(Remarks.on(output.study(), output.used(), games));
    remarks.addAll(ownRemarks);
    page.notices(notes);
    page.notices(output.notices(remarks));
    page.notices(intervals.notices());
    addSections(page);
    Table<Integer> remedies = remedies(games);
    if (!remedies.rows().isEmpty()) {
      page.section("Remedies", "The mean amounts used. Every cost includes what they cost.");
      page.table(remedies);
    }
    seasons.addTo(page, output, Comparator.comparingInt(this::placeOf));
    learning.addTo(page, output);
    listGames(page, games);
    output.finish(
        page.html(intervals.footnote()),
        notes,
        remarks,
        () -> {
          print(output.terminal());
          if (!remedies.rows().isEmpty()) {
            output.terminal().section("Remedies used: means", remedies);
          }
        });
  }

  /** A row for each variant of these games that has a remedy. */
  private Table<Integer> remedies(List<GameResult> games) {
    List<Integer> variants =
        games.stream()
            .map(game -> plan.variantIndexOf(game.game()))
            .distinct()
            .filter(variant -> output.study().settingsOf(variant).remedies().any())
            .toList();
    Table<Integer> table =
        Table.of(variants)
            .column("Games", variant -> StudyResults.describeVariant(plan, plan.game(variant, 1)));
    for (Column<Summary> amount : GameFigures.remedies(output.used())) {
      table =
          table.column(
              amount.readBy(variant -> Games.of(output.results(), List.of(variant)).mean(amount)));
    }
    return table;
  }

  /** What a game's dollars and tons are for. */
  String period() {
    return seasons.any() ? "a campaign" : "a year";
  }

  static Axis regretAxis() {
    return Axis.log("Regret, % (log scale)", LEAST_REGRET_DRAWN);
  }

  /** A stacked bar for each group of games, of its blend in percent by feedstock. */
  static Chart blendChart(
      String title, Axis cases, List<Games> groups, Function<Games, Map<String, Double>> blendOf) {
    List<Map<String, Double>> blends = groups.stream().map(blendOf).toList();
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
  private void listGames(HtmlPage page, List<GameResult> games) {

    page.section(
        "Every game",
        "Any game can be rebuilt as a run and watched."
            + " In this report's folder, with the number of the game:");
    page.command("doorprice replay . 1 --watch");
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
