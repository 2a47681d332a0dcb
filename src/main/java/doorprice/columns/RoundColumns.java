package doorprice.columns;

import static doorprice.columns.SaleColumns.OFFERED_TONS;
import static doorprice.columns.SaleColumns.SOLD_TONS;
import static doorprice.columns.SaleColumns.summed;
import static doorprice.report.Column.flag;
import static doorprice.report.Column.integer;
import static doorprice.report.Column.number;
import static doorprice.report.Column.text;

import doorprice.replay.KeyState;
import doorprice.replay.LineState;
import doorprice.report.Column;
import java.util.List;

/** The columns of a round, and of a price key in it. */
public final class RoundColumns {
  public static final Column<GameRound> GAME = GameColumns.GAME.within(GameRound::game);
  public static final Column<GameRound> ROUND =
      integer("round", "the round, from 1", GameRound::number);
  static final Column<GameRound> FEASIBLE =
      flag(
          "feasible",
          "whether the round's purchase meets the requirements",
          round -> round.purchase().feasible());
  static final Column<GameRound> DEAL =
      flag("deal", "whether the round is the deal", GameRound::isDeal);

  public static final List<Column<GameRound>> ALL =
      Column.join(
          List.of(
              GAME,
              ROUND,
              number("hours", "the simulated time at its end", round -> round.purchase().hours()),
              text(
                  "reason",
                  "why the policy posted its prices, if it said",
                  round -> round.state().reason()),
              FEASIBLE,
              flag(
                  "best",
                  "whether it is the cheapest feasible round so far",
                  round -> round.purchase().best()),
              DEAL,
              text(
                  "obstacle",
                  "in a short round, energy or the property of a limit, if the log shows which",
                  round -> round.purchase().obstacle()),
              number(
                  "cost",
                  "the refinery's cost for the purchase, in dollars, in a short round too",
                  round -> round.purchase().cost()),
              number(
                  "objective",
                  "the cost with penalties, in dollars",
                  round -> round.purchase().objective()),
              summed(OFFERED_TONS, round -> round.state().lines()),
              SOLD_TONS.readBy(round -> round.purchase().tons()),
              number(
                  "supplier_profit",
                  "all suppliers' profit, in dollars",
                  round -> LineState.sum(round.state().lines(), LineState::profit)),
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
                  round -> round.purchase().shadowPrices().energy())),
          RemedyFigures.OF_ROUND);

  public static final Column<KeyState> KEY =
      text("price_key", "a feedstock, or a feedstock in a zone", row -> row.key().name());
  public static final Column<KeyState> FEEDSTOCK =
      text("feedstock", "the feedstock's name", KeyState::feedstock);
  public static final Column<KeyState> ZONE =
      text("zone", "the price zone; empty with no zones", row -> row.key().zone());
  public static final Column<KeyState> PRICE = SaleColumns.PRICE.readBy(KeyState::price);
  public static final Column<KeyState> OFFERED = summed(OFFERED_TONS, KeyState::lines);
  public static final Column<KeyState> SOLD = summed(SOLD_TONS, KeyState::lines);
  public static final List<Column<KeyState>> OF_KEY =
      List.of(KEY, FEEDSTOCK, ZONE, PRICE, OFFERED, SOLD);

  private RoundColumns() {}
}
