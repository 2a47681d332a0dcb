package doorprice.strategy;

import doorprice.market.SupplyCurve;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.support.Seeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;

/** A supplier that may be slow, be absent, leave, ask a margin or hold out, as market.* sets. */
final class PushBackStrategy implements SupplierStrategy {
  /**
   * The bracket that a line offers. It keeps a larger one back until a round comes or the price
   * passes a level; round 0 means that it keeps nothing back.
   */
  private record Position(int bracket, int untilRound, double untilAbove) {}

  private final List<SupplyCurve> curves;
  private final Settings settings;
  private final RandomGenerator random;
  private List<Position> accepted;
  private List<Position> sent;
  private boolean left;

  PushBackStrategy(String id, List<SupplyCurve> curves, Settings settings) {
    this.curves = curves;
    this.settings = settings;
    random = Seeds.stream(settings.get(Setting.SEED), "conduct", id);
    accepted = Collections.nCopies(curves.size(), new Position(0, 0, 0));
    sent = accepted;
  }

  @Override
  public Reply answer(Posting posting) {
    // A reply that did not count conceded nothing.
    accepted = posting.lastReplyWasLate() ? accepted : sent;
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

    var reply = new Reply(new double[curves.size()], new Withholding[curves.size()], delay);
    for (int line = 0; line < curves.size(); line++) {
      SupplyCurve curve = curves.get(line);
      double price = posting.doorPrices()[line];
      int wanted = curve.offerAt(price - settings.get(Setting.MIN_MARGIN)).bracket();
      sent.set(line, next(accepted.get(line), posting.round(), price, wanted, mayHoldOut));
      int bracket = sent.get(line).bracket();
      reply.tons()[line] = bracket == 0 ? 0 : curve.offerOf(bracket, price).tons();
      if (bracket != curve.offerAt(price).bracket()) {
        reply.reasons()[line] = bracket < wanted ? Withholding.HOLDING_OUT : Withholding.MIN_MARGIN;
      }
    }
    return reply;
  }

  private boolean happens(Setting<Double> chance) {
    return random.nextDouble() < settings.get(chance);
  }

  private Position next(Position last, int round, double price, int wanted, boolean mayHoldOut) {
    boolean wantsMore = wanted > last.bracket();
    if (wantsMore && last.untilRound() == 0 && mayHoldOut) {
      return new Position(last.bracket(), round + settings.get(Setting.HOLD_OUT_ROUNDS), price);
    }
    boolean waits = round < last.untilRound() && SupplyCurve.reaches(last.untilAbove(), price);
    return wantsMore && waits ? last : new Position(wanted, 0, 0);
  }
}
