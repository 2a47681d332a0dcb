package doorprice.study.report;

import static doorprice.report.Unit.COUNT;
import static doorprice.report.Unit.DOLLARS;
import static doorprice.report.Unit.PERCENT;

import doorprice.columns.GameFigures;
import doorprice.report.Axis;
import doorprice.report.Chart;
import doorprice.report.Chart.Point;
import doorprice.report.Definitions;
import doorprice.report.Estimate;
import doorprice.report.HtmlPage;
import doorprice.report.SeriesStyle;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.study.GameResult;
import doorprice.study.GameResult.Status;
import doorprice.study.StudyPlan;
import doorprice.study.StudyResults;
import doorprice.study.report.RegretCurve.Step;
import doorprice.study.report.Tournament.Pair;
import doorprice.study.report.Tournament.Standing;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tournament's tables and page. */
public final class TournamentReport extends StudyReport {
  private final Tournament tournament;
  private final List<Standing> ranking;

  private final @Nullable MatrixSection matrix;

  /**
   * Writes the tables and the page, and prints the main tables.
   *
   * @param strategies the matrix's, by name; empty for no matrix
   */
  public static void publish(StudyOutput output, List<String> strategies) {
    StudyResults results = output.results();
    MatrixSection matrix =
        strategies.isEmpty() ? null : new MatrixSection(StrategyMatrix.of(results, strategies));
    Tournament tournament = matrix == null ? Tournament.of(results) : matrix.matrix().overall();
    var report = new TournamentReport(output, tournament, matrix);
    output.add("ranking", "ranking.csv", tournament.rankingTable());
    output.add("pairs", "pairs.csv", tournament.pairTable());
    if (matrix != null) {
      matrix.addTo(output);
    }
    var page = new HtmlPage("tournament", report.title(), report.subtitle());
    report.finish(
        page, results.outcomes(), Remarks.labelsAndRules(output.study()), tournament.remarks());
  }

  private TournamentReport(
      StudyOutput output, Tournament tournament, @Nullable MatrixSection matrix) {
    super(
        output,
        Stream.concat(
            tournament.ranking().stream().map(Standing::games),
            matrix == null
                ? Stream.empty()
                : matrix.matrix().cells().stream().map(MatrixCell::games)));
    this.tournament = tournament;
    this.matrix = matrix;
    ranking = tournament.ranking();
  }

  /** Those of the matrix; none without one. */
  private List<String> strategies() {
    return matrix == null ? List.of() : matrix.matrix().strategies();
  }

  @Override
  int placeOf(int variant) {
    return tournament.rank(tournament.standingOf(plan.variants().get(variant).policy().name()));
  }

  private String rankingHeading() {
    return strategies().size() > 1 ? "Ranking over all strategies" : "Ranking";
  }

  @Override
  void print(Terminal terminal) {
    terminal.section(intervals.heading(rankingHeading() + ": means"), ranking());
    terminal.explain(Definitions.REGRET, Definitions.EQUILIBRIUM);
    if (!tournament.pairs().isEmpty()) {
      terminal.section("Paired tests of regret on the same draws", pairs());
      terminal.explain(aboutTests());
    }
    if (matrix != null) {
      matrix.print(terminal, intervals);
    }
  }

  private Table<Standing> ranking() {
    return Table.of(ranking)
        .column("#", tournament::rank)
        .column("Policy", Standing::policy)
        .column("Is", one -> one.informed() ? "informed" : "blind")
        .column("Regret", one -> one.games().showRegret())
        .column("Worst", PERCENT, Standing::worstRegret)
        .column("Rounds", COUNT, one -> one.games().mean(GameFigures.ROUNDS))
        .column("Deals", one -> agreed(one.games()))
        .column("Failed", one -> one.games().count(Status.POLICY_FAILED))
        .column("Suppliers' profit", DOLLARS, one -> one.games().mean(GameFigures.SUPPLIER_PROFIT));
  }

  private static String agreed(Games games) {
    Estimate rate = games.agreementRate();
    String count = games.showDeals();
    if (rate == null || rate.low() == null || rate.high() == null) {
      return count;
    }
    return Text.format("%s [%.0f-%.0f %%]", count, 100 * rate.low(), 100 * rate.high());
  }

  private Table<Pair> pairs() {
    return Table.of(tournament.pairs())
        .column("Policy", Pair::first)
        .column("Against", Pair::second)
        .column("Won-tied-lost", pair -> pair.wins() + "-" + pair.ties() + "-" + pair.losses())
        .column("Difference", PERCENT, Pair::difference)
        .column("Draws", Pair::draws)
        .column("Test", Pair::test)
        .column("p (Holm)", pair -> probability(pair.adjustedP()))
        .column("Finding", Pair::verdict);
  }

  private String aboutTests() {
    long tested = tournament.pairs().stream().filter(pair -> pair.test() != null).count();
    return "Identical games are one draw, and a test needs two. "
        + (tested == 0
            ? "No pair could be tested."
            : "It is the two-sided paired t-test, or the exact sign test if the difference is the same in every draw."
                + (" Holm's method corrects p for the " + Text.count(tested, "pair") + " tested."));
  }

  private static String probability(@Nullable Double p) {
    return p == null ? "-" : p < 0.0001 ? "<0.0001" : Text.format("%.4f", p);
  }

  @Override
  void addSections(HtmlPage page) {
    if (matrix != null) {
      matrix.addTo(page, intervals);
    }
    page.section(
        rankingHeading(),
        Definitions.REGRET,
        Definitions.EQUILIBRIUM,
        "Policies rank by most deals, then fewest failures, then lowest regret, then fewest rounds. An"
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
          aboutTests(),
          "A game without a deal counts as the other policy's regret, and as at least "
              + Text.whole(Tournament.FORFEIT_PERCENT)
              + " %. A difference is in percentage points"
              + (intervals == Intervals.GIVEN ? ", and its interval is not corrected." : "."));
      page.table(pairs());
    }
    if (plan.scenarios().size() > 1) {
      page.section("By scenario", "Mean regret, with the number of deals where some are missing.");
      page.table(byScenario());
    }
  }

  private String title() {
    return (ranking.size() == 1 ? "1 policy" : ranking.size() + " policies")
        + against()
        + " on "
        + (plan.scenarios().size() > 3
            ? Text.count(plan.scenarios().size(), "scenario")
            : plan.scenarios().stream()
                .map(StudyPlan.Input::name)
                .collect(Collectors.joining(", ")));
  }

  private String against() {
    List<String> strategies = strategies();
    if (strategies.isEmpty()) {
      return "";
    }
    return " against "
        + (strategies.size() == 1 ? strategies.get(0) : strategies.size() + " strategies");
  }

  private String subtitle() {
    return (Text.count(plan.games(), "game") + ": ")
        + Text.count(plan.replications(), "replication")
        + " of each scenario, with every policy"
        + (matrix == null ? "" : " and strategy")
        + " on the same draws.";
  }

  private SeriesStyle style(Standing standing) {
    return new SeriesStyle(ranking.indexOf(standing), standing.informed());
  }

  private Chart curves() {
    var chart =
        new Chart("Median regret so far, by round", Axis.log("Round (log scale)", 1), regretAxis());
    for (Standing standing : ranking) {
      List<GameResult> negotiations =
          standing.games().outcomes().stream()
              .flatMap(game -> game.negotiations().stream())
              .toList();
      List<Step> steps = RegretCurve.median(negotiations);
      Step last = null;
      for (Step step : steps) {
        if (last == null) {
          last = step;
        } else if (step.regretPercent() != last.regretPercent()) {
          double before = last.regretPercent();
          chart.segment(style(standing), last.round(), before, step.round(), before);
          chart.segment(style(standing), step.round(), before, step.round(), step.regretPercent());
          last = step;
        }
      }
      if (last != null) {
        double regret = last.regretPercent();
        int end = negotiations.stream().mapToInt(GameResult::rounds).max().orElse(1);
        chart.segment(style(standing), last.round(), regret, end, regret);
        String text = PERCENT.show(regret) + "; the longest game took " + Text.count(end, "round");
        chart.point(standing.policy(), style(standing), Point.exact(end, regret, text));
      }
    }
    return chart;
  }

  private Chart ends() {
    var chart =
        new Chart(
            "Mean regret and rounds at the end", Axis.log("Rounds (log scale)", 1), regretAxis());
    for (Standing standing : ranking) {
      Estimate rounds = standing.games().mean(GameFigures.ROUNDS);
      if (rounds != null) {
        String text =
            PERCENT.show(standing.games().regret()) + " in " + COUNT.show(rounds) + " rounds";
        chart.point(
            standing.policy(),
            style(standing),
            Point.of(rounds.mean(), standing.games().regret(), text));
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
      List<Double> regrets = standing.games().values(GameFigures.REGRET);
      chart.box(standing.policy(), SeriesStyle.solid(rank), rank, 0.25, regrets);
    }
    return chart;
  }

  private Chart profits() {
    var chart =
        new Chart("Mean profit of the suppliers", ranks(), Axis.fromZero("Dollars " + period()));
    for (int rank = 0; rank < ranking.size(); rank++) {
      Standing standing = ranking.get(rank);
      Estimate profit = standing.games().mean(GameFigures.SUPPLIER_PROFIT);
      chart.point(standing.policy(), style(standing), Point.of(rank, profit, DOLLARS.show(profit)));
    }
    return chart;
  }

  private Table<StudyPlan.Input> byScenario() {
    Table<StudyPlan.Input> table =
        Table.of(plan.scenarios()).column("Scenario", StudyPlan.Input::name);
    for (Standing standing : ranking) {
      table =
          table.column(
              standing.policy(),
              scenario -> regretOf(standing.policy(), plan.scenarios().indexOf(scenario)));
    }
    return table;
  }

  private String regretOf(String policy, int scenario) {
    List<Integer> variants =
        plan.variantsWhere(
            variant ->
                variant.scenario() == scenario
                    && variant.policy().name().equals(policy)
                    && (matrix == null || strategies().contains(variant.strategyName())));
    Games games = Games.of(output.results(), variants);
    int deals = games.count(Status.AGREED);
    String count = deals < games.size() ? " (" + Text.count(deals, "deal") + ")" : "";
    return deals == 0 ? "0 deals" : PERCENT.show(games.regret()) + count;
  }
}
