package doorprice.game;

import doorprice.market.Catalog;
import doorprice.strategy.Reply;
import doorprice.strategy.Withholding;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * The replies that reach the refinery while one round is open. The round closes at its last reply,
 * or at the deadline if one is missing. A reply to an earlier round is late, and does not count.
 */
public final class RoundReplies {
  private final Catalog catalog;
  private final SimulatedClock.Postings postings;
  private final List<Reply> sent;
  private final BitSet counted = new BitSet();
  private final List<RoundOffers.Received> received = new ArrayList<>();
  private int missing;

  /** {@code sent} has each supplier's reply, so that the log can tell the late from the absent. */
  public RoundReplies(Catalog catalog, SimulatedClock.Postings postings, List<Reply> sent) {
    this.catalog = catalog;
    this.postings = postings;
    this.sent = sent;
    missing = sent.size();
  }

  /** Takes a reply as it arrives, and returns whether it was the last that the round waited for. */
  public boolean completedBy(SimulatedClock.Arrival arrival, double hours) {
    received.add(new RoundOffers.Received(arrival, hours));
    if (arrival.round() == postings.round()) {
      counted.set(arrival.supplier());
      missing--;
    }
    return missing == 0;
  }

  /** The offers that count, if the round closes at this time. */
  public RoundOffers close(double hours) {
    double[] tons = new double[catalog.lines().size()];
    var reasons = new Withholding[tons.length];
    var away = new LinkedHashMap<String, String>();
    for (int supplier = 0, first = 0; supplier < sent.size(); supplier++) {
      Reply reply = sent.get(supplier);
      int lines = reply.tons().length;
      String id = catalog.suppliers().get(supplier).id();
      if (!counted.get(supplier)) {
        Withholding why = reply.isSent() ? Withholding.LATE : Withholding.ABSENT;
        reply = Reply.nothing(lines, why, reply.delayHours());
        away.put(id, why.word());
      } else if (lines > 0 && reply.reasons()[0] == Withholding.LEFT) {
        away.put(id, Withholding.LEFT.word());
      }
      System.arraycopy(reply.tons(), 0, tons, first, lines);
      System.arraycopy(reply.reasons(), 0, reasons, first, lines);
      first += lines;
    }
    return new RoundOffers(
        postings.round(), postings.prices(), tons, reasons, hours, counted, away, received);
  }
}
