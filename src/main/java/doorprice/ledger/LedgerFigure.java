package doorprice.ledger;

import static doorprice.columns.LedgerAmount.BILL;
import static doorprice.columns.LedgerAmount.BRACKET_PROFIT;
import static doorprice.columns.LedgerAmount.DISTANCE_PROFIT;
import static doorprice.columns.LedgerAmount.FARMGATE_COST;
import static doorprice.columns.LedgerAmount.HANDLING;
import static doorprice.columns.LedgerAmount.HAULAGE;
import static doorprice.columns.LedgerAmount.PROFIT;

import doorprice.columns.LedgerAmount;
import doorprice.report.Unit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column that is computed from a row's lines, be they one or many. */
record LedgerFigure(
    String name, String heading, Unit unit, Kind kind, Function<LedgerSums, @Nullable Number> of) {

  enum Kind {
    /** Tons or dollars, of which a row with no lines has none. */
    AMOUNT,
    RATIO,
    /** Of games or rounds. Only a group has these. */
    COUNT
  }

  static final List<LedgerFigure> ALL =
      Stream.of(
              Stream.of(
                  new LedgerFigure("price", "price", Unit.PRICE, Kind.RATIO, LedgerSums::price)),
              LedgerAmount.ALL.stream().map(LedgerFigure::mean),
              Stream.of(
                  perTon("margin_per_ton", "margin", PROFIT),
                  perTon("distance_margin_per_ton", "distance margin", DISTANCE_PROFIT),
                  perTon("bracket_margin_per_ton", "bracket margin", BRACKET_PROFIT),
                  perTon("bill_per_ton", "bill a ton", BILL),
                  share("farmgate_percent", FARMGATE_COST),
                  share("haulage_percent", HAULAGE),
                  share("handling_percent", HANDLING),
                  share("profit_percent", PROFIT),
                  count("games", LedgerSums.Count.GAMES),
                  count("deals", LedgerSums.Count.DEALS),
                  count("sold in", LedgerSums.Count.DEALS_SOLD),
                  new LedgerFigure(
                      "deals_sold_percent",
                      "of the deals",
                      Unit.SHARE,
                      Kind.COUNT,
                      sums -> sums.percent(LedgerSums.Count.DEALS_SOLD, LedgerSums.Count.DEALS)),
                  count("rounds", LedgerSums.Count.ROUNDS),
                  count("offered in", LedgerSums.Count.ROUNDS_OFFERED),
                  count("sold in", LedgerSums.Count.ROUNDS_SOLD)))
          .flatMap(figures -> figures)
          .toList();

  /** Names for the figures that go together. */
  static final Map<String, List<String>> SETS =
      Map.of(
          "money",
          List.of(
              "offered_tons",
              "sold_tons",
              "revenue",
              "farmgate_cost",
              "haulage",
              "handling",
              "profit"),
          "margins",
          List.of("sold_tons", "margin_per_ton", "profit", "distance_profit", "bracket_profit"),
          "costs",
          List.of(
              "bill",
              "farmgate_cost",
              "farmgate_percent",
              "haulage",
              "haulage_percent",
              "handling",
              "handling_percent",
              "profit",
              "profit_percent"),
          "activity",
          List.of("available_tons", "rounds", "rounds_offered", "rounds_sold"));

  private static LedgerFigure mean(LedgerAmount amount) {
    return new LedgerFigure(
        amount.field().name(),
        amount.heading(),
        amount.unit(),
        Kind.AMOUNT,
        sums -> sums.mean(amount));
  }

  private static LedgerFigure perTon(String name, String heading, LedgerAmount amount) {
    return new LedgerFigure(name, heading, Unit.PRICE, Kind.RATIO, sums -> sums.perTon(amount));
  }

  private static LedgerFigure share(String name, LedgerAmount amount) {
    return new LedgerFigure(
        name, "of bill", Unit.SHARE, Kind.RATIO, sums -> sums.percentOfBill(amount));
  }

  private static LedgerFigure count(String heading, LedgerSums.Count count) {
    return new LedgerFigure(
        count.name().toLowerCase(Locale.ROOT),
        heading,
        Unit.WHOLE,
        Kind.COUNT,
        sums -> sums.count(count));
  }
}
