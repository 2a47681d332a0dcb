package doorprice.columns;

import doorprice.journal.Event;
import doorprice.replay.RoundState;
import doorprice.risk.Remedies;
import doorprice.scenario.Scenario;
import java.util.Objects;

/**
 * One round of one game.
 *
 * @param number in the game, which a rebuilt deal's own events do not have
 */
public record GameRound(GameFacts game, int number, Scenario scenario, RoundState state) {

  public GameRound(GameFacts game, Scenario scenario, RoundState state) {
    this(game, state.number(), scenario, state);
  }

  public boolean isDeal() {
    return Objects.equals(game.dealRound(), number);
  }

  public Event.Purchase purchase() {
    return state.purchase();
  }

  Remedies remedies() {
    return game.settings().remedies();
  }
}
