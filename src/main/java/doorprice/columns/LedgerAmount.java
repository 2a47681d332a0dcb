package doorprice.columns;

import doorprice.replay.LineState;
import doorprice.report.Unit;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The tons and dollars of a line, which add up over the lines of a round. */
public enum LedgerAmount {
  AVAILABLE_TONS(
      "available, t", Unit.TONS, "all that the line has, at any price", LedgerLine::availableTons),
  OFFERED_TONS("offered, t", Unit.TONS, "the tons offered", sale(LineState::offeredTons)),
  SOLD_TONS("sold, t", Unit.TONS, "the tons that the refinery buys", sale(LineState::soldTons)),
  REVENUE(
      "revenue",
      Unit.DOLLARS,
      "all that the supplier is paid, in dollars: farmgate_cost + haulage + profit",
      sale(LineState::revenue)),
  FARMGATE_COST(
      "farmgate",
      Unit.DOLLARS,
      "the dollars that the tons sold cost at the farm gate, in the smallest bracket that holds them",
      sale(LineState::farmgateCost)),
  HAULAGE(
      "haulage",
      Unit.DOLLARS,
      "the dollars of haulage for the tons sold, whoever pays them",
      sale(LineState::haulage)),
  HANDLING(
      "handling",
      Unit.DOLLARS,
      "the dollars that the refinery spends to process and store them",
      sale(LineState::handling)),
  PROFIT("profit", Unit.DOLLARS, "the dollars that the supplier keeps", sale(LineState::profit)),
  BILL(
      "bill",
      Unit.DOLLARS,
      "revenue + handling, which sums to the round's cost",
      sale(line -> line.revenue() + line.handling())),
  FREIGHT(
      "freight",
      Unit.DOLLARS,
      "the dollars of haulage that the refinery pays on top of the price; part of revenue",
      sale(line -> line.freight() * line.soldTons())),
  DISTANCE_PROFIT(
      "from distance",
      Unit.DOLLARS,
      "the part of profit that is haulage saved, against the farthest supplier that sells at the same price key",
      LedgerLine::distanceProfit),
  BRACKET_PROFIT(
      "from bracket",
      Unit.DOLLARS,
      "the rest of profit: what the line would keep if it were as far away as that supplier",
      LedgerLine::bracketProfit);

  public static final List<LedgerAmount> ALL = List.of(values());

  private final String heading;
  private final Unit unit;
  private final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // Every one is a pure function.
  private final ToDoubleFunction<LedgerLine> amount;

  LedgerAmount(String heading, Unit unit, String meaning, ToDoubleFunction<LedgerLine> amount) {
    this.heading = heading;
    this.unit = unit;
    this.meaning = meaning;
    this.amount = amount;
  }

  public String heading() {
    return heading;
  }

  public Unit unit() {
    return unit;
  }

  public double of(LedgerLine line) {
    return amount.applyAsDouble(line);
  }

  public Field<LedgerLine> field() {
    return Field.number(name().toLowerCase(Locale.ROOT), meaning, this::of);
  }

  private static ToDoubleFunction<LedgerLine> sale(ToDoubleFunction<LineState> amount) {
    return line -> line.sale() == null ? 0 : amount.applyAsDouble(line.sale());
  }
}
