package doorprice.replay;

import doorprice.support.Keyword;

/** Why a supplier offered what it did. */
public enum OfferReason implements Keyword {
  BELOW_BREAK_EVEN(
      "It offers nothing: it breaks even at {break_even} ({farmgate} at the farm gate, {haulage})."),
  SMALLER_BRACKET_PAYS_MORE(
      "It offers {offered}, which would earn {profit} if all sold; {larger} would earn only {larger_profit}. From {more_at} {who} would offer {more}."),
  LARGER_BRACKET_LOSES(
      "It offers {offered}; any more would not break even. From {more_at} {who} would offer {more}."),
  OFFERED_ALL("It offers all its {offered}."),
  RIVAL_HOLDS("It offers {offered}, as the rest of what would pay it is held."),
  ABSENT(withholding("is absent")),
  LATE(withholding("answers after the deadline")),
  LEFT(withholding("has left the market")),
  MIN_MARGIN(withholding("wants a higher margin")),
  HOLDING_OUT(withholding("is holding out for a rise")),
  STRATEGY("Its strategy withholds {withheld}: it offers {offered}, where {best} would pay best."),
  STRATEGY_OFFERS_MORE("Its strategy offers {offered}, where {best} would pay best."),
  FINAL("The season is over, so it offers the {offered} that the buyer holds."),
  UNKNOWN(withholding("gives a reason that this release does not know"));

  private final String template;

  OfferReason(String template) {
    this.template = template;
  }

  private static String withholding(String cause) {
    return "It " + cause + ", so it offers {offered}, where {best} would pay best.";
  }

  /** The reason in words, with the names of figures in braces. */
  public String template() {
    return template;
  }

  /** Whether the supplier's offer is not the one that its supply curve alone would explain. */
  public boolean deviates() {
    return compareTo(ABSENT) >= 0;
  }
}
