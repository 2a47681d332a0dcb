package doorprice.game;

import doorprice.journal.Agents;
import doorprice.market.Catalog;
import doorprice.policy.Move;
import doorprice.policy.Negotiation;
import doorprice.support.RunFailedException;
import doorprice.support.Text;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks prices that come from outside: from a policy or from the command line. */
public final class DoorPrices {

  private DoorPrices() {}

  /**
   * The prices of a policy's move. A move that is not valid ends the game, in the policy's name.
   */
  public static double[] postedBy(@Nullable Move move, Catalog catalog, int round) {
    if (!(move instanceof Move.Post post) || post.prices() == null) {
      throw new RunFailedException(Agents.POLICY, "returned null in round " + round);
    }
    try {
      return of(catalog, post.prices());
    } catch (IllegalArgumentException e) {
      throw new RunFailedException(
          Agents.POLICY, "posted, in round " + round + ", " + e.getMessage());
    }
  }

  /**
   * The prices by feedstock, with 0 for one that is not named.
   *
   * @throws IllegalArgumentException with a phrase that says what was posted and why it is wrong
   */
  public static double[] of(Catalog catalog, Map<String, Double> named) {
    List<String> names = catalog.feedstockNames();
    double[] prices = new double[names.size()];
    named.forEach(
        (name, price) -> {
          int feedstock = name == null ? -1 : names.indexOf(name);
          if (feedstock < 0) {
            String nearest = Text.nearest(String.valueOf(name), names).orElse("");
            throw new IllegalArgumentException(
                "a price for '"
                    + name
                    + "', which is not a feedstock; did you mean '"
                    + nearest
                    + "'?");
          }
          if (price == null || !(price >= 0 && price <= Negotiation.MAX_PRICE)) {
            String fault = price != null && price < 0 ? "a negative price, " : "the price ";
            throw new IllegalArgumentException(
                fault + price + " for " + name + "; a price is a number from 0 to 1e15");
          }
          prices[feedstock] = price + 0.0;
        });
    return prices;
  }
}
