package doorprice.study.report;

import doorprice.columns.GameFigures;
import doorprice.journal.Summary;
import doorprice.report.Axis;
import doorprice.report.Chart;
import doorprice.report.Chart.Point;
import doorprice.report.Column;
import doorprice.report.Definitions;
import doorprice.report.Estimate;
import doorprice.report.HtmlPage;
import doorprice.report.SeriesStyle;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.report.Unit;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Setting;
import doorprice.study.GameResult;
import doorprice.study.StudyPlan;
import doorprice.study.StudyResults;
import doorprice.study.report.Sweep.Cell;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A sweep's page. The setting with the most values runs along x; the others make the series. */
public final class SweepReport {
  private static final List<Column<Summary>> BRIEF =
      List.of(GameFigures.COST, GameFigures.GAP, GameFigures.REGRET, GameFigures.ROUNDS);
  private static final List<Column<Summary>> BRIEF_BY_RULE =
      List.of(
          GameFigures.COST,
          GameFigures.SUPPLIER_PROFIT,
          GameFigures.GAP,
          GameFigures.REGRET,
          GameFigures.ROUNDS);
  private static final List<Column<Summary>> BRIEF_WITH_STRATEGY =
      List.of(
          GameFigures.COST,
          GameFigures.SUPPLIER_PROFIT,
          GameFigures.FOLLOWERS_PROFIT,
          GameFigures.REGRET,
          GameFigures.ROUNDS);
  private static final List<Column<Summary>> COSTS =
      List.of(GameFigures.COST, GameFigures.EQUILIBRIUM_COST, GameFigures.CENTRAL_COST);

  private final Sweep sweep;
  private final Intervals intervals;
  private final String xKey;
  private final List<String> xValues;
  private final boolean numeric;
  private final boolean variesRule;
  private final Map<String, List<Cell>> series = new LinkedHashMap<>();

  /** Writes the tables and the page, and prints the main tables. */
  public static void publish(StudyOutput output) {
    StudyResults results = output.results();
    Sweep sweep = Sweep.of(results);
    var report = new SweepReport(sweep);
    var remarks = new ArrayList<>(Remarks.on(output.study(), results.outcomes()));
    remarks.addAll(new EqualRows(sweep, output.study()).remarks());
    output.add("means", "means.csv", sweep.means());
    output.finish(
        report.html(output, remarks),
        Remarks.labelsAndRules(output.study()),
        remarks,
        () -> report.print(output.terminal()));
  }

  private void print(Terminal terminal) {
    terminal.section(intervals.heading("Means"), table(brief()));
    terminal.paragraph(Definitions.REGRET + " " + Definitions.EQUILIBRIUM);
    terminal.line("");
  }

  private SweepReport(Sweep sweep) {
    this.sweep = sweep;
    intervals = Intervals.of(sweep.results().plan(), sweep.cells().stream().map(Cell::games));
    xKey =
        sweep.keys().stream()
            .max(Comparator.comparingInt(key -> sweep.valuesOf(key).size()))
            .orElseThrow();
    List<String> values = sweep.valuesOf(xKey);
    numeric = values.stream().allMatch(value -> SettingValues.isNumber(xKey, value));
    variesRule = sweep.keys().stream().anyMatch(PaymentRule.DOOR_PRICE.overrides()::containsKey);
    xValues =
        numeric ? values.stream().sorted(Comparator.comparing(Double::valueOf)).toList() : values;
    for (Cell cell : sweep.cells()) {
      series.computeIfAbsent(cell.describeWithout(xKey), key -> new ArrayList<>()).add(cell);
    }
    series.values().forEach(cells -> cells.sort(Comparator.comparingInt(this::indexOf)));
  }

  private boolean hasStrategy() {
    return !sweep.results().plan().untruthfulStrategies().isEmpty();
  }

  private List<Column<Summary>> brief() {
    if (hasStrategy()) {
      return BRIEF_WITH_STRATEGY;
    }
    return variesRule ? BRIEF_BY_RULE : BRIEF;
  }

  private String html(StudyOutput output, List<String> remarks) {
    StudyResults results = sweep.results();
    StudyPlan plan = results.plan();
    var page =
        new HtmlPage(
            "sweep",
            plan.scenarios().get(0).name() + ", by " + String.join(" and ", sweep.keys()),
            (Text.count(sweep.cells().size(), "combination") + " of values, ")
                + (Text.count(plan.replications(), "replication") + " of each, played by ")
                + policies()
                + ". Every combination is played on the same seeds.");
    page.notices(Remarks.labelsAndRules(output.study()));
    page.notices(output.notices(remarks));
    page.notices(intervals.notices());
    if (series.size() > SeriesStyle.COUNT) {
      page.notices(
          List.of(
              ("The charts show the first "
                      + SeriesStyle.COUNT
                      + " of "
                      + series.size()
                      + " series.")
                  + " The tables have them all."));
    }
    costSection(page);
    if (hasStrategy()) {
      measures(
          page,
          "The followers' profit",
          "The followers are the suppliers who follow the strategy. These are means over the deals; 'doorprice tournament --strategies' measures what a strategy gains them.",
          List.of(GameFigures.FOLLOWERS_PROFIT, GameFigures.SUPPLIER_PROFIT));
    }
    measures(
        page,
        "The gap to the central plan",
        "The gap has two parts: the cost of decentralization, which no prices avoid, and the"
            + " policy's regret. "
            + Definitions.REGRET,
        List.of(
            GameFigures.GAP, GameFigures.DECENTRALIZATION, GameFigures.REGRET, GameFigures.ROUNDS));
    measures(
        page,
        variesRule ? "Risk and tons" : "Risk and profit",
        "A true risk is the share of fresh samples on which the deal fails a requirement.",
        List.of(
            GameFigures.ASH_RISK,
            GameFigures.ENERGY_RISK,
            variesRule ? GameFigures.COST_PER_TON : GameFigures.SUPPLIER_PROFIT,
            GameFigures.TONS));
    page.section("Blend", "Each feedstock's mean share of the tons bought.");
    page.charts(blends());
    Sections.games(page, output.study(), results.outcomes());
    return page.html(intervals.footnote());
  }

  // A rule mostly moves money between the two sides, so its cost never stands alone.
  private void costSection(HtmlPage page) {
    Column<Summary> beside = variesRule ? GameFigures.SUPPLIER_PROFIT : GameFigures.COST_PER_TON;
    page.section(
        variesRule ? "Cost, and the suppliers' profit" : "Cost",
        "What the refinery pays in a year: prices, handling and any share of the haulage. "
            + Definitions.EQUILIBRIUM
            + " "
            + Definitions.CENTRAL_PLAN);
    page.charts(List.of(costs(), chart(beside)));
    page.table(
        table(
            List.of(
                GameFigures.COST, GameFigures.EQUILIBRIUM_COST, GameFigures.CENTRAL_COST, beside)));
  }

  private String policies() {
    StudyResults results = sweep.results();
    var informed = new LinkedHashMap<String, Boolean>();
    for (GameResult game : results.outcomes()) {
      String policy = results.plan().variantOf(game.game()).policy().name();
      informed.merge(policy, game.informed(), Boolean::logicalOr);
    }
    return informed.entrySet().stream()
        .map(policy -> policy.getKey() + (policy.getValue() ? " (informed)" : " (blind)"))
        .collect(Collectors.joining(", "));
  }

  private void measures(
      HtmlPage page, String heading, String introduction, List<Column<Summary>> measures) {
    page.section(heading, introduction);
    page.charts(measures.stream().map(this::chart).toList());
    page.table(table(measures));
  }

  private Table<Cell> table(List<Column<Summary>> measures) {
    Table<Cell> table =
        Table.of(sweep.cells())
            .columnPerKey("", Unit.PLAIN, Cell::settings)
            .column(
                "Deals made",
                cell ->
                    cell.games().count(GameResult.Status.AGREED)
                        + "/"
                        + cell.games().outcomes().size());
    for (Column<Summary> measure : measures) {
      table = table.column(measure.label(), measure.unit(), cell -> cell.games().mean(measure));
    }
    return table;
  }

  private Chart costs() {
    if (series.size() > 1) {
      return chart(GameFigures.COST);
    }
    var chart =
        new Chart(
            "The deal, the equilibrium and the central plan", xAxis(), yAxis(GameFigures.COST));
    List<Cell> cells = series.values().iterator().next();
    COSTS.forEach(
        cost ->
            draw(chart, cost.label(), SeriesStyle.solid(COSTS.indexOf(cost)), points(cells, cost)));
    return chart;
  }

  private Chart chart(Column<Summary> measure) {
    var chart = new Chart(measure.label(), xAxis(), yAxis(measure));
    int style = 0;
    for (Map.Entry<String, List<Cell>> one : series.entrySet()) {
      if (style < SeriesStyle.COUNT) {
        String name = series.size() == 1 ? measure.label() : one.getKey();
        draw(chart, name, SeriesStyle.solid(style++), points(one.getValue(), measure));
      }
    }
    return chart;
  }

  // Zones and strategies are in no order, so a line through them would show a trend that is not
  // there.
  private void draw(Chart chart, String name, SeriesStyle style, List<@Nullable Point> points) {
    if (xKey.equals(Setting.ZONES.key()) || xKey.equals(Setting.STRATEGY.key())) {
      points.forEach(point -> chart.point(name, style, point));
    } else {
      chart.line(name, style, points);
    }
  }

  private List<Chart> blends() {
    var charts = new ArrayList<Chart>();
    series.forEach(
        (name, cells) -> {
          if (charts.size() < SeriesStyle.COUNT) {
            List<Map<String, Double>> deals =
                cells.stream().map(cell -> cell.games().dealBlend()).toList();
            charts.add(
                Sections.blends(name.isEmpty() ? "Deal" : "Deal, " + name, categories(), deals));
          }
          if (series.size() == 1) {
            List<Map<String, Double>> plans =
                cells.stream().map(cell -> cell.games().centralBlend()).toList();
            charts.add(Sections.blends("Central plan", categories(), plans));
          }
        });
    return charts;
  }

  private List<@Nullable Point> points(List<Cell> cells, Column<Summary> measure) {
    var points = new ArrayList<@Nullable Point>();
    for (Cell cell : cells) {
      String value = xValues.get(indexOf(cell));
      Estimate mean = cell.games().mean(measure);
      double x = numeric ? Double.parseDouble(value) : indexOf(cell);
      points.add(Point.of(x, mean, measure.unit().show(mean) + " at " + value));
    }
    return points;
  }

  private int indexOf(Cell cell) {
    return xValues.indexOf(Objects.requireNonNull(cell.settings().get(xKey)));
  }

  private Axis xAxis() {
    if (!numeric) {
      return categories();
    }
    double least = Double.parseDouble(xValues.get(0));
    double greatest = Double.parseDouble(xValues.get(xValues.size() - 1));
    return least > 0 && greatest >= 50 * least
        ? Axis.log(xKey + " (log scale)", least / 100)
        : Axis.linear(xKey);
  }

  private Axis categories() {
    return Axis.categories(xKey, xValues);
  }

  private static Axis yAxis(Column<Summary> measure) {
    return switch (measure.unit()) {
      case DOLLARS -> Axis.linear("Dollars a year");
      case PRICE -> Axis.linear("Dollars a ton");
      case TONS -> Axis.linear("Dry tons a year");
      case COUNT -> Axis.fromZero("Rounds");
      case PROBABILITY -> Axis.fromZero("Share of samples failed");
      default -> Axis.fromZero("Percent");
    };
  }
}
