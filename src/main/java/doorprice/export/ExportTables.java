package doorprice.export;

import static doorprice.columns.Field.flag;
import static doorprice.columns.Field.integer;
import static doorprice.columns.Field.number;
import static doorprice.columns.Field.text;

import doorprice.columns.Field;
import doorprice.columns.GameFacts;
import doorprice.columns.GameFields;
import doorprice.columns.GameRound;
import doorprice.columns.LedgerAmount;
import doorprice.columns.LedgerLabel;
import doorprice.columns.LedgerLine;
import doorprice.history.GameSource;
import doorprice.journal.Agents;
import doorprice.market.Catalog;
import doorprice.market.PriceKey;
import doorprice.replay.Explainer;
import doorprice.replay.LineGroup;
import doorprice.replay.LineState;
import doorprice.replay.ShortRound;
import doorprice.risk.Shortfall;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every table and column of an export. Users' programs rely on them: add, but never rename. */
final class ExportTables {
  /** A game, and where its rounds came from; null if none were asked for. */
  record GameRow(GameFacts game, GameSource.@Nullable Origin origin) {}

  /** A price key in a round. */
  record PriceRow(GameRound round, PriceKey key, LineGroup lines) {}

  private static final Field<GameRound> GAME = GameFields.GAME.within(GameRound::game);
  private static final Field<GameRound> ROUND =
      integer("round", "the round, from 1", GameRound::number);
  private static final String PRICE_MEANING = "the posted price, in dollars a ton";

  private static final Field<LedgerLine> AGENT =
      text(
          "agent",
          "the supplier as the log names it, as in supplier:01013, which no reader takes for a number",
          line -> Agents.supplier(line.supplier().id()));
  private static final Field<LedgerLine> PRICE =
      number("price", PRICE_MEANING, line -> sale(line).doorPrice());

  static final ExportTable<GameRound> ROUNDS =
      new ExportTable<>(
          "rounds",
          "a row for each round of each game",
          List.of("game", "round"),
          List.of(
              GAME,
              ROUND,
              number("hours", "the simulated time at its end", round -> round.purchase().hours()),
              text(
                  "reason",
                  "why the policy posted its prices, if it said",
                  round -> round.state().reason()),
              flag(
                  "feasible",
                  "whether the round's purchase meets the requirements",
                  round -> round.purchase().feasible()),
              flag(
                  "best",
                  "whether it is the cheapest feasible round so far",
                  round -> round.purchase().best()),
              flag("deal", "whether the round is the deal", GameRound::isDeal),
              text(
                  "obstacle",
                  "in a short round, ash or energy, if the log shows which",
                  round -> Shortfall.obstacleOf(ShortRound.shortfall(round.purchase()))),
              number(
                  "cost",
                  "the refinery's cost for the purchase, in dollars, in a short round too",
                  round -> round.purchase().cost()),
              number(
                  "objective",
                  "the cost with penalties, in dollars",
                  round -> round.purchase().objective()),
              number("offered_tons", "the tons offered", sum(LineState::offeredTons)),
              number(
                  "sold_tons", "the tons that the refinery buys", round -> round.purchase().tons()),
              number(
                  "supplier_profit", "all suppliers' profit, in dollars", sum(LineState::profit)),
              number(
                  "ash_percent",
                  "the blend's ash, in the worst sample that must hold",
                  round -> round.purchase().quality().ashPercent()),
              number(
                  "energy_mmbtu",
                  "the blend's energy, in the worst sample that must hold",
                  round -> round.purchase().quality().energyMmbtu()),
              number(
                  "ash_shadow_price",
                  "what a looser ash limit would save, in dollars a percent-ton",
                  round -> round.purchase().shadowPrices().ash()),
              number(
                  "energy_shadow_price",
                  "what less energy would save, in dollars an MMBtu",
                  round -> round.purchase().shadowPrices().energy())));

  static final ExportTable<PriceRow> PRICES =
      new ExportTable<>(
          "prices",
          "a row for each price key in each round",
          List.of("game", "round", "price_key"),
          List.of(
              GAME.within(PriceRow::round),
              ROUND.within(PriceRow::round),
              text("price_key", "a feedstock, or a feedstock in a zone", row -> row.key.name()),
              text(
                  "feedstock",
                  "the feedstock's name",
                  row -> catalogOf(row.round).feedstocks().get(row.key.feedstock()).name()),
              text("zone", "the price zone; empty with no zones", row -> row.key.zone()),
              number(
                  "price",
                  PRICE_MEANING,
                  row -> row.round.state().prices().getOrDefault(row.key.name(), 0.0)),
              number(
                  "offered_tons", "the tons offered", row -> row.lines.sum(LineState::offeredTons)),
              number(
                  "sold_tons",
                  "the tons that the refinery buys",
                  row -> row.lines.sum(LineState::soldTons))));

  static final ExportTable<LedgerLine> OFFERS =
      new ExportTable<>(
          "offers",
          "a row for each line that offers or withholds any tons, in each round",
          List.of("game", "round", "supplier", "feedstock"),
          List.of(
              GameFields.GAME.within(LedgerLine::game),
              LedgerLabel.ROUND.field(),
              LedgerLabel.SUPPLIER.field(),
              AGENT,
              LedgerLabel.FEEDSTOCK.field(),
              PRICE,
              LedgerAmount.OFFERED_TONS.field(),
              number(
                  "withheld_tons",
                  "how much less it offers than would pay it best",
                  line -> sale(line).withheldTons()),
              LedgerAmount.SOLD_TONS.field(),
              text(
                  "offer_reason",
                  "why it offers that much, as logs why gives it",
                  line -> Explainer.offerReason(sale(line))),
              text(
                  "sale_reason",
                  "why the refinery buys that much, as logs why gives it",
                  line -> Explainer.saleReason(sale(line)))));

  static final ExportTable<LedgerLine> LEDGER =
      new ExportTable<>(
          "ledger",
          "a row for each line in each game's deal, or in each round that was named",
          List.of("game", "round", "supplier", "feedstock"),
          Stream.of(
                  Stream.of(
                          GameFields.GAME,
                          GameFields.SCENARIO,
                          GameFields.POLICY,
                          GameFields.STRATEGY)
                      .map(field -> field.within(LedgerLine::game)),
                  LedgerLabel.OF_RUN.stream().map(LedgerLabel::field),
                  Stream.of(AGENT, PRICE),
                  LedgerAmount.ALL.stream().map(LedgerAmount::field))
              .flatMap(fields -> fields)
              .toList());

  private ExportTables() {}

  /** A sweep's settings come last, so that the other columns are always in the same places. */
  static ExportTable<GameRow> games(List<Field<GameFacts>> varied) {
    var fields = new ArrayList<Field<GameRow>>();
    GameFields.labels(List.of()).forEach(field -> fields.add(field.within(GameRow::game)));
    GameFields.RESULTS.forEach(field -> fields.add(field.within(GameRow::game)));
    fields.add(
        text(
            "origin",
            "where its rows in the other tables came from: recorded, rebuilt, rebuilt-pro-rata or left-out; empty if none were needed",
            GameRow::origin));
    varied.forEach(field -> fields.add(field.within(GameRow::game)));
    return new ExportTable<>("games", "a row for each game", List.of("game"), fields);
  }

  static List<PriceRow> pricesOf(GameRound round) {
    Map<PriceKey, LineGroup> lines = LineGroup.by(round.state(), line -> true, LineState::key);
    return catalogOf(round).pricing().keys().stream()
        .map(key -> new PriceRow(round, key, lines.getOrDefault(key, new LineGroup(List.of()))))
        .toList();
  }

  static boolean isOffer(LedgerLine line) {
    return sale(line).offeredTons() > 0 || sale(line).withheldTons() > 0;
  }

  private static Catalog catalogOf(GameRound round) {
    return round.scenario().market().catalog();
  }

  private static LineState sale(LedgerLine line) {
    return Objects.requireNonNull(line.sale());
  }

  private static Function<GameRound, @Nullable Object> sum(ToDoubleFunction<LineState> figure) {
    return round -> new LineGroup(round.state().lines()).sum(figure);
  }
}
