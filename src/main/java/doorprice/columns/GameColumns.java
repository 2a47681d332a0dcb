package doorprice.columns;

import static doorprice.report.Column.integer;
import static doorprice.report.Column.text;

import doorprice.report.Column;
import doorprice.report.Unit;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Setting;
import java.util.List;
import java.util.function.Function;

/** The columns of a game, played or not. */
public final class GameColumns {
  public static final Column<GameFacts> GAME =
      integer("game", "the game's number in its study; 1 for a run", GameFacts::number);
  public static final Column<GameFacts> SEASON =
      integer("season", "the season of the game's campaign, from 1", GameFacts::season);
  public static final Column<GameFacts> SCENARIO =
      text("scenario", "the scenario's name", GameFacts::scenario);
  public static final Column<GameFacts> POLICY =
      text("policy", "the refinery's policy", GameFacts::policy);
  public static final Column<GameFacts> STRATEGY =
      text("strategy", "the suppliers' strategy", GameFacts::strategy);

  /** What tells games apart, beside the settings that a sweep varied. */
  public static final List<Column<GameFacts>> LABELS =
      List.of(
          GAME,
          SCENARIO,
          POLICY,
          STRATEGY,
          integer(
              "replication",
              "the replication, from 1; all its games have the same draws",
              GameFacts::replication),
          integer("seed", "the game's own seed", GameFacts::seed),
          text(
              "status",
              "agreed or no-agreement; in a study also policy-failed, strategy-failed or unplayed; in a run also stopped or unfinished",
              GameFacts::status));

  /** How a game ended. */
  public static final List<Column<GameFacts>> RESULTS =
      Column.join(
          List.of(
              text(
                  "stop_reason",
                  "why the rounds stopped, or the game failed",
                  GameFacts::stopReason),
              text(
                  "payment_rule",
                  "who pays the haulage and who gets which price, in words",
                  game -> PaymentRule.of(game.settings()).describe()),
              GameFigures.ROUNDS.shown("rounds", Unit.WHOLE).readBy(GameFacts::rounds),
              GameFigures.DEAL_ROUND.readBy(GameFacts::dealRound)),
          Column.allWithin(GameFigures.exported(), GameFacts::summary),
          List.of(
              text(
                  "note",
                  "the scenario's own label, which says if its data are synthetic or reconstructed",
                  game -> game.settings().get(Setting.NOTE))));

  private GameColumns() {}

  /** These columns, which begin with the game, and its season after that. */
  public static <T> List<Column<T>> withSeason(
      List<Column<T>> columns, Function<T, GameFacts> game) {
    return Column.join(
        columns.subList(0, 1),
        List.of(SEASON.<T>readBy(row -> game.apply(row).season())),
        columns.subList(1, columns.size()));
  }
}
