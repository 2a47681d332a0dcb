package doorprice.export;

import static doorprice.report.Column.allWithin;

import doorprice.columns.GameColumns;
import doorprice.columns.GameFacts;
import doorprice.columns.GameRound;
import doorprice.columns.LedgerLine;
import doorprice.columns.LineColumns;
import doorprice.columns.RoundColumns;
import doorprice.columns.RoundLimit;
import doorprice.columns.SaleColumns;
import doorprice.columns.UsedFeatures;
import doorprice.journal.Summary;
import doorprice.replay.KeyState;
import doorprice.report.Column;
import doorprice.study.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tables of an export. Users' programs rely on their columns: add, but never rename. */
final class ExportTables {
  /** A game, and where its rounds came from; null if none were asked for. */
  record GameRow(GameFacts game, @Nullable Origin origin) {}

  record PriceRow(GameRound round, KeyState key) {}

  static final ExportTable<RoundLimit> LIMITS =
      new ExportTable<>(
          "limits",
          "a row for each limit in each round",
          limit -> limit.round().game(),
          List.of("game", "round", "property", "side"),
          RoundLimit.COLUMNS);

  static final ExportTable<GameRound> ROUNDS =
      new ExportTable<>(
          "rounds",
          "a row for each round of each game",
          GameRound::game,
          List.of("game", "round"),
          RoundColumns.ALL);

  static final ExportTable<PriceRow> PRICES =
      new ExportTable<>(
          "prices",
          "a row for each price key in each round",
          row -> row.round.game(),
          List.of("game", "round", "price_key"),
          Column.join(
              allWithin(List.of(RoundColumns.GAME, RoundColumns.ROUND), PriceRow::round),
              allWithin(RoundColumns.OF_KEY, PriceRow::key)));

  static final ExportTable<LedgerLine> OFFERS =
      new ExportTable<>(
          "offers",
          "a row for each line that offers or withholds any tons, in each round",
          LedgerLine::game,
          List.of("game", "round", "supplier", "feedstock"),
          Column.join(
              List.of(
                  GameColumns.GAME.within(LedgerLine::game),
                  LineColumns.ROUND,
                  LineColumns.SUPPLIER,
                  LineColumns.AGENT,
                  LineColumns.FEEDSTOCK),
              allWithin(
                  List.of(
                      SaleColumns.PRICE,
                      SaleColumns.OFFERED_TONS,
                      SaleColumns.WITHHELD_TONS,
                      SaleColumns.SOLD_TONS,
                      SaleColumns.OFFER_REASON,
                      SaleColumns.SALE_REASON),
                  LedgerLine::sale)));

  static final ExportTable<LedgerLine> LEDGER =
      new ExportTable<>(
          "ledger",
          "a row for each line in each game's deal, or in each round that was named",
          LedgerLine::game,
          OFFERS.key(),
          Column.join(
              allWithin(
                  List.of(
                      GameColumns.GAME,
                      GameColumns.SCENARIO,
                      GameColumns.POLICY,
                      GameColumns.STRATEGY),
                  LedgerLine::game),
              LineColumns.LABELS,
              List.of(LineColumns.AGENT, SaleColumns.PRICE.within(LedgerLine::sale)),
              LineColumns.AMOUNTS));

  private static final Column<GameRow> ORIGIN =
      Column.text(
          "origin",
          "where its rows in the other tables came from: recorded, rebuilt, rebuilt-pro-rata, deal-only, approximate or left-out; empty if none were needed",
          GameRow::origin);

  private ExportTables() {}

  /**
   * Remedies and a sweep's settings come last, so that the other columns are always in the same
   * places.
   */
  static ExportTable<GameRow> games(UsedFeatures used, List<Column<GameFacts>> varied) {
    return new ExportTable<>(
        "games",
        "a row for each game",
        GameRow::game,
        List.of("game"),
        Column.join(
            allWithin(Column.join(GameColumns.LABELS, GameColumns.RESULTS), GameRow::game),
            List.of(ORIGIN),
            allWithin(
                allWithin(used.remedies(), Summary::deal), (GameRow row) -> row.game.summary()),
            allWithin(varied, GameRow::game)));
  }
}
