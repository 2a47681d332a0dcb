package doorprice.policy;

import doorprice.equilibrium.LevelTable;
import doorprice.market.Catalog;
import doorprice.market.PurchaseMode;
import doorprice.risk.Limit;
import doorprice.risk.Remedies;
import doorprice.risk.VariesBy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** All that the refinery knows so far. Nothing here leads to the suppliers' costs. */
public interface Negotiation {
  /** The highest door price: far above any market, and far below where a bill would overflow. */
  double MAX_PRICE = 1e15;

  /** Who sells what; arrays "by line" follow its lines. */
  Catalog catalog();

  double energyMmbtu();

  double ashLimitPercent();

  /** The limits on the blend: ash first, then the others by name, a maximum before a minimum. */
  default List<Limit> limits() {
    // For a class that was written when ash was the only one; its risk is the default.
    return List.of(new Limit("ash", Limit.Side.MAX, ashLimitPercent(), 0.3, VariesBy.SUPPLIER));
  }

  /** What backup energy and cleaning cost, where they are to be had. */
  default Remedies remedies() {
    return Remedies.NONE;
  }

  PurchaseMode purchase();

  /** False under {@code negotiation.prices = rising}, where lowering a price loses the game. */
  default boolean pricesMayFall() {
    return true;
  }

  /** A seed for the policy's own random choices, so that runs repeat. */
  long seed();

  /** The setting {@code policy.NAME}, if given. */
  Optional<String> parameter(String name);

  /** The setting {@code policy.NAME} as a number, or the fallback. */
  double parameter(String name, double fallback);

  /** All the settings under {@code policy.}, without that prefix. */
  Map<String, String> parameters();

  /** The rounds played, oldest first. */
  List<Round> history();

  /** The cheapest feasible round so far. */
  Optional<Round> best();

  /** The tons that each line offered in a past round (from 1). */
  double[] offersByLine(int round);

  /** What the refinery would do with these offers at these prices. It costs no round. */
  Round whatIf(Map<String, Double> prices, double[] offersByLine);

  /**
   * The best prices if supply were as in this table, to within a relative gap or the scenario's
   * limit on work; empty if none that give a feasible blend were found. It costs no round.
   */
  default Optional<Round> bestPricesIf(LevelTable supply, double gap) {
    return bestPricesIf(supply, gap, Integer.MAX_VALUE);
  }

  /** The same, but settling for the best found in about this many LPs. */
  Optional<Round> bestPricesIf(LevelTable supply, double gap, int lps);

  /** The last round that the scenario will allow, unless a cheaper round comes first. */
  int lastRound();

  /** The season of a campaign, from 1; outside a campaign, 1. */
  default int season() {
    return 1;
  }

  /** Whose prices these are: the refinery's, or those of a rival who reacts. */
  default String buyer() {
    return "refinery";
  }

  /** Which of this buyer's turns in the season this is, from 1; 0 if buyers do not take turns. */
  default int turn() {
    return 0;
  }

  /** How the season before ended; empty in a campaign's first, and outside one. */
  default Optional<PastSeason> lastSeason() {
    return Optional.empty();
  }

  /** The number of the round about to be played, from 1. */
  default int round() {
    return history().size() + 1;
  }

  default List<String> feedstocks() {
    return catalog().feedstockNames();
  }

  /**
   * What may have a price of its own: each feedstock in each zone, or with no zones each feedstock.
   */
  default List<String> priceKeys() {
    return catalog().pricing().keyNames();
  }

  /** The latest round; empty before the first. */
  default Optional<Round> last() {
    List<Round> history = history();
    return history.isEmpty() ? Optional.empty() : Optional.of(history.get(history.size() - 1));
  }

  /** The move that posts this price for each feedstock, in all its zones. */
  default Move post(ToDoubleFunction<String> priceOf) {
    return post(priceOf, null);
  }

  /** The same, with a reason as for {@link Move#post(Map, String)}. */
  default Move post(ToDoubleFunction<String> priceOf, @Nullable String reason) {
    var prices = new LinkedHashMap<String, Double>();
    feedstocks().forEach(feedstock -> prices.put(feedstock, priceOf.applyAsDouble(feedstock)));
    return Move.post(prices, reason);
  }

  /** The move that posts this price for each price key. */
  default Move postByKey(ToDoubleFunction<String> priceOf) {
    return postByKey(priceOf, null);
  }

  /** The same, with a reason as for {@link Move#post(Map, String)}. */
  default Move postByKey(ToDoubleFunction<String> priceOf, @Nullable String reason) {
    return Move.post(
        catalog().pricing().named(priceKeys().stream().mapToDouble(priceOf).toArray()), reason);
  }
}
