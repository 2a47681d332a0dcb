package doorprice.game;

import doorprice.market.Catalog;
import doorprice.scenario.Setting;
import doorprice.strategy.Posting;
import doorprice.strategy.Reply;
import doorprice.strategy.Withholding;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * Opens and closes rounds on the simulated clock. A round closes at its last reply, or at the
 * deadline if one is missing. A reply that comes after the deadline does not count.
 */
public final class RoundClock {
  private final Catalog catalog;
  private final double deadlineHours;
  private final BitSet late = new BitSet();
  private PostedPrices prices = new PostedPrices(new double[0], Map.of());
  private int round;
  private double hours;

  public RoundClock(Rules rules) {
    catalog = rules.catalog();
    deadlineHours = rules.settings().get(Setting.DEADLINE_HOURS);
  }

  /** Opens the next round, and returns a posting for each supplier. */
  public List<Posting> open(PostedPrices posted) {
    prices = posted;
    round++;
    var postings = new ArrayList<Posting>();
    for (int supplier = 0, first = 0; supplier < catalog.suppliers().size(); supplier++) {
      double[] byLine = new double[catalog.firstLineOf(supplier + 1) - first];
      for (int line = 0; line < byLine.length; line++) {
        byLine[line] = prices.byKey()[catalog.pricing().keyOf(first++)];
      }
      postings.add(new Posting(round, byLine, late.get(supplier)));
    }
    return postings;
  }

  /** Closes the round on a reply from each supplier, in the catalog's order. */
  public RoundOffers close(List<Reply> replies) {
    double[] tons = new double[catalog.lines().size()];
    var reasons = new Withholding[tons.length];
    double longest = 0;
    for (int supplier = 0, first = 0; supplier < replies.size(); supplier++) {
      Reply reply = replies.get(supplier);
      int lines = reply.tons().length;
      longest = Math.max(longest, reply.delayHours());
      late.set(supplier, reply.delayHours() > deadlineHours);
      if (late.get(supplier) && Double.isFinite(reply.delayHours())) {
        reply = Reply.nothing(lines, Withholding.LATE, reply.delayHours());
      }
      System.arraycopy(reply.tons(), 0, tons, first, lines);
      System.arraycopy(reply.reasons(), 0, reasons, first, lines);
      first += lines;
    }
    hours += Math.min(longest, deadlineHours);
    return new RoundOffers(round, prices, tons, reasons, hours);
  }
}
