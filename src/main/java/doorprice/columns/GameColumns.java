package doorprice.columns;

import static doorprice.report.Column.integer;
import static doorprice.report.Column.text;

import doorprice.report.Column;
import doorprice.report.Unit;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import java.util.ArrayList;
import java.util.List;

/** The columns of a game, played or not. */
public final class GameColumns {
  public static final Column<GameFacts> GAME =
      integer("game", "the game's number in its study; 1 for a run", GameFacts::number);
  public static final Column<GameFacts> SEASON =
      integer("season", "the season of the game's campaign, from 1", game -> game.place().season());
  public static final Column<GameFacts> BUYER =
      text("buyer", "who negotiates: refinery, or a rival's name", game -> game.place().buyer());
  public static final Column<GameFacts> TURN =
      integer(
          "turn",
          "the turn of the season, from 1; 0 for a buyer's final purchase",
          game -> game.place().turn());
  public static final Column<GameFacts> SCENARIO =
      text("scenario", "the scenario's name", GameFacts::scenario);
  public static final Column<GameFacts> POLICY =
      text("policy", "the buyer's policy", GameFacts::policy);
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

  /**
   * What tells one game's negotiations apart under these settings; nothing unless some make a
   * campaign, or are of one.
   */
  public static List<Column<GameFacts>> keysWithinGame(List<Settings> games) {
    if (games.stream().anyMatch(game -> game.isSet(Setting.TURN) || game.rivalsReact())) {
      return List.of(SEASON, TURN, BUYER);
    }
    return games.stream().anyMatch(game -> game.hasSeasons() || game.isSet(Setting.SEASON_NUMBER))
        ? List.of(SEASON)
        : List.of();
  }

  /** A list that begins with the game, and these keys after that. */
  public static <T> List<T> afterGame(List<T> list, List<T> keys) {
    var joined = new ArrayList<>(list);
    joined.addAll(1, keys);
    return joined;
  }
}
