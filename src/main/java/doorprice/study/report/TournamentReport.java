package doorprice.study.report;

import static doorprice.study.analysis.Measure.Unit.COUNT;
import static doorprice.study.analysis.Measure.Unit.DOLLARS;
import static doorprice.study.analysis.Measure.Unit.PERCENT;

import doorprice.study.Outcome;
import doorprice.study.Outcome.Status;
import doorprice.study.Plan;
import doorprice.study.Results;
import doorprice.study.analysis.Estimate;
import doorprice.study.analysis.Games;
import doorprice.study.analysis.Measure;
import doorprice.study.analysis.RegretCurve;
import doorprice.study.analysis.RegretCurve.Step;
import doorprice.study.analysis.Remarks;
import doorprice.study.analysis.Tournament;
import doorprice.study.analysis.Tournament.Pair;
import doorprice.study.analysis.Tournament.Standing;
import doorprice.study.report.Chart.Point;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A tournament's tables and page. */
public final class TournamentReport {
  private static final double LEAST_REGRET_DRAWN = 0.001;

  private final Tournament tournament;
  private final List<Standing> ranking;
  private final Plan plan;

  /** Nothing is drawn until it is asked for. */
  public TournamentReport(Tournament tournament) {
    this.tournament = tournament;
    ranking = tournament.ranking();
    plan = tournament.results().plan();
  }

  /** The policies, best first. */
  public Table ranking() {
    Table table =
        Table.of(
            "#",
            "Policy",
            "Is",
            "Regret",
            "Worst",
            "Rounds",
            "Agreed",
            "Failed",
            "Suppliers' profit");
    for (Standing standing : ranking) {
      Games games = standing.games();
      table.add(
          Integer.toString(table.rows().size() + 1),
          standing.policy(),
          standing.informed() ? "informed" : "blind",
          (games.unproved() > 0 ? "<" : "") + PERCENT.showMean(standing.regret()),
          PERCENT.show(Tournament.worstRegret(standing)),
          COUNT.showMean(games.mean(Measure.ROUNDS)),
          agreed(games),
          Integer.toString(games.count(Status.POLICY_FAILED)),
          DOLLARS.showMean(games.mean(Measure.SUPPLIER_PROFIT)));
    }
    return table;
  }

  private static String agreed(Games games) {
    Estimate rate = games.agreementRate();
    if (rate == null || rate.low() == null || rate.high() == null) {
      return "-";
    }
    return Text.format(
        "%d/%d [%.0f-%.0f %%]",
        games.count(Status.AGREED), games.outcomes().size(), 100 * rate.low(), 100 * rate.high());
  }

  /** The paired tests. */
  public Table pairs() {
    Table table =
        Table.of("Policy", "Against", "Won-tied-lost", "Difference", "p (Holm)", "Finding");
    for (Pair pair : tournament.pairs()) {
      table.add(
          pair.first(),
          pair.second(),
          pair.wins() + "-" + pair.ties() + "-" + pair.losses(),
          PERCENT.showMean(pair.difference()),
          probability(pair.adjustedP()),
          pair.verdict());
    }
    return table;
  }

  private static String probability(@Nullable Double p) {
    return p == null ? "-" : p < 0.0001 ? "<0.0001" : Text.format("%.4f", p);
  }

  /** The whole page. */
  public String html() {
    Results results = tournament.results();
    var page = new Page("tournament", title(), subtitle());
    page.notices(Remarks.labels(plan));
    page.notices(results.warnings());
    page.notices(Remarks.on(plan, results.outcomes()));
    page.section(
        "Ranking",
        "Regret is how much more a deal costs than the best door prices would have. Policies rank"
            + " by most deals, then fewest failures, then lowest regret, then fewest rounds. An"
            + " informed policy is told the suppliers' costs; a blind one sees only their offers.");
    page.table(ranking());
    page.section(
        "Regret against rounds",
        "Lower and further left is better. A curve begins once half of a policy's games have a"
            + " feasible round. Informed policies are dashed and hollow.");
    page.charts(List.of(curves(), ends(), spread(), profits()));
    if (!tournament.pairs().isEmpty()) {
      page.section(
          "Head to head",
          "Paired t-tests of regret on the same draws, corrected by Holm's method for testing "
              + Sections.count(tournament.pairs().size(), "pair")
              + ". A game without a deal counts as the worst regret of its match, and as at least "
              + Text.whole(Tournament.FORFEIT_PERCENT)
              + " %. A difference is in percentage points, and its interval is not corrected.");
      page.table(pairs());
    }
    if (plan.scenarios().size() > 1) {
      page.section("By scenario", "Mean regret, with the number of deals where some are missing.");
      page.table(byScenario());
    }
    Sections.games(page, plan, results.outcomes());
    return page.html();
  }

  private String title() {
    return (ranking.size() == 1 ? "1 policy" : ranking.size() + " policies")
        + " on "
        + (plan.scenarios().size() > 3
            ? Sections.count(plan.scenarios().size(), "scenario")
            : plan.scenarios().stream().map(Plan.Input::name).collect(Collectors.joining(", ")));
  }

  private String subtitle() {
    return (Sections.count(plan.games(), "game") + ": ")
        + Sections.count(plan.replications(), "replication")
        + " of each scenario, with every policy on the same draws.";
  }

  private Ink ink(Standing standing) {
    return new Ink(ranking.indexOf(standing), standing.informed());
  }

  private static Axis regretAxis() {
    return Axis.log("Regret, % (log scale)", LEAST_REGRET_DRAWN);
  }

  private Chart curves() {
    var chart =
        new Chart("Median regret so far, by round", Axis.log("Round (log scale)", 1), regretAxis());
    for (Standing standing : ranking) {
      List<Step> steps = RegretCurve.median(standing.games().outcomes());
      Step last = null;
      for (Step step : steps) {
        if (last != null && step.regretPercent() != last.regretPercent()) {
          double before = last.regretPercent();
          chart.segment(ink(standing), last.round(), before, step.round(), before);
          chart.segment(ink(standing), step.round(), before, step.round(), step.regretPercent());
          last = step;
        } else if (last == null) {
          last = step;
        }
      }
      if (last != null) {
        double regret = last.regretPercent();
        int end = standing.games().outcomes().stream().mapToInt(Outcome::rounds).max().orElse(1);
        chart.segment(ink(standing), last.round(), regret, end, regret);
        String text =
            PERCENT.show(regret) + "; the longest game took " + Sections.count(end, "round");
        chart.point(standing.policy(), ink(standing), Point.exact(end, regret, text));
      }
    }
    return chart;
  }

  private Chart ends() {
    var chart =
        new Chart(
            "Mean regret and rounds at the end", Axis.log("Rounds (log scale)", 1), regretAxis());
    for (Standing standing : ranking) {
      Estimate rounds = standing.games().mean(Measure.ROUNDS);
      if (rounds != null) {
        String text =
            PERCENT.showMean(standing.regret()) + " in " + COUNT.showMean(rounds) + " rounds";
        chart.point(
            standing.policy(), ink(standing), Point.of(rounds.mean(), standing.regret(), text));
      }
    }
    return chart;
  }

  private Axis ranks() {
    var labels = new ArrayList<String>();
    for (Standing standing : ranking) {
      labels.add(ranking.size() > 4 ? Integer.toString(labels.size() + 1) : standing.policy());
    }
    return Axis.categories("Policy, by rank", labels);
  }

  private Chart spread() {
    var chart = new Chart("Regret of the deals: quartiles and range", ranks(), regretAxis());
    for (int rank = 0; rank < ranking.size(); rank++) {
      Standing standing = ranking.get(rank);
      List<Double> regrets = standing.games().values(Measure.REGRET_HIGH_PERCENT);
      chart.box(standing.policy(), Ink.solid(rank), rank, 0.25, regrets);
    }
    return chart;
  }

  private Chart profits() {
    var chart = new Chart("Mean profit of the suppliers", ranks(), Axis.fromZero("Dollars a year"));
    for (int rank = 0; rank < ranking.size(); rank++) {
      Standing standing = ranking.get(rank);
      Estimate profit = standing.games().mean(Measure.SUPPLIER_PROFIT);
      chart.point(
          standing.policy(), ink(standing), Point.of(rank, profit, DOLLARS.showMean(profit)));
    }
    return chart;
  }

  private Table byScenario() {
    var header = new ArrayList<>(List.of("Scenario"));
    ranking.forEach(standing -> header.add(standing.policy()));
    Table table = Table.of(header);
    for (Plan.Input scenario : plan.scenarios()) {
      var row = new ArrayList<>(List.of(scenario.name()));
      ranking.forEach(standing -> row.add("-"));
      table.rows().add(row);
    }
    for (int i = 0; i < plan.variants().size(); i++) {
      Plan.Variant variant = plan.variants().get(i);
      Games games = Games.of(tournament.results(), i);
      int deals = games.count(Status.AGREED);
      String cell =
          deals == 0
              ? "0 deals"
              : PERCENT.showMean(games.mean(Measure.REGRET_HIGH_PERCENT))
                  + (deals < plan.replications() ? " (" + Sections.count(deals, "deal") + ")" : "");
      table.rows().get(variant.scenario()).set(header.lastIndexOf(variant.policy().name()), cell);
    }
    return table;
  }
}
