package doorprice.campaign;

import doorprice.comparison.BuyerSeason;
import doorprice.comparison.PlayedRun;
import doorprice.journal.SolveStatus;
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
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Seasons;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers "what does competition cost each buyer?" on a page, in the terminal and in JSON. */
final class RivalsReport extends CampaignReport {
  private static final String QUESTION = "What does competition cost each buyer?";

  private final List<BuyerSeason> rows;
  private final Map<String, List<BuyerSeason>> byBuyer;

  RivalsReport(Seasons seasons, List<PlayedRun> played) {
    super(seasons, played);
    rows = BuyerSeason.of(played);
    byBuyer =
        rows.stream()
            .collect(
                Collectors.groupingBy(BuyerSeason::buyer, LinkedHashMap::new, Collectors.toList()));
  }

  @Override
  String title() {
    return "Rival buyers in " + scenario.name();
  }

  @Override
  String terms() {
    Settings settings = scenario.settings();
    int standing = settings.rivals().size() - settings.reactingRivals().size();
    return Text.format(
        "%s take turns%s in %s, with yields %s. It takes %s a ton to outbid a hold.",
        Text.count(byBuyer.size(), "buyer"),
        standing == 0 ? "" : " beside " + Text.count(standing, "standing bid"),
        Text.count(seasons.count(), "season"),
        seasons.origin(),
        Text.price(settings.get(Setting.OUTBID_STEP)));
  }

  /** The figures of one season, or the means of several. */
  private static <T> Table<T> withFigures(Table<T> table, Function<T, List<BuyerSeason>> of) {
    BiFunction<T, Function<BuyerSeason, @Nullable Double>, @Nullable Double> mean =
        (row, figure) -> {
          Double total = BuyerSeason.total(of.apply(row), figure);
          return total == null ? null : total / of.apply(row).size();
        };
    return table
        .column("cost", "Cost", Unit.DOLLARS, row -> mean.apply(row, BuyerSeason::cost))
        .data(
            "rounds_cost",
            row ->
                mean.apply(
                    row,
                    one ->
                        one.turns().stream().mapToDouble(turn -> turn.bought().roundsCost()).sum()))
        .column(
            "backup_mmbtu",
            "Backup, MMBtu",
            Unit.WHOLE,
            row -> mean.apply(row, one -> one.purchase().negotiated().backupMmbtu()))
        .data("alone", row -> mean.apply(row, one -> one.end().alone()))
        .data("alone_bound", row -> mean.apply(row, one -> one.end().aloneBound()))
        .column(
            "cost_of_competition_percent",
            "Cost of competition",
            Unit.PERCENT,
            row -> BuyerSeason.costOfCompetition(of.apply(row)))
        .data("best_reply", row -> mean.apply(row, BuyerSeason::bestReply))
        .data(
            "best_reply_bound",
            row -> mean.apply(row, one -> one.purchase().summary().equilibrium().bound()))
        .column(
            "gain_from_deviating_percent",
            "Gain from deviating",
            Unit.PERCENT,
            row -> BuyerSeason.gainFromDeviating(of.apply(row)))
        .data(
            "supplier_profit",
            row -> mean.apply(row, one -> one.purchase().bought().supplierProfit()))
        .column(
            "supplier_gain",
            "Suppliers' gain",
            Unit.DOLLARS,
            row -> mean.apply(row, BuyerSeason::suppliersGain));
  }

  private Table<List<BuyerSeason>> buyers() {
    return withFigures(
        Table.of(byBuyer.values())
            .column("buyer", "Buyer", Unit.PLAIN, own -> own.get(0).buyer())
            .column("policy", "Policy", Unit.PLAIN, own -> own.get(0).purchase().summary().policy())
            .data("payment_rule", own -> ruleOf(own.get(0).buyer()).describe()),
        own -> own);
  }

  private PaymentRule ruleOf(String buyer) {
    return PaymentRule.of(scenario.settings().ofBuyer(buyer));
  }

  private Table<BuyerSeason> bySeason() {
    return withFigures(
            Table.of(rows)
                .column("season", "Season", Unit.WHOLE, row -> row.purchase().season())
                .column("buyer", "Buyer", Unit.PLAIN, BuyerSeason::buyer)
                .data("harvest", row -> seasons.harvestShare(row.purchase().season()))
                .column("turns", "Turns", Unit.WHOLE, row -> row.turns().size()),
            List::of)
        .column("settled", "Settled", Unit.PLAIN, row -> row.end().settled());
  }

  private int turnCount() {
    return played.size() - rows.size();
  }

  private long unsettled() {
    return rows.stream().filter(row -> !row.end().settled()).count() / byBuyer.size();
  }

  private List<String> answer() {
    var sentences = new ArrayList<String>();
    String turns = Text.count(turnCount(), "turn");
    sentences.add(
        seasons.count() == 1
            ? Text.format(
                "The season %s after %s.", unsettled() == 0 ? "settled" : "had not settled", turns)
            : Text.format(
                "%d of the %d seasons settled, in %s altogether. Dollars are for the mean season.",
                seasons.count() - unsettled(), seasons.count(), turns));
    Double gain = BuyerSeason.total(rows, BuyerSeason::suppliersGain);
    if (gain != null) {
      sentences.add(
          Text.format(
              "The suppliers earn %s %s from these buyers than they would from each alone.",
              Text.dollars(Math.abs(gain) / seasons.count()), gain < 0 ? "less" : "more"));
    }
    byBuyer.keySet().stream()
        .filter(buyer -> !ruleOf(buyer).equals(PaymentRule.DOOR_PRICE))
        .forEach(
            buyer ->
                sentences.add(
                    Text.format("Payment rule of %s: %s.", buyer, ruleOf(buyer).describe())));
    return sentences;
  }

  private String definitions() {
    return Definitions.COMPETITION
        + unlessTruthful("Both")
        + (unproved().isEmpty() ? " Both are proved." : "");
  }

  private String ofTurns() {
    return "A turn's regret is against its best reply that keeps its floors. "
        + Definitions.NETBACK;
  }

  private List<String> unproved() {
    List<String> statuses =
        Stream.concat(
                played.stream().map(run -> run.summary().equilibrium().status()),
                rows.stream().map(row -> row.end().aloneStatus()))
            .filter(status -> SolveStatus.of(status) != SolveStatus.OPTIMAL)
            .toList();
    return statuses.isEmpty()
        ? List.of()
        : List.of(
            Text.format(
                "there is no proof for %d of the best replies and lone equilibria, so their costs are the least found, and %s has their bounds%s",
                statuses.size(),
                ReportFolder.RESULT_FILE,
                StopCause.of(statuses.get(0)).map(cause -> ": " + cause).orElse("")));
  }

  @Override
  List<String> ownWarnings() {
    var warnings = new ArrayList<>(unproved());
    if (unsettled() > 0) {
      warnings.add(
          Text.count(unsettled(), "season")
              + " ended at the limit on turns; raise "
              + Setting.MOST_TURNS.key()
              + " or "
              + Setting.OUTBID_STEP.key());
    }
    return warnings;
  }

  @Override
  void addTables(ReportFolder files) {
    files.add("buyers.csv", buyers());
    files.add("seasons.csv", bySeason());
    files.add("turns.csv", TurnRows.forPeople(played));
  }

  @Override
  void addFields(Map<String, @Nullable Object> json) {
    json.put("buyers", buyers());
    json.put("seasons", bySeason());
  }

  @Override
  Finding finding() {
    return new Finding(QUESTION, buyers(), answer(), definitions());
  }

  @Override
  void printDetails(Terminal terminal) {
    if (turnCount() <= MOST_ROWS_PRINTED) {
      terminal.section("The turns", TurnRows.forPeople(played));
      terminal.explain(ofTurns());
    }
  }

  @Override
  void addDetails(HtmlPage page) {
    page.section("The bidding war", ofTurns(), "In this report's folder, watch it with:");
    page.command("doorprice watch .");
    page.charts(
        seasons.count() == 1
            ? List.of(costByTurn(), outbid())
            : List.of(costByTurn(), costBySeason()));
    page.folded("Show " + Text.count(turnCount(), "turn"), TurnRows.forPeople(played));
    if (seasons.count() > 1) {
      page.section("The seasons");
      page.table(bySeason());
    }
  }

  private Chart costByTurn() {
    return byTurn(
        "Cost of each deal",
        Axis.linear("$ an MMBtu"),
        Unit.PRICE,
        turn -> turn.costPerMmbtu(scenario.settings()));
  }

  private Chart outbid() {
    return byTurn(
        "Tons taken from other buyers", Axis.fromZero("Tons"), Unit.TONS, TurnRows::outbidTons);
  }

  private Chart byTurn(
      String title, Axis axis, Unit unit, Function<PlayedRun, @Nullable Double> figure) {
    var chart =
        new Chart(title + (seasons.count() > 1 ? " in season 1" : ""), Axis.counting("Turn"), axis);
    addLines(
        chart,
        own ->
            own.get(0).turns().stream()
                .map(
                    turn ->
                        point(
                            Objects.requireNonNull(turn.place().turn()),
                            figure.apply(turn),
                            unit)));
    return chart;
  }

  private Chart costBySeason() {
    var chart =
        new Chart(
            "Cost of competition",
            Axis.counting("Season"),
            Axis.fromZero("Above its cost alone, %"));
    addLines(
        chart,
        own ->
            own.stream()
                .map(
                    row ->
                        point(
                            row.purchase().season(),
                            BuyerSeason.costOfCompetition(List.of(row)),
                            Unit.PERCENT)));
    return chart;
  }

  private void addLines(
      Chart chart, Function<List<BuyerSeason>, Stream<Chart.@Nullable Point>> points) {
    var names = List.copyOf(byBuyer.keySet());
    byBuyer.forEach(
        (buyer, own) ->
            chart.line(buyer, SeriesStyle.solid(names.indexOf(buyer)), points.apply(own).toList()));
  }

  private static Chart.@Nullable Point point(int x, @Nullable Double y, Unit unit) {
    return y == null ? null : Chart.Point.exact(x, y, unit.show(y));
  }
}
