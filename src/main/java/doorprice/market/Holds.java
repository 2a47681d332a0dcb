package doorprice.market;

import java.util.ArrayList;
import java.util.List;

/**
 * The holds on one line.
 *
 * @param all in the order in which the line serves them: the highest netback first, and of equal
 *     ones the earliest
 * @param step the dollars a ton by which a netback must be higher to outbid a hold
 */
public record Holds(List<Hold> all, double step) {
  public static final Holds NONE = new Holds(List.of(), 0);

  /** This share of an offer is a solver's rounding. */
  private static final double ROUNDING = 1e-9;

  public Holds {
    all = List.copyOf(all);
  }

  /** What is left of an offer once these tons are taken from it. */
  public static double leftOf(double offered, double taken) {
    return offered - taken > ROUNDING * offered ? offered - taken : 0;
  }

  public double tons() {
    return all.stream().mapToDouble(Hold::tons).sum();
  }

  public double tonsOf(String buyer) {
    return all.stream().filter(hold -> hold.buyer().equals(buyer)).mapToDouble(Hold::tons).sum();
  }

  public Holds without(String buyer) {
    return new Holds(all.stream().filter(hold -> !hold.buyer().equals(buyer)).toList(), step);
  }

  /** With one more, behind those that pay as much or more. Nobody is cut. */
  public Holds listing(Hold newcomer) {
    var listed = new ArrayList<>(all);
    int place = 0;
    while (place < all.size()
        && SupplyCurve.reaches(all.get(place).netback(), newcomer.netback())) {
      place++;
    }
    listed.add(place, newcomer);
    return new Holds(listed, step);
  }

  /** With one more, once each is cut to what the line offers it, less what those before it keep. */
  public Holds serving(Hold newcomer) {
    var kept = new ArrayList<Hold>();
    double taken = 0;
    for (Hold hold : listing(newcomer).all) {
      double left = leftOf(hold.offered(), taken);
      double tons =
          hold.tons() - left > ROUNDING * hold.offered() || left == 0 ? left : hold.tons();
      if (tons > 0) {
        kept.add(new Hold(hold.buyer(), hold.netback(), tons, hold.offered()));
        taken += tons;
      }
    }
    return new Holds(kept, step);
  }
}
