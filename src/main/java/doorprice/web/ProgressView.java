package doorprice.web;

import doorprice.journal.Summary;
import doorprice.market.Catalog;
import doorprice.support.Keyword;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a run has come, and its rounds after those that the page has. Results are null until they
 * are known, and leave out their lists of purchases.
 *
 * @param shareRead of the log's bytes
 * @param live null unless this server's actors are still playing rounds
 */
record ProgressView(
    State state,
    double shareRead,
    LiveRun.@Nullable Status live,
    List<RoundHistory.Digest> rounds,
    @Nullable String stopReason,
    List<ReplyGroup> repliesAfterEnd,
    @Nullable Deal deal,
    @Nullable Reference central,
    @Nullable Reference equilibrium,
    Summary.@Nullable Comparison comparison,
    List<String> warnings) {

  enum State implements Keyword {
    /** More of the log is ready: ask again at once. */
    READING,
    RUNNING,
    FINISHED,
    STOPPED,
    CUT_OFF
  }

  record Deal(int round, double cost, double roundsCost, double supplierProfit, Summary.Risk risk) {
    static Deal of(Summary.Deal deal) {
      return new Deal(
          deal.round(), deal.cost(), deal.roundsCost(), deal.supplierProfit(), deal.risk());
    }
  }

  /**
   * The central plan or the equilibrium. Prices are empty if there are none or they are secret.
   *
   * @param prices by feedstock; the highest, if there are zones
   * @param lowestPrices as in {@link PriceDigest}
   */
  record Reference(
      String status,
      @Nullable Double cost,
      @Nullable Double bound,
      double[] prices,
      double @Nullable [] lowestPrices,
      double[] keyPrices,
      String note) {
    private static final double[] NONE = {};

    static Reference of(Summary.Central plan) {
      return new Reference(plan.status(), plan.cost(), plan.bound(), NONE, null, NONE, plan.note());
    }

    static Reference of(Summary.Equilibrium best, Catalog catalog, boolean secret) {
      if (secret || best.prices().isEmpty()) {
        return new Reference(
            best.status(), best.cost(), best.bound(), NONE, null, NONE, best.note());
      }
      double[] byKey = PriceDigest.inKeyOrder(catalog.pricing(), best.prices());
      PriceDigest prices = PriceDigest.of(catalog, byKey);
      return new Reference(
          best.status(),
          best.cost(),
          best.bound(),
          prices.highest(),
          prices.lowest(),
          byKey,
          best.note());
    }
  }
}
