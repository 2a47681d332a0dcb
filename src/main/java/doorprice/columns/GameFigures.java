package doorprice.columns;

import static doorprice.report.Column.flag;
import static doorprice.report.Column.integer;
import static doorprice.report.Unit.COUNT;
import static doorprice.report.Unit.DOLLARS;
import static doorprice.report.Unit.PERCENT;
import static doorprice.report.Unit.PRICE;
import static doorprice.report.Unit.PROBABILITY;

import doorprice.comparison.Gaps;
import doorprice.journal.Summary;
import doorprice.journal.Summary.Deal;
import doorprice.journal.Summary.Risk;
import doorprice.report.Column;
import doorprice.report.Unit;
import doorprice.risk.Remedies;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a game that was played to its end. One entry gives a figure its place in a study's
 * games.csv and means.csv, in the list of a study's games, and in the export.
 */
public final class GameFigures {
  private static final List<Column<Summary>> IN_STUDIES = new ArrayList<>();
  private static final List<Column<Summary>> IN_EXPORT = new ArrayList<>();

  public static final Column<Summary> ROUNDS =
      integer("rounds", "how many rounds were played", Summary::rounds).shown("Rounds", COUNT);
  static final Column<Summary> DEAL_ROUND =
      integer(
          "deal_round",
          "the deal's round; in a run that has not ended, the best so far",
          deal(Deal::round));
  public static final Column<Summary> COST =
      everywhere(
          "cost", "Deal", DOLLARS, "the refinery's cost in the deal, in dollars", deal(Deal::cost));
  public static final Column<Summary> ROUNDS_COST =
      everywhere(
          "rounds_cost",
          "Cost of the rounds",
          DOLLARS,
          "what the rounds cost, in dollars; not part of the deal's cost",
          deal(Deal::roundsCost));
  public static final Column<Summary> TONS =
      everywhere("tons", "Tons bought", Unit.TONS, "the tons of the deal", deal(Deal::tons));
  public static final Column<Summary> COST_PER_TON =
      inStudies(
          "cost_per_ton",
          "Cost per ton",
          PRICE,
          deal(deal -> perTon(deal.cost(), deal.tons(), deal)));
  public static final Column<Summary> SUPPLIER_PROFIT =
      everywhere(
          "supplier_profit",
          "Suppliers' profit",
          DOLLARS,
          "all suppliers' profit in the deal, in dollars",
          deal(Deal::supplierProfit));
  public static final Column<Summary> RISK_PASSED =
      inExport(
          flag(
              "risk_passed",
              "whether the deal passed the risk check on fresh samples",
              deal(deal -> deal.risk().passed())));
  public static final Column<Summary> CENTRAL_LINEAR_BOUND =
      inStudies(
          "central_linear_bound", "Linear bound", DOLLARS, game -> game.central().linearBound());
  public static final Column<Summary> CENTRAL_COST =
      everywhere(
          "central_cost",
          "Central plan",
          DOLLARS,
          "the central plan's cost, in dollars",
          game -> game.central().cost());
  public static final Column<Summary> CENTRAL_COST_PER_TON =
      inStudies(
          "central_cost_per_ton",
          "Central plan's cost per ton",
          PRICE,
          game -> perTon(game.central().cost(), game.central().tons(), game.central()));
  public static final Column<Summary> ERROR_GAP =
      inStudies(
          "error_gap_percent", "Error gap", PERCENT, game -> game.central().errorGapPercent());
  public static final Column<Summary> EQUILIBRIUM_COST =
      everywhere(
          "equilibrium_cost",
          "Equilibrium",
          DOLLARS,
          "the equilibrium's cost, in dollars; if it is not proved, the cost at the cheapest prices found",
          game -> game.equilibrium().cost());
  public static final Column<Summary> EQUILIBRIUM_BOUND =
      everywhere(
          "equilibrium_bound",
          "Equilibrium's bound",
          DOLLARS,
          "no prices cost the refinery less than this, in dollars",
          game -> game.equilibrium().bound());
  public static final Column<Summary> GAP =
      inStudies(
          "gap_percent",
          "Gap to the central plan",
          PERCENT,
          game -> game.comparison().gapPercent());
  public static final Column<Summary> DECENTRALIZATION =
      inStudies(
          "decentralization_percent",
          "Cost of decentralization",
          PERCENT,
          game -> game.comparison().decentralizationPercent());
  public static final Column<Summary> PROVED_REGRET =
      everywhere(
          "regret_percent",
          "Proved regret",
          PERCENT,
          "how much more the deal costs than the equilibrium, in percent, if the equilibrium is proved",
          Summary::regretPercent);
  static final Column<Summary> LEAST_REGRET =
      inStudies(
          "regret_low_percent",
          "Regret, at least",
          PERCENT,
          game ->
              Gaps.allowsNoPercentage(regretBase(game))
                  ? null
                  : game.comparison().regretLowPercent());

  /** An upper bound, unless the equilibrium was proved. */
  public static final Column<Summary> REGRET =
      inStudies(
          "regret_high_percent", "Regret", PERCENT, game -> game.comparison().regretHighPercent());

  // A summary names no strategy if every supplier follows the truthful one.
  public static final Column<Summary> FOLLOWERS_PROFIT =
      inStudies(
          "followers_profit",
          "Followers' profit",
          DOLLARS,
          game ->
              game.strategy() == null
                  ? SUPPLIER_PROFIT.of(game)
                  : game.strategy().followersProfit());

  private GameFigures() {}

  /** Those that a study lists by game and averages, in the order of their columns. */
  public static List<Column<Summary>> averaged(UsedFeatures used) {
    var figures = new ArrayList<>(IN_STUDIES);
    figures.addAll(figures.indexOf(CENTRAL_LINEAR_BOUND), risks(used));
    figures.addAll(
        figures.indexOf(ERROR_GAP), used.risks().stream().map(GameFigures::centralRisk).toList());
    return Column.join(List.of(ROUNDS, DEAL_ROUND), figures, remedies(used));
  }

  /** The deal's. */
  public static List<Column<Summary>> risks(UsedFeatures used) {
    return used.risks().stream()
        .map(
            risk -> risk.shown("True " + risk.label() + " risk", PROBABILITY).within(Summary::risk))
        .toList();
  }

  /** One of {@link UsedFeatures#risks}, of the central plan. */
  public static Column<Summary> centralRisk(Column<Risk> risk) {
    String heading =
        risk.label().substring(0, 1).toUpperCase(Locale.ROOT) + risk.label().substring(1);
    return risk.named("central_" + risk.name())
        .shown(heading, PROBABILITY)
        .within(game -> game.central().risk());
  }

  /** How much of each remedy the deal uses, and the central plan. */
  public static List<Column<Summary>> remedies(UsedFeatures used) {
    var figures = new ArrayList<Column<Summary>>();
    for (Column<Remedies.Use> amount : used.remedies()) {
      figures.add(amount.shown("Deal's " + amount.label(), amount.unit()).within(Summary::deal));
      figures.add(
          amount
              .named("central_" + amount.name())
              .shown("Central plan's " + amount.label(), amount.unit())
              .within(Summary::central));
    }
    return figures;
  }

  static List<Column<Summary>> exported() {
    return IN_EXPORT;
  }

  /** What a game's regret is a percentage of. */
  public static @Nullable Double regretBase(Summary game) {
    return game.equilibrium().proved() ? game.equilibrium().cost() : game.equilibrium().bound();
  }

  private static Column<Summary> everywhere(
      String name,
      String heading,
      Unit unit,
      String meaning,
      Function<Summary, @Nullable Object> cell) {
    return inExport(
        Column.number(name, meaning, inStudies(name, heading, unit, cell).cell())
            .shown(heading, unit));
  }

  private static Column<Summary> inStudies(
      String name, String heading, Unit unit, Function<Summary, @Nullable Object> cell) {
    Function<Summary, @Nullable Object> finite =
        game -> cell.apply(game) instanceof Double value && Double.isFinite(value) ? value : null;
    var figure = new Column<>(name, heading, unit, finite);
    IN_STUDIES.add(figure);
    return figure;
  }

  private static Column<Summary> inExport(Column<Summary> figure) {
    IN_EXPORT.add(figure);
    return figure;
  }

  private static Function<Summary, @Nullable Object> deal(Function<Deal, @Nullable Object> figure) {
    return game -> game.deal() == null ? null : figure.apply(game.deal());
  }

  /** Null if the backup is used, as the cost is then not that of the tons. */
  private static @Nullable Double perTon(
      @Nullable Double cost, @Nullable Double tons, Remedies.Use use) {
    return cost == null || tons == null || use.usesBackup() ? null : cost / tons;
  }
}
