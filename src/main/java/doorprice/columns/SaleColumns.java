package doorprice.columns;

import static doorprice.report.Column.number;
import static doorprice.report.Column.text;
import static doorprice.report.Unit.DOLLARS;
import static doorprice.report.Unit.TONS;
import static java.util.Objects.requireNonNull;

import doorprice.replay.Explainer;
import doorprice.replay.LineState;
import doorprice.report.Column;
import doorprice.report.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The columns of what one line offered and sold in a round. */
public final class SaleColumns {
  /** They add up over lines. One entry gives an amount its place in the ledger and the export. */
  static final List<Column<LineState>> AMOUNTS = new ArrayList<>();

  public static final Column<LineState> OFFERED_TONS =
      amount("offered_tons", "offered, t", TONS, "the tons offered", LineState::offeredTons);
  public static final Column<LineState> SOLD_TONS =
      amount("sold_tons", "sold, t", TONS, "the tons that the refinery buys", LineState::soldTons);
  public static final Column<LineState> REVENUE =
      amount(
          "revenue",
          "revenue",
          DOLLARS,
          "all that the supplier is paid, in dollars: farmgate_cost + haulage + profit",
          LineState::revenue);
  static final Column<LineState> FARMGATE_COST =
      amount(
          "farmgate_cost",
          "farmgate",
          DOLLARS,
          "the dollars that the tons sold cost at the farm gate, in the smallest bracket that holds them",
          LineState::farmgateCost);
  static final Column<LineState> HAULAGE =
      amount(
          "haulage",
          "haulage",
          DOLLARS,
          "the dollars of haulage for the tons sold, whoever pays them",
          LineState::haulage);
  static final Column<LineState> HANDLING =
      amount(
          "handling",
          "handling",
          DOLLARS,
          "the dollars that the refinery spends to process and store them",
          LineState::handling);
  public static final Column<LineState> PROFIT =
      amount("profit", "profit", DOLLARS, "the dollars that the supplier keeps", LineState::profit);
  static final Column<LineState> BILL =
      amount(
          "bill",
          "bill",
          DOLLARS,
          "revenue + handling, or the cost of the remedies; it sums to the round's cost",
          line -> line.revenue() + line.handling());
  static final Column<LineState> FREIGHT =
      amount(
          "freight",
          "freight",
          DOLLARS,
          "the dollars of haulage that the refinery pays on top of the price; part of revenue",
          line -> line.freight() * line.soldTons());
  static final Column<LineState> DOCK =
      amount(
          "dock",
          "dock",
          DOLLARS,
          "the dollars that are taken off the price for ash; revenue is what is left",
          line -> line.dock() * line.soldTons());

  public static final Column<LineState> PRICE =
      number("price", "the posted price, in dollars a ton", LineState::doorPrice)
          .shown("price", Unit.POSTED_PRICE);
  public static final Column<LineState> WITHHELD_TONS =
      number(
              "withheld_tons",
              "how much less it offers than would pay it best",
              LineState::withheldTons)
          .shown("withheld, t", TONS);
  public static final Column<LineState> OFFER_REASON =
      text("offer_reason", "why it offers that much, as logs why gives it", Explainer::offerReason)
          .shown("offer", Unit.PLAIN);
  public static final Column<LineState> SALE_REASON =
      text(
              "sale_reason",
              "why the refinery buys that much, as logs why gives it",
              Explainer::saleReason)
          .shown("sale", Unit.PLAIN);

  private SaleColumns() {}

  /** An amount, added up over a row's lines. */
  public static <R> Column<R> summed(Column<LineState> amount, Function<R, List<LineState>> lines) {
    return amount.readBy(
        row -> LineState.sum(lines.apply(row), line -> requireNonNull(amount.numberOf(line))));
  }

  private static Column<LineState> amount(
      String name,
      String heading,
      Unit unit,
      String meaning,
      Function<LineState, @Nullable Object> cell) {
    Column<LineState> amount = number(name, meaning, cell).shown(heading, unit);
    AMOUNTS.add(amount);
    return amount;
  }
}
