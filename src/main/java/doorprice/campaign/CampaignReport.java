package doorprice.campaign;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import doorprice.comparison.PlayedSeason;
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
import doorprice.scenario.Scenario;
import doorprice.scenario.Seasons;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.support.Shell;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers "fix the prices for years, or negotiate each year?" on a page, in the terminal and in
 * JSON.
 */
public final class CampaignReport {
  private static final String QUESTION = "Fix the prices for years, or negotiate each year?";
  private static final int MOST_ROWS_PRINTED = 25;
  private static final double LEAST_PERCENT_DRAWN = 0.001;

  private final Seasons seasons;
  private final Scenario scenario;
  private final Yardsticks yardsticks;
  private final List<SeasonRow> rows;
  private final Summary first;
  private final WayOfBuying foresight;
  private final WayOfBuying negotiated;
  private final WayOfBuying fixed;
  private final WayOfBuying normalYear;

  public CampaignReport(Seasons seasons, List<PlayedSeason> played, Yardsticks yardsticks) {
    this.seasons = seasons;
    this.yardsticks = yardsticks;
    scenario = seasons.normalYear();
    rows = SeasonRow.of(seasons, played, yardsticks);
    first = played.get(0).summary();
    foresight =
        new WayOfBuying(
            "foresight", "foresight", played.stream().map(PlayedSeason::foresight).toList());
    negotiated =
        new WayOfBuying(
            "negotiated",
            "negotiating each year",
            played.stream().map(PlayedSeason::negotiated).toList());
    fixed = new WayOfBuying("fixed", "the best fixed prices", yardsticks.fixed().seasons());
    normalYear =
        new WayOfBuying(
            "normal_year", "the normal year's prices", yardsticks.normalYear().seasons());
  }

  /** Writes the files, and prints the report or the JSON. */
  public void publish(Path folder, Terminal terminal) {
    warnings().forEach(terminal::warn);
    tablesIn(folder).publish(html(), json(), terminal, () -> print(terminal));
    if (!terminal.wantsJson()) {
      terminal.line("To watch it: " + Shell.doorprice(List.of("watch", Shell.argument(folder))));
    }
  }

  /** Only writes the files. */
  public void write(Path folder) {
    tablesIn(folder).write(html(), json());
  }

  private ReportFolder tablesIn(Path folder) {
    var files = new ReportFolder(folder);
    files.add("ways.csv", ways());
    files.add("prices.csv", prices());
    files.add("seasons.csv", SeasonRow.seasons(rows));
    return files;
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

  private String terms() {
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
    Settings settings = scenario.settings();
    return Definitions.YARDSTICKS
        + " A way's worst season is its dearest."
        + (settings.hasStrategy() || settings.suppliersPushBack()
            ? " The yardsticks meet truthful suppliers who do not push back."
            : "")
        + (unproved().isEmpty() ? " All three are proved." : "");
  }

  private List<String> unproved() {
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

  /** Those that playing showed. */
  private List<String> warnings() {
    var warnings = new ArrayList<>(unproved());
    long noDeal = rows.stream().filter(row -> row.summary().deal() == null).count();
    if (noDeal > 0) {
      warnings.add(Text.count(noDeal, "season") + " ended with no deal, and ran on backup");
    }
    long risky = rows.stream().filter(row -> !row.played().bought().risk().passed()).count();
    if (risky > 0) {
      warnings.add(
          "the deal fails the risk check in "
              + Text.count(risky, "season")
              + "; logs, with --season, gives each one's risks");
    }
    rows.stream()
        .flatMap(row -> row.played().playersWarnings().stream())
        .distinct()
        .forEach(warnings::add);
    return warnings;
  }

  private List<String> allWarnings() {
    return Stream.of(scenario.warnings(), seasons.warnings(), warnings())
        .flatMap(List::stream)
        .toList();
  }

  private Map<String, @Nullable Object> json() {
    Map<String, @Nullable Object> json = ReportFolder.jsonOf("campaign", scenario, allWarnings());
    json.put("made_by", first.madeBy());
    json.put("policy", first.policy());
    json.put("informed", first.informed());
    json.put("seed", first.seed());
    json.put("ways", ways());
    json.put("fixed", yardsticks.fixed());
    json.put("normal_year", yardsticks.normalYear());
    json.put("seasons", SeasonRow.seasons(rows));
    json.put("turns", SeasonRow.turns(rows));
    return json;
  }

  private void print(Terminal terminal) {
    terminal.paragraph(scenario.name() + ": " + terms());
    terminal.explain(first.note());
    if (rows.size() <= MOST_ROWS_PRINTED) {
      terminal.section("The seasons", SeasonRow.seasons(rows));
    }
    if (prices().rows().size() <= MOST_ROWS_PRINTED) {
      terminal.section("The two fixed lists", prices());
    }
    terminal.section(QUESTION, ways());
    terminal.explain(String.join(" ", answer()));
    terminal.explain(definitions());
  }

  private String html() {
    var page = new HtmlPage("campaign", "Seasons of " + scenario.name(), terms());
    page.notices(first.note().isBlank() ? List.of() : List.of(first.note()));
    page.notices(allWarnings());
    page.section(QUESTION, definitions());
    page.findings(answer());
    page.table(ways());
    page.section(
        "Good and bad harvests", "A harvest is a season's tons over those of a normal year.");
    page.charts(List.of(costBySeason(), excessByHarvest()));
    page.section("The two fixed lists", "In dollars a ton, rounded up to cents.");
    page.table(prices());
    page.section("The seasons", "In this report's folder, watch any of them with:");
    page.command("doorprice watch .");
    page.table(SeasonRow.seasons(rows));
    return page.html("Every cost includes the backup.");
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
