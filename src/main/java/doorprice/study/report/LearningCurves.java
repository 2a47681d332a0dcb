package doorprice.study.report;

import doorprice.columns.GameFigures;
import doorprice.report.Axis;
import doorprice.report.Chart;
import doorprice.report.Chart.Point;
import doorprice.report.HtmlPage;
import doorprice.report.SeriesStyle;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.study.GameResult;
import doorprice.study.StudyPlan;
import doorprice.study.StudyResults;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a report gives in place of intervals and tests, for each policy that may learn. */
final class LearningCurves {
  /** A policy's game, and its place among those that the policy played, from 1. */
  private record Played(String policy, int place, GameResult game) {}

  private final StudyPlan plan;
  private final Map<String, List<Played>> byPolicy = new LinkedHashMap<>();

  LearningCurves(StudyResults results) {
    plan = results.plan();
    results
        .learnersGames()
        .forEach(
            (policy, games) -> {
              var played = new ArrayList<Played>();
              games.forEach(game -> played.add(new Played(policy, played.size() + 1, game)));
              byPolicy.put(policy, played);
            });
  }

  List<String> notes() {
    return byPolicy.keySet().stream()
        .map(
            policy ->
                policy
                    + " may learn from game to game, so its games are not independent: the report has its learning curve, and no interval or test.")
        .toList();
  }

  void addTo(HtmlPage page, StudyOutput output) {
    if (byPolicy.isEmpty()) {
      return;
    }
    output.add("learning", "learning.csv", table());
    page.section(
        "Learning from game to game",
        "The regret of each game, in the order in which the games ended.",
        "A game that has no regret, as when it has no deal, leaves a gap.");
    page.charts(byPolicy.values().stream().map(this::chart).toList());
  }

  private Table<Played> table() {
    return Table.of(byPolicy.values().stream().flatMap(List::stream).toList())
        .data("policy", Played::policy)
        .data("played", Played::place)
        .data("game", one -> one.game.game())
        .data("status", one -> one.game.status())
        .data("regret_percent", one -> GameFigures.REGRET.numberOf(one.game.summary()))
        .data("cost", one -> GameFigures.COST.numberOf(one.game.summary()));
  }

  // One line through the games of different markets would show their differences, and no learning.
  private Chart chart(List<Played> games) {
    var series = new LinkedHashMap<String, List<@Nullable Point>>();
    for (Played played : games) {
      series
          .computeIfAbsent(
              StudyResults.describeVariant(plan, played.game.game()), first -> new ArrayList<>())
          .add(point(played));
    }
    Axis order = Axis.counting("Games played");
    order.include(1);
    order.include(games.size());
    var chart =
        new Chart("Learning curve of " + games.get(0).policy, order, StudyReport.regretAxis());
    if (series.size() > SeriesStyle.COUNT || plan.replications() == 1) {
      games.forEach(played -> chart.dot("Regret", SeriesStyle.solid(0), point(played)));
    } else {
      List<String> names = List.copyOf(series.keySet());
      series.forEach(
          (name, points) -> chart.line(name, SeriesStyle.solid(names.indexOf(name)), points));
    }
    return chart;
  }

  private static @Nullable Point point(Played played) {
    Double regret = GameFigures.REGRET.numberOf(played.game.summary());
    return regret == null
        ? null
        : Point.exact(
            played.place,
            regret,
            Text.format("%s in game %d", Unit.PERCENT.show(regret), played.game.game()));
  }
}
