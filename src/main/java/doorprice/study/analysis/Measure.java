package doorprice.study.analysis;

import doorprice.journal.Summary;
import doorprice.study.Outcome;
import doorprice.support.Text;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The figures of a game. A constant's name, in lower case, is its column in CSV and JSON. */
public enum Measure {
  ROUNDS("Rounds", Unit.COUNT, game -> (double) game.rounds()),
  DEAL_ROUND("Round of the deal", Unit.COUNT, deal(Summary.Deal::round)),
  COST("Deal", Unit.DOLLARS, deal(Summary.Deal::cost)),
  ROUNDS_COST("Cost of the rounds", Unit.DOLLARS, deal(Summary.Deal::roundsCost)),
  TONS("Tons bought", Unit.TONS, deal(Summary.Deal::tons)),
  COST_PER_TON("Cost per ton", Unit.PRICE, deal(deal -> deal.cost() / deal.tons())),
  SUPPLIER_PROFIT("Suppliers' profit", Unit.DOLLARS, deal(Summary.Deal::supplierProfit)),
  ASH_RISK("True ash risk", Unit.SHARE, deal(deal -> deal.risk().ash())),
  ENERGY_RISK("True energy risk", Unit.SHARE, deal(deal -> deal.risk().energy())),
  CENTRAL_LINEAR_BOUND("Linear bound", Unit.DOLLARS, game -> game.central().linearBound()),
  CENTRAL_COST("Central plan", Unit.DOLLARS, game -> game.central().cost()),
  CENTRAL_COST_PER_TON("Central cost per ton", Unit.PRICE, Measure::centralCostPerTon),
  CENTRAL_ASH_RISK("Central ash risk", Unit.SHARE, centralRisk(Summary.Risk::ash)),
  CENTRAL_ENERGY_RISK("Central energy risk", Unit.SHARE, centralRisk(Summary.Risk::energy)),
  ERROR_GAP_PERCENT("Error gap", Unit.PERCENT, game -> game.central().errorGapPercent()),
  EQUILIBRIUM_COST("Equilibrium", Unit.DOLLARS, game -> game.equilibrium().cost()),
  EQUILIBRIUM_BOUND("Equilibrium's bound", Unit.DOLLARS, game -> game.equilibrium().bound()),
  GAP_PERCENT("Gap to the central plan", Unit.PERCENT, game -> game.comparison().gapPercent()),
  DECENTRALIZATION_PERCENT(
      "Cost of decentralization",
      Unit.PERCENT,
      game -> game.comparison().decentralizationPercent()),
  REGRET_PERCENT("Proved regret", Unit.PERCENT, Summary::regretPercent),
  REGRET_LOW_PERCENT(
      "Regret, at least", Unit.PERCENT, game -> game.comparison().regretLowPercent()),
  /** The regret itself wherever the equilibrium was proved. */
  REGRET_HIGH_PERCENT("Regret", Unit.PERCENT, game -> game.comparison().regretHighPercent());

  /** How a figure is shown. */
  public enum Unit {
    COUNT,
    DOLLARS,
    PRICE,
    TONS,
    SHARE,
    PERCENT;

    /** The figure with its unit; a dash for none. */
    public String show(@Nullable Double value) {
      if (value == null) {
        return "-";
      }
      return switch (this) {
        case DOLLARS -> Text.dollars(value);
        case PRICE -> Text.price(value);
        case PERCENT -> digits(value) + " %";
        case COUNT, TONS, SHARE -> digits(value);
      };
    }

    /** The mean with its unit, and the interval as a margin. */
    public String showMean(@Nullable Estimate estimate) {
      if (estimate == null) {
        return "-";
      }
      Double margin = estimate.margin();
      if (margin == null) {
        return show(estimate.mean());
      }
      return this == PERCENT
          ? digits(estimate.mean()) + " \u00b1 " + show(margin)
          : show(estimate.mean()) + " \u00b1 " + digits(margin);
    }

    private String digits(double value) {
      int places =
          switch (this) {
            case DOLLARS, TONS -> 0;
            case COUNT -> 1;
            case PRICE -> 2;
            case SHARE, PERCENT -> 3;
          };
      return Text.format("%,." + places + "f", value).replaceAll("^-(?=[0.]+$)", "");
    }
  }

  private final String label;
  private final Unit unit;

  @SuppressWarnings("ImmutableEnumChecker") // Every one is a pure function.
  private final Function<Summary, @Nullable Double> figure;

  Measure(String label, Unit unit, Function<Summary, @Nullable Double> figure) {
    this.label = label;
    this.unit = unit;
    this.figure = figure;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  public Unit unit() {
    return unit;
  }

  /** Null if the game has no such figure. */
  public @Nullable Double of(Outcome outcome) {
    Summary summary = outcome.summary();
    Double value = summary == null ? null : figure.apply(summary);
    return value != null && Double.isFinite(value) ? value : null;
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

  private static @Nullable Double centralCostPerTon(Summary game) {
    Double cost = game.central().cost();
    Double tons = game.central().tons();
    return cost == null || tons == null ? null : cost / tons;
  }
}
