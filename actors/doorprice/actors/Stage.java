package doorprice.actors;

import doorprice.game.Observer;
import doorprice.game.Rules;
import doorprice.scenario.Setting;
import java.time.Duration;

/** What all of one game's actors share. Nothing in it leads to a supplier's costs. */
record Stage(Rules rules, Observer observer, Errands errands, Deadlines deadlines) {

  /** How long each kind of agent may take over one answer. */
  record Deadlines(Duration policy, Duration suppliers, Duration solvers) {
    /**
     * A tight limit meant for a policy must not catch the product's own agents on a busy machine.
     */
    static Deadlines of(Rules rules) {
      long millis = Math.round(1e3 * rules.settings().get(Setting.TIMEOUT_SECONDS));
      return new Deadlines(
          Duration.ofMillis(millis),
          Duration.ofMillis(Math.max(millis, 30_000)),
          Duration.ofMillis(30 * Math.max(millis, 30_000)));
    }
  }
}
