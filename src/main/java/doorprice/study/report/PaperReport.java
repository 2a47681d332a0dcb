package doorprice.study.report;

import static doorprice.report.Unit.DECIMAL;
import static doorprice.report.Unit.PERCENT;
import static doorprice.report.Unit.PRICE;
import static doorprice.report.Unit.PROBABILITY;
import static doorprice.report.Unit.THOUSAND_DOLLARS;
import static doorprice.report.Unit.WHOLE;

import doorprice.columns.GameFigures;
import doorprice.report.Definitions;
import doorprice.report.Estimate;
import doorprice.report.HtmlPage;
import doorprice.report.HtmlPage.Tile;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.study.report.PaperStudy.Comparison;
import doorprice.study.report.PaperStudy.RiskPoint;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tables and the page of the paper's study. */
public final class PaperReport extends StudyReport {
  private static final String PARTS_OF_THE_GAP =
      "Here both are in percent of the central plan's cost, so that they add up to the gap."
          + " Where an equilibrium is not proved, \"unsettled\" is the most that could still pass from decentralization to regret.";

  private final PaperStudy study;
  private final PaperRules rules;

  /** Writes the tables and the page, and prints the main tables. */
  public static void publish(StudyOutput output, int threads) throws InterruptedException {
    PaperStudy study = PaperStudy.of(output.results(), output.used());

    output.add("cases", "cases.csv", study.caseTable());
    output.add("true_risk", "true-risk.csv", study.trueRiskTable());
    PaperRules rules = PaperRules.solve(output, threads);
    rules.addTo(output);
    var report = new PaperReport(output, study, rules);
    report.finish(report.newPage(), study.notableGames(), study.notes(output.study()), List.of());
  }

  private PaperReport(StudyOutput output, PaperStudy study, PaperRules rules) {
    super(output, study.cases().stream().map(Comparison::games));
    this.study = study;
    this.rules = rules;
  }

  @Override
  void print(Terminal terminal) {
    terminal.section(intervals.heading("Cost in thousand dollars"), costs());
    terminal.section("The deal's gap to the central plan, in percent of that plan's cost", gaps());
    terminal.explain(
        Definitions.CENTRAL_PLAN,
        Definitions.EQUILIBRIUM,
        Definitions.DECENTRALIZATION,
        Definitions.REGRET,
        PARTS_OF_THE_GAP,
        Definitions.LADDER);
    terminal.section("True risk of the central plan at 0.3 million tons", trueRisks());
    rules.print(terminal);
  }

  private Table<Comparison> cases() {
    return Table.of(study.cases())
        .column("Risk", one -> one.paper().risk())
        .column("Million t", one -> one.paper().megatons());
  }

  /** In thousands of dollars, ours beside the paper's. */
  private Table<Comparison> costs() {
    return cases()
        .column("Central plan", THOUSAND_DOLLARS, one -> one.games().mean(GameFigures.CENTRAL_COST))
        .column("Paper's", WHOLE, one -> one.paper().central())
        .column("Off by", one -> signed(one.centralOffPercent()))
        .column(
            "Equilibrium", THOUSAND_DOLLARS, one -> one.games().mean(GameFigures.EQUILIBRIUM_COST))
        .column("Deal", THOUSAND_DOLLARS, one -> one.games().mean(GameFigures.COST))
        .column("Paper's", WHOLE, one -> one.paper().negotiated());
  }

  /** The gap to the central plan and its two parts, in percent of that plan's cost. */
  private Table<Comparison> gaps() {
    return cases()
        .column("Paper's gap", one -> Text.percent(one.paper().gapPercent()))
        .column("Our gap", PERCENT, one -> one.games().mean(GameFigures.GAP))
        .column("Decentralization", PERCENT, Comparison::decentralization)
        .column("Ladder's regret", PERCENT, Comparison::heuristic)
        .column(
            "Unsettled",
            PERCENT,
            one -> Optional.ofNullable(one.unsettled()).map(Estimate::mean).orElse(null));
  }

  private Table<RiskPoint> trueRisks() {
    return Table.of(study.trueRisks())
        .column("Samples", point -> point.paper().samples())
        .columns(
            study.centralRisks().stream()
                .map(risk -> risk.<RiskPoint>readBy(point -> point.games().mean(risk)))
                .toList())
        .column("Paper's", PROBABILITY, point -> point.paper().risk());
  }

  private HtmlPage newPage() {
    return new HtmlPage(
        "study",
        "The paper's study, on " + plan.scenarios().get(0).name(),
        ("The experiments of " + Paper.CITATION + ": demands of 0.3 to 0.8 million tons, at")
            + " risk 0.3 with 125 samples and risk 0.2 with 250, in "
            + Text.count(plan.replications(), "replication")
            + (". " + Definitions.LADDER)
            + " It sets the prices in every game, and is told the suppliers' costs.");
  }

  @Override
  void addSections(HtmlPage page) {
    page.tiles(tiles());
    var charts = new PaperCharts(study);
    page.section(
        "The deal's gap to the central plan, and what causes it",
        Definitions.CENTRAL_PLAN,
        Definitions.EQUILIBRIUM,
        "The paper could measure the gap but not explain it, as it could not find the"
            + " equilibrium. The equilibrium splits the gap in two: decentralization, which no prices avoid,"
            + " and the ladder's regret, which better prices would save.",
        PARTS_OF_THE_GAP);
    page.charts(charts.gaps());
    page.table(gaps());
    page.section("Cost", "In thousands of dollars a year.");
    page.charts(charts.costs());
    page.table(costs());
    page.section(
        "Cost per ton, and the linear bound",
        "The linear bound charges each slice of a supply curve its own cost, so the central plan cannot cost less."
            + " The error gap is how far the true cost of the bound's purchase lies above the bound."
            + Text.format(
                " The paper's was %.2f to %.2f %%.",
                Paper.ERROR_GAP_LOW_PERCENT, Paper.ERROR_GAP_HIGH_PERCENT));
    page.charts(List.of(charts.perTon(), charts.errorGaps()));
    page.table(perTon());
    page.section("Blend", "Each feedstock's mean share of the tons bought, in percent.");
    page.charts(charts.blends());
    page.table(blends());
    page.section(
        "True risk against sample size",
        "The share of fresh samples on which the central plan fails, at 0.3 million tons. A"
            + " purchase that passes every one of a few samples still fails many others. The"
            + " paper's figure is a single risk; ours are by requirement. The notes at the top say whether the scenario was fitted to it.");
    page.charts(List.of(charts.trueRisk(), charts.trueRiskSpread()));
    page.table(trueRisks());
    rules.addTo(page);
  }

  private List<Tile> tiles() {
    Comparison all = study.overall();
    double paperGap =
        Paper.CASES.stream().mapToDouble(Paper.Case::gapPercent).average().orElseThrow();
    Double off = study.worstCentralOffPercent();
    return List.of(
        new Tile(
            percent(all.games().mean(GameFigures.GAP)),
            "mean gap to the central plan; the paper's is " + Text.percent(paperGap)),
        new Tile(percent(all.decentralization()), "is decentralization, which no prices avoid"),
        new Tile(percent(all.heuristic()), "is the regret of the paper's ladder"),
        new Tile(
            off == null ? "-" : Text.percent(off),
            "is the most by which a central plan's cost misses the paper's"));
  }

  private static @Nullable String signed(@Nullable Double percent) {
    return percent == null ? null : Text.format("%+.2f %%", percent);
  }

  private static String percent(@Nullable Estimate estimate) {
    return estimate == null ? "-" : Text.percent(estimate.mean());
  }

  private Table<Comparison> perTon() {
    return cases()
        .column("Central plan", PRICE, one -> one.games().mean(GameFigures.CENTRAL_COST_PER_TON))
        .column("Paper's", PRICE, one -> Paper.costPerTon(one.paper()))
        .column("Deal", PRICE, one -> one.games().mean(GameFigures.COST_PER_TON))
        .column("Error gap", PERCENT, one -> one.games().mean(GameFigures.ERROR_GAP));
  }

  private record BlendRow(Paper.Case of, String purchase, Map<String, Double> percent) {}

  private Table<BlendRow> blends() {
    boolean comparable =
        study.overall().games().centralBlend().keySet().containsAll(Paper.FEEDSTOCKS);
    var rows = new ArrayList<BlendRow>();
    for (Comparison one : study.cases()) {
      rows.add(new BlendRow(one.paper(), "central plan", one.games().centralBlend()));
      Paper.Blend paper = Paper.BLENDS.get(one.paper());
      if (paper != null && comparable) {
        rows.add(new BlendRow(one.paper(), "central plan, the paper's", paper.byFeedstock()));
      }
      rows.add(new BlendRow(one.paper(), "deal", one.games().dealBlend()));
    }
    return Table.of(rows)
        .column("Risk", row -> row.of.risk())
        .column("Mt", row -> row.of.megatons())
        .column("Purchase", BlendRow::purchase)
        .columnPerKey("", DECIMAL, BlendRow::percent);
  }
}
