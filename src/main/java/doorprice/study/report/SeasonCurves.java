package doorprice.study.report;

import doorprice.comparison.PlayedRun;
import doorprice.report.Axis;
import doorprice.report.Chart;
import doorprice.report.Estimate;
import doorprice.report.HtmlPage;
import doorprice.report.SeriesStyle;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.study.GameResult;
import doorprice.study.Study;
import doorprice.study.StudyPlan;
import doorprice.study.StudyResults;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the regret changes from season to season, in a study of campaigns. */
final class SeasonCurves {
  private static final String TOTALS =
      "A game with seasons is a whole campaign of fresh agents. Its dollars, tons and rounds are totals over the seasons.";

  private static final String RIVALS =
      "With rivals who react, a game's figures are those of the refinery's final purchase, and its regret is its gain from deviating.";

  private static final String FRESH_CLIENT =
      "A function's intervals and tests hold only if it keeps nothing from one campaign to the next.";

  /** One season of a variant's replications. */
  private record Row(int variant, int season, @Nullable Estimate cost, @Nullable Estimate regret) {}

  private final StudyPlan plan;
  private final boolean hasClient;
  private final boolean hasRivals;
  private final Map<Integer, List<Row>> byVariant = new LinkedHashMap<>();

  SeasonCurves(Study study, StudyResults results) {
    plan = results.plan();
    hasClient = study.hasFreshClient();
    hasRivals = !plan.variantsWhere(variant -> study.settingsOf(variant).rivalsReact()).isEmpty();
    for (int variant = 0; variant < plan.variants().size(); variant++) {
      Settings settings = study.settingsOf(variant);
      if (settings.hasSeasons()) {
        Games lives = Games.of(results, List.of(variant));
        Map<Integer, List<PlayedRun>> byGame =
            lives.outcomes().stream()
                .collect(Collectors.toMap(GameResult::game, life -> purchases(life, settings)));
        var rows = new ArrayList<Row>();
        for (int season = 1; season <= settings.get(Setting.SEASON_COUNT); season++) {
          rows.add(row(variant, season, lives, byGame));
        }
        byVariant.put(variant, rows);
      }
    }
  }

  /** What the refinery bought in each season that was played out. */
  private static List<PlayedRun> purchases(GameResult life, Settings settings) {
    return life.played(settings).stream()
        .filter(
            run -> !run.place().takesTurn() && run.place().buyer().equals(CampaignPlace.REFINERY))
        .toList();
  }

  private static Row row(
      int variant, int season, Games lives, Map<Integer, List<PlayedRun>> byGame) {
    Function<GameResult, Optional<PlayedRun>> bought =
        life -> byGame.getOrDefault(life.game(), List.of()).stream().skip(season - 1L).findFirst();
    return new Row(
        variant,
        season,
        lives.mean(life -> bought.apply(life).map(one -> one.negotiated().cost()).orElse(null)),
        lives.mean(life -> bought.apply(life).map(PlayedRun::regretPercent).orElse(null)));
  }

  /** Whether any game is a campaign. */
  boolean any() {
    return !byVariant.isEmpty();
  }

  List<String> notes() {
    return Stream.of(any() ? TOTALS : "", hasRivals ? RIVALS : "", hasClient ? FRESH_CLIENT : "")
        .filter(note -> !note.isEmpty())
        .toList();
  }

  /** A chart's lines take their colours in this order of the variants. */
  void addTo(HtmlPage page, StudyOutput output, Comparator<Integer> order) {
    if (byVariant.isEmpty()) {
      return;
    }
    output.add("seasons", "seasons.csv", table());
    page.section(
        "Learning from season to season",
        "Each season's cost above foresight, as a mean over the replications. A season with no deal runs on backup.",
        "A chart has at most " + SeriesStyle.COUNT + " lines, and seasons.csv has them all.");
    page.charts(
        byVariant.keySet().stream()
            .sorted(order)
            .collect(
                Collectors.groupingBy(
                    variant -> plan.variants().get(variant).scenario(),
                    TreeMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .map(this::chart)
            .toList());
  }

  private Table<Row> table() {
    return Table.of(byVariant.values().stream().flatMap(List::stream).toList())
        .data("scenario", row -> plan.scenarioOf(plan.game(row.variant, 1)).name())
        .data("policy", row -> plan.variants().get(row.variant).policy().name())
        .data("strategy", row -> plan.variants().get(row.variant).strategyName())
        .columnPerKey(
            "", Unit.PLAIN, row -> SettingValues.cells(plan.variants().get(row.variant).settings()))
        .data("season", Row::season)
        .mean("cost", Row::cost)
        .mean("regret_percent", Row::regret);
  }

  /** For variants of one scenario. */
  private Chart chart(List<Integer> variants) {
    String scenario = plan.scenarioOf(plan.game(variants.get(0), 1)).name();
    var chart =
        new Chart(
            "Regret by season on " + scenario, Axis.counting("Season"), StudyReport.regretAxis());
    for (int line = 0; line < Math.min(variants.size(), SeriesStyle.COUNT); line++) {
      var points = new ArrayList<Chart.@Nullable Point>();
      for (Row row : Objects.requireNonNull(byVariant.get(variants.get(line)))) {
        points.add(
            Chart.Point.of(
                row.season,
                row.regret,
                Unit.PERCENT.show(row.regret) + " in season " + row.season));
      }
      String name = StudyResults.describeVariant(plan, plan.game(variants.get(line), 1));
      chart.line(name.substring(scenario.length() + 2), SeriesStyle.solid(line), points);
    }
    return chart;
  }
}
