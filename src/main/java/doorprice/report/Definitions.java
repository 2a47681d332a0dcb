package doorprice.report;

import java.util.Map;
import java.util.TreeMap;

/** How the terminal, the reports and the page explain the terms that a newcomer meets first. */
public final class Definitions {
  public static final String EQUILIBRIUM =
      "The equilibrium is the outcome at the prices that cost the refinery least.";
  public static final String SHEET =
      "The sheet is the cheapest list of prices in whole cents, ready to post.";
  public static final String CENTRAL_PLAN =
      "The central plan is what one owner of all supply would buy.";
  public static final String REGRET = "Regret is how much more a deal costs than the equilibrium.";
  public static final String DECENTRALIZATION =
      "The cost of decentralization is how much more the equilibrium costs than the central plan.";
  public static final String YARDSTICKS =
      "Foresight posts each season's equilibrium. The best fixed prices are the one list that costs least over these seasons, in hindsight. The normal year's prices are the equilibrium of a harvest of 1.";
  public static final String COMPETITION =
      "A buyer's cost of competition is its cost over its equilibrium with no rivals. Its gain from deviating is its cost over its best reply to the others' final holds: if that is 0, it cannot do better alone.";
  public static final String NETBACK =
      "A netback is the price less what the supplier pays to deliver.";
  public static final String LADDER =
      "The ladder is the paper's policy. It steps each price up through the suppliers' break-even prices.";

  private Definitions() {}

  /** Those that the page shows, in a fixed order. */
  public static Map<String, String> byName() {
    return new TreeMap<>(
        Map.of(
            "equilibrium",
            EQUILIBRIUM,
            "central",
            CENTRAL_PLAN,
            "regret",
            REGRET,
            "ladder",
            LADDER,
            "yardsticks",
            YARDSTICKS,
            "competition",
            COMPETITION,
            "netback",
            NETBACK));
  }
}
