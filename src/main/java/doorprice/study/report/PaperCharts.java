package doorprice.study.report;

import static doorprice.report.Unit.PERCENT;

import doorprice.columns.GameFigures;
import doorprice.journal.Summary;
import doorprice.report.Axis;
import doorprice.report.Chart;
import doorprice.report.Chart.Point;
import doorprice.report.Column;
import doorprice.report.Estimate;
import doorprice.report.SeriesStyle;
import doorprice.study.report.PaperStudy.Comparison;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The charts of the paper's study. The paper's own figures are dashed and hollow. */
record PaperCharts(PaperStudy study) {
  private static final List<Double> RISKS = List.of(0.3, 0.2);
  private static final SeriesStyle PAPER = SeriesStyle.dashed(6);

  private List<Comparison> at(double risk) {
    return study.cases().stream().filter(one -> one.paper().risk() == risk).toList();
  }

  private Axis demands() {
    return Axis.steps(
        "Demand, million tons a year",
        at(RISKS.get(0)).stream().map(one -> Double.toString(one.paper().megatons())).toList());
  }

  List<Chart> gaps() {
    var charts = new ArrayList<Chart>();
    RISKS.forEach(risk -> charts.add(split(risk)));
    RISKS.forEach(risk -> charts.add(boxes(risk)));
    return charts;
  }

  private Chart split(double risk) {
    var chart = new Chart("The gap's two parts at risk " + risk, demands(), gapAxis());
    List<Comparison> cases = at(risk);
    for (int x = 0; x < cases.size(); x++) {
      Estimate needed = cases.get(x).decentralization();
      Estimate regret = cases.get(x).heuristic();
      if (needed != null && regret != null) {
        double gap = needed.mean() + regret.mean();
        chart.bar(
            "Decentralization", SeriesStyle.solid(0), x, 0, needed.mean(), PERCENT.show(needed));
        chart.bar(
            "Ladder's regret", SeriesStyle.solid(2), x, needed.mean(), gap, PERCENT.show(regret));
      }
    }
    chart.line("The paper's gap", PAPER, theirs(risk, Paper.Case::gapPercent, Text::percent));
    return chart;
  }

  private Chart boxes(double risk) {
    var chart =
        new Chart("The gap at risk " + risk + ": quartiles and range", demands(), gapAxis());
    List<Comparison> cases = at(risk);
    for (int x = 0; x < cases.size(); x++) {
      List<Double> gaps = cases.get(x).games().values(GameFigures.GAP);
      chart.box("Our replications", SeriesStyle.solid(0), x, 0.25, gaps);
    }
    chart.line("The paper's mean", PAPER, theirs(risk, Paper.Case::gapPercent, Text::percent));
    return chart;
  }

  // One scale for all four charts, so that they can be compared by eye.
  private Axis gapAxis() {
    Axis axis = Axis.fromZero("Percent of the central plan's cost");
    study.overall().games().values(GameFigures.GAP).forEach(axis::include);
    Paper.CASES.forEach(one -> axis.include(one.gapPercent()));
    return axis;
  }

  List<Chart> costs() {
    var charts = new ArrayList<Chart>();
    for (double risk : RISKS) {
      var chart = new Chart("Cost at risk " + risk, demands(), Axis.linear("Dollars a year"));
      chart.line("Central plan", SeriesStyle.solid(0), ours(risk, GameFigures.CENTRAL_COST));
      chart.line("Deal", SeriesStyle.solid(1), ours(risk, GameFigures.COST));
      chart.line(
          "Paper's central plan", SeriesStyle.dashed(0), theirCosts(risk, Paper.Case::central));
      chart.line(
          "Paper's negotiated", SeriesStyle.dashed(1), theirCosts(risk, Paper.Case::negotiated));
      charts.add(chart);
    }
    return charts;
  }

  Chart perTon() {
    double risk = RISKS.get(0);
    var chart = new Chart("Cost per ton at risk " + risk, demands(), Axis.linear("Dollars a ton"));
    chart.line("Central plan", SeriesStyle.solid(0), ours(risk, GameFigures.CENTRAL_COST_PER_TON));
    chart.line("Deal", SeriesStyle.solid(1), ours(risk, GameFigures.COST_PER_TON));
    theirs(risk, Paper::costPerTon, Text::price)
        .forEach(point -> chart.point("Paper's central plan", SeriesStyle.dashed(0), point));
    return chart;
  }

  Chart errorGaps() {
    var chart = new Chart("The linear bound's error gap", demands(), Axis.fromZero("Percent"));
    for (double risk : RISKS) {
      SeriesStyle style = SeriesStyle.solid(2 * RISKS.indexOf(risk));
      chart.line("Risk " + risk, style, ours(risk, GameFigures.ERROR_GAP));
    }
    return chart;
  }

  List<Chart> blends() {
    return List.of(blend("Central plan", Games::centralBlend), blend("Deal", Games::dealBlend));
  }

  private Chart blend(String chain, Function<Games, Map<String, Double>> blend) {
    double risk = RISKS.get(0);
    List<Games> groups = at(risk).stream().map(Comparison::games).toList();
    return StudyReport.blendChart(chain + " blend at risk " + risk, demands(), groups, blend);
  }

  Chart trueRisk() {
    var chart = new Chart("Mean true risk", Axis.linear("Samples"), riskAxis());
    List<Column<Summary>> risks = study.centralRisks();
    for (int i = 0; i < risks.size(); i++) {
      chart.line(risks.get(i).label(), SeriesStyle.solid(i), risks(risks.get(i)));
    }
    var points = new ArrayList<@Nullable Point>();
    for (Paper.TrueRisk paper : Paper.TRUE_RISKS) {
      points.add(Point.exact(paper.samples(), paper.risk(), Double.toString(paper.risk())));
    }
    chart.line("The paper's", PAPER, points);
    return chart;
  }

  Chart trueRiskSpread() {
    List<String> sizes =
        Paper.TRUE_RISKS.stream().map(one -> Integer.toString(one.samples())).toList();
    var chart =
        new Chart("True risk: quartiles and range", Axis.categories("Samples", sizes), riskAxis());
    List<Column<Summary>> risks = study.centralRisks();
    for (int x = 0; x < sizes.size(); x++) {
      Games games = study.trueRisks().get(x).games();
      for (int i = 0; i < risks.size(); i++) {
        double middle = x + 0.36 * (2 * i + 1 - risks.size()) / risks.size();
        chart.box(
            risks.get(i).label(),
            SeriesStyle.solid(i),
            middle,
            0.3 / risks.size(),
            games.values(risks.get(i)));
      }
    }
    return chart;
  }

  private static Axis riskAxis() {
    return Axis.fromZero("Share of fresh samples failed");
  }

  private List<@Nullable Point> risks(Column<Summary> measure) {
    return study.trueRisks().stream()
        .map(one -> point(one.paper().samples(), one.games(), measure))
        .toList();
  }

  private List<@Nullable Point> ours(double risk, Column<Summary> measure) {
    var points = new ArrayList<@Nullable Point>();
    at(risk).forEach(one -> points.add(point(points.size(), one.games(), measure)));
    return points;
  }

  private List<@Nullable Point> theirCosts(double risk, ToIntFunction<Paper.Case> thousands) {
    return theirs(risk, one -> 1000.0 * thousands.applyAsInt(one), Text::dollars);
  }

  private List<@Nullable Point> theirs(
      double risk, Function<Paper.Case, @Nullable Double> figure, DoubleFunction<String> show) {
    var points = new ArrayList<@Nullable Point>();
    for (Comparison one : at(risk)) {
      Double value = figure.apply(one.paper());
      points.add(value == null ? null : Point.exact(points.size(), value, show.apply(value)));
    }
    return points;
  }

  private static @Nullable Point point(double x, Games games, Column<Summary> measure) {
    Estimate mean = games.mean(measure);
    return Point.of(x, mean, measure.unit().show(mean));
  }
}
