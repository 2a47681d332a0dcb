package doorprice.study.report;

import doorprice.report.Estimate;
import doorprice.report.HeatMap;
import doorprice.report.HtmlPage;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.report.Unit;
import doorprice.study.PluginId;
import doorprice.study.StudyPlan;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The report of a tournament among rivals who react: policies against policies, and the best answer
 * to each.
 */
public final class PairingsReport extends StudyReport {
  private static final String MATRIX = "Each policy's cost of competition";
  private static final String ANSWERS = "The best answer to each policy";
  private static final String METHOD =
      "Each figure is a policy's cost above its equilibrium with no rivals, as the mean of two seats: the refinery's, and that of all the rivals who react. Lower is better.";
  private static final String LEAD =
      "The best answer is the policy with the lowest mean. Its lead over the next is clear if a paired test on the same draws shows it.";

  /** Of the policies against one, the cheapest and the next. */
  private record BestAnswer(Pairing best, @Nullable Pairing next) {
    @Nullable Estimate lead() {
      return next == null ? null : next.above(best);
    }
  }

  private final List<Pairing> pairings;

  /** Those of one scenario and one strategy. */
  private final Collection<List<Pairing>> matrices;

  private PairingsReport(StudyOutput output) {
    super(
        output,
        IntStream.range(0, output.results().plan().variants().size())
            .mapToObj(variant -> Games.of(output.results(), List.of(variant))));
    pairings = Pairing.allOf(output);
    matrices = grouped(pairings, this::label);
  }

  public static void publish(StudyOutput output) {
    var report = new PairingsReport(output);
    output.add("matrix", "matrix.csv", report.matrix());
    output.add("best_answers", "best-answers.csv", report.answers(report.pairings));
    StudyPlan plan = report.plan;
    var page =
        new HtmlPage(
            "tournament",
            "Policies against policies",
            Text.format(
                "%s, each pairing from both seats, in %s.",
                plan.policies().size() + (plan.policies().size() == 1 ? " policy" : " policies"),
                Text.count(plan.replications(), "replication")));
    report.finish(
        page,
        output.results().outcomes(),
        Remarks.labelsAndRules(output.study()),
        report.unsettled());
  }

  private static Collection<List<Pairing>> grouped(
      List<Pairing> pairings, Function<Pairing, Object> key) {
    return pairings.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private String label(Pairing pairing) {
    return pairing.scenario()
        + (plan.untruthfulStrategies().isEmpty()
            ? ""
            : ", with " + pairing.strategy() + " suppliers");
  }

  private List<String> unsettled() {
    long games =
        pairings.stream()
            .filter(one -> one.asRefinery() <= one.asRivals())
            .mapToLong(Pairing::unsettled)
            .sum();
    return games == 0
        ? List.of()
        : List.of(
            "In "
                + Text.count(games, "game")
                + ", a season ended at the limit on turns; matrix.csv says in which pairings.");
  }

  private Table<Pairing> matrix() {
    return Table.of(pairings)
        .data("scenario", Pairing::scenario)
        .data("strategy", Pairing::strategy)
        .data("policy", Pairing::policy)
        .data("against", Pairing::against)
        .mean("cost_of_competition_percent", Pairing::costOfCompetition)
        .mean("as_refinery_percent", Pairing::costAsRefinery)
        .mean("as_rivals_percent", Pairing::costAsRivals)
        .mean("gain_from_deviating_percent", Pairing::gainFromDeviating)
        .data("unsettled", Pairing::unsettled)
        .data("failed", Pairing::failed);
  }

  private Table<BestAnswer> answers(List<Pairing> among) {
    var answers = new ArrayList<BestAnswer>();
    for (List<Pairing> column : grouped(among, one -> List.of(label(one), one.against()))) {
      var means = new IdentityHashMap<Pairing, Double>();
      column.forEach(
          one ->
              Optional.ofNullable(one.costOfCompetition())
                  .ifPresent(cost -> means.put(one, cost.mean())));
      List<Pairing> ranked =
          column.stream()
              .filter(means::containsKey)
              .sorted(Comparator.comparing(one -> means.getOrDefault(one, 0.0)))
              .toList();
      if (!ranked.isEmpty()) {
        answers.add(new BestAnswer(ranked.get(0), ranked.size() > 1 ? ranked.get(1) : null));
      }
    }
    return Table.of(answers)
        .data("scenario", row -> row.best.scenario())
        .data("strategy", row -> row.best.strategy())
        .column("against", "Against", Unit.PLAIN, row -> row.best.against())
        .column("best_answer", "Best answer", Unit.PLAIN, row -> row.best.policy())
        .column(
            "next_best",
            "Next best",
            Unit.PLAIN,
            row -> row.next == null ? null : row.next.policy())
        .column("lead", "Lead", Unit.PERCENT, row -> Unit.PERCENT.show(row.lead()))
        .mean("lead_percent", BestAnswer::lead)
        .column(
            "clear",
            "Clear",
            Unit.PLAIN,
            row ->
                Optional.ofNullable(row.lead()).filter(lead -> lead.shownSign() > 0).isPresent());
  }

  @Override
  void addSections(HtmlPage page) {
    for (List<Pairing> matrix : matrices) {
      page.section(intervals.heading(MATRIX + " in " + label(matrix.get(0))), METHOD);
      page.heatMap(heatMap(matrix, "Cost of competition", Pairing::costOfCompetition));
      page.subsection(ANSWERS, LEAD);
      page.table(answers(matrix));
      page.subsection(
          "What each could still gain",
          "The cost of its final purchase, above its best reply to the others' final holds.");
      page.heatMap(heatMap(matrix, "Gain from deviating", Pairing::gainFromDeviating));
    }
  }

  private HeatMap heatMap(
      List<Pairing> matrix, String title, Function<Pairing, @Nullable Estimate> figure) {
    var map =
        new HeatMap(
            title,
            HeatMap.Scale.RISING,
            Unit.PERCENT,
            "policy, against",
            plan.policies().stream().map(PluginId::name).toList());
    for (List<Pairing> row : grouped(matrix, Pairing::policy)) {
      map.row(
          row.get(0).policy(),
          row.stream()
              .map(
                  one -> {
                    Estimate value = figure.apply(one);
                    String note =
                        one.failed() > 0
                            ? one.failed() + " failed"
                            : one.unsettled() > 0 ? one.unsettled() + " unsettled" : "";
                    return new HeatMap.Cell(
                        value, Unit.PERCENT.show(value), note, one.failed() > 0);
                  })
              .toList());
    }
    return map;
  }

  @Override
  void print(Terminal terminal) {
    for (List<Pairing> matrix : matrices) {
      terminal.section(
          intervals.heading(MATRIX + " in " + label(matrix.get(0))),
          Table.of(grouped(matrix, Pairing::policy))
              .column("Policy, against", row -> row.get(0).policy())
              .columnPerKey(
                  "",
                  Unit.PERCENT,
                  row -> {
                    var cells = new LinkedHashMap<String, Object>();
                    row.forEach(
                        one ->
                            cells.put(
                                one.against(),
                                Objects.requireNonNullElse(one.costOfCompetition(), "-")));
                    return cells;
                  }));
      terminal.section(ANSWERS, answers(matrix));
    }
    terminal.explain(METHOD, LEAD);
  }
}
