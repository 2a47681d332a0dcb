package doorprice.study.report;

import doorprice.study.Outcome;
import doorprice.study.Plan;
import doorprice.study.analysis.Measure;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The parts that several reports share. */
final class Sections {
  private static final int MAX_GAMES_LISTED = 1000;

  private Sections() {}

  /** As in "1 game" and "1,200 games". */
  static String count(int count, String noun) {
    return Text.whole(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** A stacked bar for each blend, given in percent by feedstock. */
  static Chart blends(String title, Axis cases, List<Map<String, Double>> blends) {
    var chart = new Chart(title, cases, Axis.percent("Share of tons, %"));
    List<String> feedstocks =
        blends.stream().flatMap(blend -> blend.keySet().stream()).distinct().toList();
    for (int x = 0; x < blends.size(); x++) {
      double below = 0;
      for (Map.Entry<String, Double> part : blends.get(x).entrySet()) {
        Ink ink = Ink.solid(feedstocks.indexOf(part.getKey()));
        double above = below + part.getValue();
        chart.bar(part.getKey(), ink, x, below, above, Text.percent(part.getValue()));
        below = above;
      }
    }
    return chart;
  }

  /** The list in which to find a game worth watching. */
  static void games(Page page, Plan plan, List<Outcome> games) {
    page.section(
        "Every game",
        "Games repeat exactly, so any of them can be recorded afterwards and watched."
            + " In this report's folder, with the number of the game:");
    page.command("doorprice replay . 1 --watch");
    var header = new ArrayList<>(List.of("Game", "Scenario", "Policy"));
    header.addAll(plan.variants().get(0).settings().keySet());
    header.addAll(List.of("Replication", "Rounds", "Deal", "Regret", "Ended"));
    Table table = Table.of(header);
    games.stream().limit(MAX_GAMES_LISTED).forEach(game -> table.rows().add(row(plan, game)));
    page.folded(
        games.size() > MAX_GAMES_LISTED
            ? "Show the first " + count(MAX_GAMES_LISTED, "game") + "; games.csv has them all"
            : "Show " + count(games.size(), "game"),
        table);
  }

  private static List<String> row(Plan plan, Outcome game) {
    Plan.Variant variant = plan.variantOf(game.game());
    var row = new ArrayList<String>();
    row.add(Integer.toString(game.game()));
    row.add(plan.scenarios().get(variant.scenario()).name());
    row.add(variant.policy().name());
    for (String key : plan.variants().get(0).settings().keySet()) {
      row.add(variant.settings().getOrDefault(key, ""));
    }
    row.add(Integer.toString(plan.replicationOf(game.game())));
    row.add(Text.whole(game.rounds()));
    row.add(Measure.Unit.DOLLARS.show(Measure.COST.of(game)));
    row.add(Measure.Unit.PERCENT.show(Measure.REGRET_HIGH_PERCENT.of(game)));
    row.add(Text.word(game.status()) + (game.deal() == null ? ": " + game.reason() : ""));
    return row;
  }
}
