package doorprice.study.report;

import static doorprice.study.analysis.Measure.Unit.PERCENT;
import static doorprice.study.analysis.Measure.Unit.PRICE;
import static doorprice.study.analysis.Measure.Unit.SHARE;

import doorprice.study.Plan;
import doorprice.study.analysis.Estimate;
import doorprice.study.analysis.Measure;
import doorprice.study.analysis.Paper;
import doorprice.study.analysis.PaperStudy;
import doorprice.study.analysis.PaperStudy.Comparison;
import doorprice.study.analysis.PaperStudy.RiskPoint;
import doorprice.study.analysis.Remarks;
import doorprice.study.report.Page.Tile;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tables and the page of the paper's study. */
public final class PaperReport {
  private final PaperStudy study;

  /** Nothing is drawn until it is asked for. */
  public PaperReport(PaperStudy study) {
    this.study = study;
  }

  /** In thousands of dollars, ours beside the paper's. */
  public Table costs() {
    Table table =
        Table.of(
            "Risk", "Mt", "Central", "Paper's", "Off by", "Equilibrium", "Negotiated", "Paper's");
    for (Comparison one : study.cases()) {
      Double off = one.centralOffPercent();
      table.add(
          Double.toString(one.paper().risk()),
          Double.toString(one.paper().megatons()),
          thousands(one.games().mean(Measure.CENTRAL_COST)),
          Text.whole(one.paper().central()),
          off == null ? "-" : Text.format("%+.2f %%", off),
          thousands(one.games().mean(Measure.EQUILIBRIUM_COST)),
          thousands(one.games().mean(Measure.COST)),
          Text.whole(one.paper().negotiated()));
    }
    return table;
  }

  private static String thousands(@Nullable Estimate dollars) {
    if (dollars == null) {
      return "-";
    }
    Double margin = dollars.margin();
    return Text.whole(dollars.mean() / 1000)
        + (margin == null ? "" : " \u00b1 " + Text.whole(margin / 1000));
  }

  /** The gap between the chains and its two parts, in percent of the central cost. */
  public Table gaps() {
    Table table =
        Table.of(
            "Risk",
            "Mt",
            "Paper's gap",
            "Our gap",
            "Decentralization",
            "Ladder's regret",
            "Unsettled");
    for (Comparison one : study.cases()) {
      Estimate unsettled = one.unsettled();
      table.add(
          Double.toString(one.paper().risk()),
          Double.toString(one.paper().megatons()),
          Text.percent(one.paper().gapPercent()),
          PERCENT.showMean(one.games().mean(Measure.GAP_PERCENT)),
          PERCENT.showMean(one.decentralization()),
          PERCENT.showMean(one.heuristic()),
          PERCENT.show(unsettled == null ? null : unsettled.mean()));
    }
    return table;
  }

  /** The central purchase's true risks by sample size. */
  public Table trueRisks() {
    Table table = Table.of("Samples", "Ash", "Energy", "Paper's");
    for (RiskPoint point : study.trueRisks()) {
      table.add(
          Integer.toString(point.paper().samples()),
          SHARE.showMean(point.games().mean(Measure.CENTRAL_ASH_RISK)),
          SHARE.showMean(point.games().mean(Measure.CENTRAL_ENERGY_RISK)),
          SHARE.show(point.paper().risk()));
    }
    return table;
  }

  /** The whole page. */
  public String html() {
    Plan plan = study.results().plan();
    var page =
        new Page(
            "study",
            "The paper's study, on " + plan.scenarios().get(0).name(),
            ("The experiments of " + Paper.CITATION + ": demands of 0.3 to 0.8 million tons, at")
                + " risk 0.3 with 125 samples and risk 0.2 with 250, in "
                + Sections.count(plan.replications(), "replication")
                + ". Prices follow the paper's ladder, which is told the suppliers' costs.");
    page.notices(study.notes());
    page.notices(study.results().warnings());
    page.notices(Remarks.on(plan, study.notableGames()));
    page.tiles(tiles());
    var charts = new PaperCharts(study);
    page.section(
        "The gap between the chains, and what causes it",
        "The paper could measure the gap but not explain it, as it could not find the best door"
            + " prices. With them the gap splits in two: decentralization, which no prices avoid,"
            + " and the ladder's regret, which better prices would save. All are in percent of"
            + " the central cost, so that the parts add up. Where an equilibrium is not proved,"
            + " \"unsettled\" is the most that could still pass from the first part to the second.");
    page.charts(charts.gaps());
    page.table(gaps());
    page.section(
        "Cost", "In thousands of dollars a year. The equilibrium is the deal at the best prices.");
    page.charts(charts.costs());
    page.table(costs());
    page.section(
        "Cost per ton, and the linear bound",
        "The linear model charges each slice of a supply curve its own price, and so gives a lower"
            + " bound. Its error gap is how far its purchase, costed in full, lies above that."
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
        "The share of fresh samples on which the central purchase fails, at 0.3 million tons. A"
            + " purchase that passes every one of a few samples still fails many others. The"
            + " paper's figure is a single risk; ours are by requirement. Nothing was fitted to it.");
    page.charts(List.of(charts.trueRisk(), charts.trueRiskSpread()));
    page.table(trueRisks());
    Sections.games(page, plan, study.notableGames());
    return page.html();
  }

  private List<Tile> tiles() {
    Comparison all = study.overall();
    double paperGap =
        Paper.CASES.stream().mapToDouble(Paper.Case::gapPercent).average().orElseThrow();
    Double off = study.worstCentralOffPercent();
    return List.of(
        new Tile(
            percent(all.games().mean(Measure.GAP_PERCENT)),
            "mean gap between the chains; the paper's is " + Text.percent(paperGap)),
        new Tile(percent(all.decentralization()), "is decentralization, which no prices avoid"),
        new Tile(percent(all.heuristic()), "is the regret of the paper's ladder"),
        new Tile(
            off == null ? "-" : Text.percent(off),
            "is the most by which a central cost misses the paper's"));
  }

  private static String percent(@Nullable Estimate estimate) {
    return estimate == null ? "-" : Text.percent(estimate.mean());
  }

  private Table perTon() {
    Table table = Table.of("Risk", "Mt", "Central", "Paper's", "Negotiated", "Error gap");
    for (Comparison one : study.cases()) {
      Paper.Blend paper = Paper.BLENDS.get(one.paper());
      table.add(
          Double.toString(one.paper().risk()),
          Double.toString(one.paper().megatons()),
          PRICE.showMean(one.games().mean(Measure.CENTRAL_COST_PER_TON)),
          PRICE.show(paper == null ? null : paper.costPerTon()),
          PRICE.showMean(one.games().mean(Measure.COST_PER_TON)),
          PERCENT.showMean(one.games().mean(Measure.ERROR_GAP_PERCENT)));
    }
    return table;
  }

  private Table blends() {
    List<String> feedstocks = List.copyOf(study.overall().games().centralBlend().keySet());
    var header = new ArrayList<>(List.of("Risk", "Mt", "Chain"));
    header.addAll(feedstocks);
    Table table = Table.of(header);
    for (Comparison one : study.cases()) {
      table.rows().add(blend(one, "central", feedstocks, one.games().centralBlend()));
      Paper.Blend paper = Paper.BLENDS.get(one.paper());
      if (paper != null && feedstocks.containsAll(Paper.FEEDSTOCKS)) {
        table.rows().add(blend(one, "central, the paper's", feedstocks, paper.byFeedstock()));
      }
      table.rows().add(blend(one, "negotiated", feedstocks, one.games().dealBlend()));
    }
    return table;
  }

  private static List<String> blend(
      Comparison one, String chain, List<String> feedstocks, Map<String, Double> percent) {
    var row = new ArrayList<String>();
    row.add(Double.toString(one.paper().risk()));
    row.add(Double.toString(one.paper().megatons()));
    row.add(chain);
    for (String feedstock : feedstocks) {
      row.add(percent.containsKey(feedstock) ? Text.format("%.2f", percent.get(feedstock)) : "-");
    }
    return row;
  }
}
