package doorprice.columns;

import doorprice.columns.LedgerSums.Count;
import doorprice.report.Column;
import doorprice.report.Unit;
import java.util.List;
import java.util.Map;

/** The ledger's figures, which are computed from a row's lines, be they one or many. */
public final class SumColumns {
  /** Tons and dollars, of which a row with no lines has none. */
  public static final List<Column<LedgerSums>> AMOUNTS =
      LineColumns.AMOUNTS.stream()
          .map(amount -> amount.<LedgerSums>readBy(sums -> sums.mean(amount)))
          .toList();

  static final Column<LedgerSums> BACKUP_SHARE = share("backup_percent", RemedyFigures.BACKUP_COST);
  static final Column<LedgerSums> CLEANING_SHARE =
      share("cleaning_percent", RemedyFigures.CLEANING_COST);

  private static final List<Column<LedgerSums>> RATIOS =
      List.of(
          perTon("margin_per_ton", "margin", SaleColumns.PROFIT),
          perTon("distance_margin_per_ton", "distance margin", LineColumns.DISTANCE_PROFIT),
          perTon("bracket_margin_per_ton", "bracket margin", LineColumns.BRACKET_PROFIT),
          perTon("bill_per_ton", "bill a ton", SaleColumns.BILL),
          share("farmgate_percent", SaleColumns.FARMGATE_COST),
          share("haulage_percent", SaleColumns.HAULAGE),
          share("handling_percent", SaleColumns.HANDLING),
          share("profit_percent", SaleColumns.PROFIT),
          BACKUP_SHARE,
          CLEANING_SHARE);

  /** Of games or rounds. Only a group has these. */
  public static final List<Column<LedgerSums>> COUNTS =
      List.of(
          count("games", "games", Count.GAMES),
          count("deals", "deals", Count.DEALS),
          count("deals_sold", "sold in", Count.DEALS_SOLD),
          new Column<>(
              "deals_sold_percent",
              "of the deals",
              Unit.SHARE,
              sums -> sums.percent(Count.DEALS_SOLD, Count.DEALS)),
          count("rounds", "rounds", Count.ROUNDS),
          count("rounds_offered", "offered in", Count.ROUNDS_OFFERED),
          count("rounds_sold", "sold in", Count.ROUNDS_SOLD));

  public static final List<Column<LedgerSums>> ALL =
      Column.join(List.of(SaleColumns.PRICE.readBy(LedgerSums::price)), AMOUNTS, RATIOS, COUNTS);

  /** By a set's name, the figures that go together, as {@code --columns} would list them. */
  public static final Map<String, String> SETS =
      Map.of(
          "money",
              "offered_tons,sold_tons,dock,revenue,farmgate_cost,haulage,handling,profit,backup_mmbtu,backup_cost,cleaned_percent_tons,cleaning_cost",
          "margins", "sold_tons,margin_per_ton,profit,distance_profit,bracket_profit",
          "costs",
              "bill,farmgate_cost,farmgate_percent,haulage,haulage_percent,handling,handling_percent,profit,profit_percent,backup_cost,backup_percent,cleaning_cost,cleaning_percent",
          "activity", "available_tons,rounds,rounds_offered,rounds_sold");

  private SumColumns() {}

  private static Column<LedgerSums> perTon(String name, String heading, Column<?> amount) {
    return new Column<>(name, heading, Unit.PRICE, sums -> sums.perTon(amount));
  }

  private static Column<LedgerSums> share(String name, Column<?> amount) {
    return new Column<>(name, "of bill", Unit.SHARE, sums -> sums.percentOfBill(amount));
  }

  private static Column<LedgerSums> count(String name, String heading, Count count) {
    return new Column<>(name, heading, Unit.WHOLE, sums -> sums.count(count));
  }
}
