package doorprice.campaign;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import doorprice.comparison.PlayedRun;
import doorprice.comparison.PostedList;
import doorprice.comparison.SeasonCost;
import doorprice.comparison.Yardsticks;
import doorprice.journal.Summary;
import doorprice.report.Axis;
import doorprice.report.Chart;
import doorprice.report.Definitions;
import doorprice.report.HtmlPage;
import doorprice.report.ReportFolder;
import doorprice.report.SeriesStyle;
import doorprice.report.StopCause;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.report.Unit;
import doorprice.scenario.Seasons;
import doorprice.scenario.Setting;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Answers "fix the prices for years, or negotiate each year?" on a page, in the terminal and in
 * JSON.
 */
final class SeasonsReport extends CampaignReport {
  private static final String QUESTION = "Fix the prices for years, or negotiate each year?";

  private static final double LEAST_PERCENT_DRAWN = 0.001;

  private final Yardsticks yardsticks;
  private final List<SeasonRow> rows;

  private final WayOfBuying foresight;
  private final WayOfBuying negotiated;
  private final WayOfBuying fixed;
  private final WayOfBuying normalYear;

  SeasonsReport(Seasons seasons, List<PlayedRun> played, Yardsticks yardsticks) {
    super(seasons, played);
    this.yardsticks = yardsticks;

    rows = SeasonRow.of(seasons, played, yardsticks);

    foresight =
        new WayOfBuying(
            "foresight", "foresight", played.stream().map(PlayedRun::foresight).toList());
    negotiated =
        new WayOfBuying(
            "negotiated",
            "negotiating each year",
            played.stream().map(PlayedRun::negotiated).toList());
    fixed = new WayOfBuying("fixed", "the best fixed prices", yardsticks.fixed().seasons());
    normalYear =
        new WayOfBuying(
            "normal_year", "the normal year's prices", yardsticks.normalYear().seasons());
  }

  @Override
  void addTables(ReportFolder files) {
    files.add("ways.csv", ways());
    files.add("prices.csv", prices());
    files.add("seasons.csv", SeasonRow.seasons(rows));
  }

  private List<WayOfBuying> all() {
    return List.of(foresight, negotiated, fixed, normalYear);
  }

  private Table<WayOfBuying> ways() {
    return WayOfBuying.table(all());
  }

  private Table<String> prices() {
    return WayOfBuying.prices(yardsticks, Unit.POSTED_PRICE);
  }

  @Override
  String title() {
    return "Seasons of " + scenario.name();
  }

  @Override
  String terms() {
    return Text.format(
        "%s, with yields %s. The policy is %s%s%s, and backup costs %s an MMBtu.",
        Text.count(seasons.count(), "season"),
        seasons.origin(),
        first.policy(),
        first.informed() ? " (informed)" : "",
        scenario
            .settings()
            .find(Setting.SEASON_ROUNDS)
            .map(most -> ", with at most " + Text.count(most, "round") + " a season")
            .orElse(""),
        Text.price(scenario.settings().get(Setting.BACKUP_PRICE)));
  }

  private List<String> answer() {
    return List.of(
        Text.format(
            "With %s, %s costs %s.", first.policy(), negotiated.name(), negotiated.against(fixed)),
        Text.format("With foresight, it would cost %s.", foresight.against(fixed)),
        Text.format("Posting %s costs %s.", normalYear.name(), normalYear.against(fixed)));
  }

  private String definitions() {
    return Definitions.YARDSTICKS
        + " A way's worst season is its dearest."
        + unlessTruthful("The yardsticks")
        + (ownWarnings().isEmpty() ? " All three are proved." : "");
  }

  @Override
  List<String> ownWarnings() {
    var unproved = new ArrayList<String>();
    List<Summary.Equilibrium> open =
        rows.stream()
            .map(row -> row.summary().equilibrium())
            .filter(best -> !best.proved())
            .toList();
    if (!open.isEmpty()) {
      double bound =
          rows.stream()
              .mapToDouble(row -> requireNonNullElse(row.summary().equilibrium().bound(), 0.0))
              .sum();
      unproved.add(
          notProved(
              "foresight in " + Text.count(open.size(), "season"), bound, open.get(0).status()));
    }
    PostedList best = yardsticks.fixed();
    if (StopCause.of(best.status()).isPresent()) {
      unproved.add(notProved(fixed.name(), requireNonNull(best.bound()), best.status()));
    }
    StopCause.of(yardsticks.normalYear().status())
        .ifPresent(
            cause -> unproved.add("there is no proof for " + normalYear.name() + ": " + cause));
    return unproved;
  }

  private String notProved(String what, double bound, String status) {
    return Text.format(
        "there is no proof for %s, but the mean season costs at least %s%s",
        what,
        Text.dollars(bound / rows.size()),
        StopCause.of(status).map(cause -> ": " + cause).orElse(""));
  }

  @Override
  void addFields(Map<String, @Nullable Object> json) {
    json.put("ways", ways());
    json.put("fixed", yardsticks.fixed());
    json.put("normal_year", yardsticks.normalYear());
    json.put("seasons", SeasonRow.seasons(rows));
  }

  @Override
  Finding finding() {
    return new Finding(QUESTION, ways(), answer(), definitions());
  }

  @Override
  void printDetails(Terminal terminal) {
    if (rows.size() <= MOST_ROWS_PRINTED) {
      terminal.section("The seasons", SeasonRow.seasons(rows));
    }
    if (prices().rows().size() <= MOST_ROWS_PRINTED) {
      terminal.section("The two fixed lists", prices());
    }
  }

  @Override
  void addDetails(HtmlPage page) {
    page.section(
        "Good and bad harvests", "A harvest is a season's tons over those of a normal year.");
    page.charts(List.of(costBySeason(), excessByHarvest()));
    page.section("The two fixed lists", "In dollars a ton, rounded up to cents.");
    page.table(prices());
    page.section("The seasons", "In this report's folder, watch any of them with:");
    page.command("doorprice watch .");
    page.table(SeasonRow.seasons(rows));
  }

  private Chart costBySeason() {
    var chart = new Chart("Cost of each season", Axis.counting("Season"), Axis.linear("Cost, $"));
    for (WayOfBuying way : all()) {
      var points = new ArrayList<Chart.@Nullable Point>();
      for (SeasonCost one : way.seasons()) {
        int season = points.size() + 1;
        points.add(
            Chart.Point.exact(
                season, one.cost(), Text.dollars(one.cost()) + " in season " + season));
      }
      chart.line(way.name(), SeriesStyle.solid(all().indexOf(way)), points);
    }
    return chart;
  }

  private Chart excessByHarvest() {
    var chart =
        new Chart(
            "Cost above foresight, by harvest",
            Axis.linear("Harvest (1 is normal)"),
            Axis.log("Above foresight, % (log scale)", LEAST_PERCENT_DRAWN));
    for (WayOfBuying way : all().subList(1, all().size())) {
      for (SeasonRow row : rows) {
        Double percent = row.played().percentAboveForesight(way.seasons().get(row.number() - 1));
        chart.dot(
            way.name(),
            SeriesStyle.solid(all().indexOf(way)),
            percent == null
                ? null
                : Chart.Point.exact(
                    row.harvest(),
                    percent,
                    Unit.PERCENT.show(percent) + " in season " + row.number()));
      }
    }
    return chart;
  }
}
