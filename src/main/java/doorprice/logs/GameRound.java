package doorprice.logs;

import doorprice.journal.Event;
import doorprice.replay.RoundState;
import doorprice.scenario.Scenario;
import java.util.Objects;

/**
 * One round of one game.
 *
 * @param number in the game, which a rebuilt deal's own events do not have
 */
record GameRound(
    GameFacts game, int number, Scenario scenario, Event.PricesPosted posted, RoundState state) {

  boolean isDeal() {
    return Objects.equals(game.dealRound(), number);
  }

  Event.Purchase purchase() {
    return state.purchase();
  }
}
