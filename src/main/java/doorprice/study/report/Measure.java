package doorprice.study.report;

import doorprice.comparison.Gaps;
import doorprice.journal.Summary;
import doorprice.report.Unit;
import doorprice.study.GameResult;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The figures of a game. A constant's name, in lower case, is its column in CSV and JSON. */
enum Measure {
  ROUNDS("Rounds", Unit.COUNT, game -> (double) game.rounds()),
  DEAL_ROUND("Round of the deal", Unit.COUNT, deal(Summary.Deal::round)),
  COST("Deal", Unit.DOLLARS, deal(Summary.Deal::cost)),
  ROUNDS_COST("Cost of the rounds", Unit.DOLLARS, deal(Summary.Deal::roundsCost)),
  TONS("Tons bought", Unit.TONS, deal(Summary.Deal::tons)),
  COST_PER_TON("Cost per ton", Unit.PRICE, deal(deal -> deal.cost() / deal.tons())),
  SUPPLIER_PROFIT("Suppliers' profit", Unit.DOLLARS, deal(Summary.Deal::supplierProfit)),
  ASH_RISK("True ash risk", Unit.PROBABILITY, deal(deal -> deal.risk().ash())),
  ENERGY_RISK("True energy risk", Unit.PROBABILITY, deal(deal -> deal.risk().energy())),
  CENTRAL_LINEAR_BOUND("Linear bound", Unit.DOLLARS, game -> game.central().linearBound()),
  CENTRAL_COST("Central plan", Unit.DOLLARS, game -> game.central().cost()),
  CENTRAL_COST_PER_TON("Central plan's cost per ton", Unit.PRICE, Measure::centralCostPerTon),
  CENTRAL_ASH_RISK("Central plan's ash risk", Unit.PROBABILITY, centralRisk(Summary.Risk::ash)),
  CENTRAL_ENERGY_RISK(
      "Central plan's energy risk", Unit.PROBABILITY, centralRisk(Summary.Risk::energy)),
  ERROR_GAP_PERCENT(
      "Error gap",
      Unit.PERCENT,
      percentOf(game -> game.central().linearBound(), game -> game.central().errorGapPercent())),
  EQUILIBRIUM_COST("Equilibrium", Unit.DOLLARS, game -> game.equilibrium().cost()),
  EQUILIBRIUM_BOUND("Equilibrium's bound", Unit.DOLLARS, game -> game.equilibrium().bound()),
  GAP_PERCENT(
      "Gap to the central plan",
      Unit.PERCENT,
      percentOf(game -> game.central().cost(), game -> game.comparison().gapPercent())),
  DECENTRALIZATION_PERCENT(
      "Cost of decentralization",
      Unit.PERCENT,
      percentOf(
          game -> game.central().cost(), game -> game.comparison().decentralizationPercent())),
  REGRET_PERCENT(
      "Proved regret", Unit.PERCENT, percentOf(Measure::regretBase, Summary::regretPercent)),
  REGRET_LOW_PERCENT(
      "Regret, at least",
      Unit.PERCENT,
      percentOf(Measure::regretBase, game -> game.comparison().regretLowPercent())),
  /** The regret itself wherever the equilibrium was proved. */
  REGRET_HIGH_PERCENT(
      "Regret",
      Unit.PERCENT,
      percentOf(Measure::regretBase, game -> game.comparison().regretHighPercent())),
  FOLLOWERS_PROFIT("Followers' profit", Unit.DOLLARS, Measure::followersProfit);

  private final String label;
  private final Unit unit;

  @SuppressWarnings("ImmutableEnumChecker") // Every one is a pure function.
  private final Function<Summary, @Nullable Double> figure;

  Measure(String label, Unit unit, Function<Summary, @Nullable Double> figure) {
    this.label = label;
    this.unit = unit;
    this.figure = figure;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  String label() {
    return label;
  }

  Unit unit() {
    return unit;
  }

  /** Null if the game has no such figure. */
  @Nullable Double of(GameResult outcome) {
    Summary summary = outcome.summary();
    Double value = summary == null ? null : figure.apply(summary);
    return value != null && Double.isFinite(value) ? value : null;
  }

  /** What a game's regret is a percentage of. */
  static @Nullable Double regretBase(Summary game) {
    return game.equilibrium().proved() ? game.equilibrium().cost() : game.equilibrium().bound();
  }

  // A stored game may give 0 % of such a base.
  private static Function<Summary, @Nullable Double> percentOf(
      Function<Summary, @Nullable Double> base, Function<Summary, @Nullable Double> percent) {
    return game -> Gaps.allowsNoPercentage(base.apply(game)) ? null : percent.apply(game);
  }

  private static Function<Summary, @Nullable Double> deal(ToDoubleFunction<Summary.Deal> figure) {
    return game -> game.deal() == null ? null : figure.applyAsDouble(game.deal());
  }

  private static Function<Summary, @Nullable Double> centralRisk(
      ToDoubleFunction<Summary.Risk> figure) {
    return game -> {
      Summary.Risk risk = game.central().risk();
      return risk == null ? null : figure.applyAsDouble(risk);
    };
  }

  // A summary names no strategy if every supplier follows the truthful one.
  private static @Nullable Double followersProfit(Summary game) {
    if (game.strategy() != null) {
      return game.strategy().followersProfit();
    }
    return game.deal() == null ? null : game.deal().supplierProfit();
  }

  private static @Nullable Double centralCostPerTon(Summary game) {
    Double cost = game.central().cost();
    Double tons = game.central().tons();
    return cost == null || tons == null ? null : cost / tons;
  }
}
