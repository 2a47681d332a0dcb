package doorprice.study.report;

import static doorprice.columns.GameFigures.COST;
import static doorprice.columns.GameFigures.FOLLOWERS_PROFIT;
import static doorprice.columns.GameFigures.GAP;
import static doorprice.columns.GameFigures.REGRET;
import static doorprice.columns.GameFigures.ROUNDS;
import static doorprice.columns.GameFigures.SUPPLIER_PROFIT;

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
public final class SweepReport extends StudyReport {
  private static final List<Column<Summary>> COSTS =
      List.of(COST, GameFigures.EQUILIBRIUM_COST, GameFigures.CENTRAL_COST);

  private final Sweep sweep;

  private final String xKey;
  private final List<String> xValues;
  private final boolean numeric;
  private final boolean variesRule;
  private final int allSeries;

  /** Those that the charts have colours for. */
  private final Map<String, List<Cell>> series = new LinkedHashMap<>();

  /** Writes the tables and the page, and prints the main tables. */
  public static void publish(StudyOutput output) {
    Sweep sweep = Sweep.of(output.results());
    var report = new SweepReport(output, sweep);
    output.add("means", "means.csv", sweep.means(output.used()));
    report.finish(
        report.newPage(),
        output.results().outcomes(),
        Remarks.labelsAndRules(output.study()),
        new EqualRows(sweep, output.study(), output.used()).remarks());
  }

  @Override
  void print(Terminal terminal) {
    terminal.section(intervals.heading("Means"), table(brief()));
    terminal.explain(Definitions.REGRET, Definitions.EQUILIBRIUM);
  }

  private SweepReport(StudyOutput output, Sweep sweep) {
    super(output, sweep.cells().stream().map(Cell::games));
    this.sweep = sweep;
    xKey =
        sweep.keys().stream()
            .max(Comparator.comparingInt(key -> sweep.valuesOf(key).size()))
            .orElseThrow();
    List<String> values = sweep.valuesOf(xKey);
    // A seed is a name: no trend runs from one to the next.
    numeric =
        !xKey.equals(Setting.SEED.key())
            && values.stream().allMatch(value -> SettingValues.isNumber(xKey, value));
    variesRule = sweep.keys().stream().anyMatch(PaymentRule.DOOR_PRICE.overrides()::containsKey);
    xValues =
        numeric ? values.stream().sorted(Comparator.comparing(Double::valueOf)).toList() : values;
    for (Cell cell : sweep.cells()) {
      series.computeIfAbsent(cell.describeWithout(xKey), key -> new ArrayList<>()).add(cell);
    }
    allSeries = series.size();
    series.keySet().retainAll(series.keySet().stream().limit(SeriesStyle.COUNT).toList());
    series.values().forEach(cells -> cells.sort(Comparator.comparingInt(this::indexOf)));
  }

  private boolean hasStrategy() {
    return !plan.untruthfulStrategies().isEmpty();
  }

  private List<Column<Summary>> brief() {
    if (hasStrategy()) {
      return List.of(COST, SUPPLIER_PROFIT, FOLLOWERS_PROFIT, REGRET, ROUNDS);
    }
    return variesRule
        ? List.of(COST, SUPPLIER_PROFIT, GAP, REGRET, ROUNDS)
        : List.of(COST, GAP, REGRET, ROUNDS);
  }

  private HtmlPage newPage() {
    return new HtmlPage(
        "sweep",
        plan.scenarios().get(0).name() + ", by " + String.join(" and ", sweep.keys()),
        (Text.count(sweep.cells().size(), "combination") + " of values, ")
            + (Text.count(plan.replications(), "replication") + " of each, played by ")
            + policies()
            + ". Every combination is played on the same seeds.");
  }

  @Override
  void addSections(HtmlPage page) {
    if (allSeries > series.size()) {
      String notice = "The charts show the first %d of %d series. The tables have them all.";
      page.notices(List.of(Text.format(notice, series.size(), allSeries)));
    }
    costSection(page);
    if (hasStrategy()) {
      measures(
          page,
          "The followers' profit",
          "The followers are the suppliers who follow the strategy. These are means over the deals; 'doorprice tournament --strategies' measures what a strategy gains them.",
          List.of(FOLLOWERS_PROFIT, SUPPLIER_PROFIT));
    }
    measures(
        page,
        "The gap to the central plan",
        "The gap has two parts: the cost of decentralization, which no prices avoid, and the"
            + " policy's regret. "
            + Definitions.REGRET,
        List.of(GAP, GameFigures.DECENTRALIZATION, REGRET, ROUNDS));
    measures(
        page,
        variesRule ? "Risk and tons" : "Risk and profit",
        "A true risk is the share of fresh samples on which the deal fails a requirement.",
        Column.join(
            GameFigures.risks(output.used()),
            List.of(variesRule ? GameFigures.COST_PER_TON : SUPPLIER_PROFIT, GameFigures.TONS)));
    page.section("Blend", "Each feedstock's mean share of the tons bought.");
    page.charts(blends());
  }

  // A rule mostly moves money between the two sides, so its cost never stands alone.
  private void costSection(HtmlPage page) {
    Column<Summary> beside = variesRule ? SUPPLIER_PROFIT : GameFigures.COST_PER_TON;
    page.section(
        variesRule ? "Cost, and the suppliers' profit" : "Cost",
        "What the refinery pays in "
            + period()
            + ": prices less any dock, handling, any share of the haulage and any remedies.",
        Definitions.EQUILIBRIUM,
        Definitions.CENTRAL_PLAN);
    page.charts(List.of(costs(), chart(beside)));
    page.table(table(Column.join(COSTS, List.of(beside))));
  }

  private String policies() {

    var informed = new LinkedHashMap<String, Boolean>();
    for (GameResult game : output.results().outcomes()) {
      String policy = plan.variantOf(game.game()).policy().name();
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
            .column("Deals made", cell -> cell.games().showDeals());
    for (Column<Summary> measure : measures) {
      table = table.column(measure.<Cell>readBy(cell -> cell.games().mean(measure)));
    }
    return table;
  }

  private Chart costs() {
    if (series.size() > 1) {
      return chart(COST);
    }
    var chart = new Chart("The deal, the equilibrium and the central plan", xAxis(), yAxis(COST));
    List<Cell> cells = series.values().iterator().next();
    // Dashes let the deal's line show where it lies on the equilibrium's.
    for (Column<Summary> cost : COSTS) {
      var style = new SeriesStyle(COSTS.indexOf(cost), !cost.equals(COST));
      draw(chart, cost.label(), style, cells, cost);
    }
    return chart;
  }

  private Chart chart(Column<Summary> measure) {
    var chart = new Chart(measure.label(), xAxis(), yAxis(measure));
    int style = 0;
    for (Map.Entry<String, List<Cell>> one : series.entrySet()) {
      String name = series.size() == 1 ? measure.label() : one.getKey();
      draw(chart, name, SeriesStyle.solid(style++), one.getValue(), measure);
    }
    return chart;
  }

  private void draw(
      Chart chart, String name, SeriesStyle style, List<Cell> cells, Column<Summary> measure) {
    var points = new ArrayList<@Nullable Point>();
    for (Cell cell : cells) {
      String value = xValues.get(indexOf(cell));
      Estimate mean = cell.games().mean(measure);
      double x = numeric ? Double.parseDouble(value) : indexOf(cell);
      points.add(Point.of(x, mean, measure.unit().show(mean) + " at " + value));
    }
    chart.line(name, style, points);
  }

  private List<Chart> blends() {
    var charts = new ArrayList<Chart>();
    series.forEach(
        (name, cells) -> {
          List<Games> groups = cells.stream().map(Cell::games).toList();
          String title = name.isEmpty() ? "Deal" : "Deal, " + name;
          charts.add(blendChart(title, categories(), groups, Games::dealBlend));
          if (series.size() == 1) {
            charts.add(blendChart("Central plan", categories(), groups, Games::centralBlend));
          }
        });
    return charts;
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

  private Axis yAxis(Column<Summary> measure) {
    return switch (measure.unit()) {
      case DOLLARS -> Axis.linear("Dollars " + period());
      case PRICE -> Axis.linear("Dollars a ton");
      case TONS -> Axis.linear("Dry tons " + period());
      case COUNT -> Axis.fromZero("Rounds");
      case PROBABILITY -> Axis.fromZero("Share of samples failed");
      default -> Axis.fromZero("Percent");
    };
  }
}
