package doorprice.strategy;

import doorprice.market.SupplyCurve;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.support.Seeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * What the {@code market.*} settings do to one supplier's offers, whatever its strategy: it may be
 * slow, be absent, leave, insist on a margin or hold out.
 */
final class PushBack {
  /**
   * The tons that a line offers. It keeps more back until a round comes or the price passes a
   * level; round 0 means that it keeps nothing back.
   */
  private record Position(double tons, int untilRound, double untilAbove) {}

  private final List<SupplyCurve> curves;
  private final Settings settings;
  private final RandomGenerator random;
  private List<Position> accepted;
  private List<Position> sent;
  private boolean left;

  PushBack(String id, List<SupplyCurve> curves, Settings settings) {
    this.curves = curves;
    this.settings = settings;
    random = Seeds.stream(settings.agentsSeed(), "conduct", id);
    accepted = Collections.nCopies(curves.size(), new Position(0, 0, 0));
    sent = accepted;
  }

  /** The reply that is sent in place of the intended one. */
  Reply applyTo(Reply intended, Posting posting) {
    sent = new ArrayList<>(accepted);
    // Four draws every round, used or not, so that every policy meets the same draws.
    double delay =
        -settings.get(Setting.REPLY_DELAY_HOURS) * StrictMath.log1p(-random.nextDouble());
    boolean absent = happens(Setting.ABSENT_CHANCE);
    left |= happens(Setting.LEAVE_CHANCE);
    boolean mayHoldOut = happens(Setting.HOLD_OUT_CHANCE);
    if (left) {
      return Reply.nothing(curves.size(), Withholding.LEFT, 0);
    } else if (absent) {
      return Reply.nothing(curves.size(), Withholding.ABSENT, Double.POSITIVE_INFINITY);
    }
    var reply = new Reply(new double[curves.size()], intended.reasons().clone(), delay);
    for (int line = 0; line < curves.size(); line++) {
      double price = posting.doorPrices()[line];
      double wanted = Math.min(intended.tons()[line], mostAtMinMargin(line, price));
      sent.set(line, next(accepted.get(line), posting.round(), price, wanted, mayHoldOut));
      double tons = sent.get(line).tons();
      reply.tons()[line] = tons;
      if (tons < intended.tons()[line]) {
        reply.reasons()[line] = tons < wanted ? Withholding.HOLDING_OUT : Withholding.MIN_MARGIN;
      }
    }
    return reply;
  }

  /** A reply that did not count conceded nothing. */
  void take(Award award) {
    accepted = award.missed() ? accepted : sent;
  }

  private double mostAtMinMargin(int line, double price) {
    double margin = settings.get(Setting.MIN_MARGIN);
    return margin > 0 ? curves.get(line).offerAt(price - margin).tons() : Double.POSITIVE_INFINITY;
  }

  private boolean happens(Setting<Double> chance) {
    return random.nextDouble() < settings.get(chance);
  }

  private Position next(Position last, int round, double price, double wanted, boolean mayHoldOut) {
    boolean wantsMore = wanted > last.tons();
    if (wantsMore && last.untilRound() == 0 && mayHoldOut) {
      return new Position(last.tons(), round + settings.get(Setting.HOLD_OUT_ROUNDS), price);
    }
    boolean waits = round < last.untilRound() && SupplyCurve.reaches(last.untilAbove(), price);
    return wantsMore && waits ? last : new Position(wanted, 0, 0);
  }
}
