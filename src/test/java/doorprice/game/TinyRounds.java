package doorprice.game;

import doorprice.game.SimulatedClock.Arrival;
import doorprice.game.SimulatedClock.Deadline;
import doorprice.game.SimulatedClock.Postings;
import doorprice.market.Catalog;
import doorprice.policy.BlindPolicy;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.strategy.Reply;
import doorprice.strategy.Withholding;
import java.util.List;
import java.util.Map;

/**
 * Rounds on the bundled scenario tiny. Its lines are A's pine, B's pine and residue, C's residue.
 */
final class TinyRounds {
  static final Scenario TINY = Scenarios.readBundled("tiny");
  static final Catalog CATALOG = TINY.market().catalog();

  private TinyRounds() {}

  static PostedPrices prices(double pine, double residue) {
    return PostedPrices.of(CATALOG, Map.of("pine", pine, "residue", residue));
  }

  static Reply reply(double delayHours, double... tons) {
    return new Reply(tons, new Withholding[tons.length], delayHours);
  }

  /** The offers of a round in which every supplier replies at once, and truthfully. */
  static RoundOffers truthful(int round, double pine, double residue) {
    PostedPrices prices = prices(pine, residue);
    double[] tons = TINY.market().offersAt(prices.byKey());
    return close(round, prices, reply(0, tons[0]), reply(0, tons[1], tons[2]), reply(0, tons[3]));
  }

  static RoundOffers close(int round, PostedPrices prices, Reply... sent) {
    return close(new SimulatedClock(), round, prices, sent);
  }

  /** Plays a round with a deadline of 24 hours. Late replies stay on the clock. */
  static RoundOffers close(SimulatedClock clock, int round, PostedPrices prices, Reply... sent) {
    var replies = new RoundReplies(CATALOG, new Postings(round, prices, null), List.of(sent));
    clock.schedule(new Deadline(round), 24);
    for (int supplier = 0; supplier < sent.length; supplier++) {
      if (sent[supplier].isSent()) {
        clock.schedule(new Arrival(round, supplier, sent[supplier]), sent[supplier].delayHours());
      }
    }
    boolean open = true;
    while (open) {
      open =
          clock.next() instanceof Arrival arrival && !replies.completedBy(arrival, clock.hours());
    }
    clock.cancelDeadline();
    return replies.close(clock.hours());
  }

  static Purchasing purchasing(Map<String, String> settings) {
    var rules = new Rules(TINY.with(settings));
    return new Purchasing(rules, rules.terms(), (BlindPolicy) negotiation -> null, true);
  }
}
