package doorprice.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import doorprice.journal.Summary;
import doorprice.market.PrintedPrice;
import doorprice.risk.Remedies;
import doorprice.scenario.Scenario;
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
    List<Outbid> outbid,
    List<String> warnings) {

  enum State implements Keyword {
    /** More of the log is ready: ask again at once. */
    READING,
    RUNNING,
    FINISHED,
    STOPPED,
    CUT_OFF
  }

  /** Tons of a supplier's feedstock, by their positions, that the deal took from another buyer. */
  record Outbid(
      int supplier, int feedstock, String buyer, double tons, double netback, double byNetback) {}

  record Deal(int round, double cost, double roundsCost, double supplierProfit, Summary.Risk risk) {
    static Deal of(Summary.Deal deal) {
      return new Deal(
          deal.round(), deal.cost(), deal.roundsCost(), deal.supplierProfit(), deal.risk());
    }
  }

  /**
   * The central plan or the equilibrium, with the price of every key. Prices are empty if there are
   * none or they are secret.
   */
  record Reference(
      String status,
      @Nullable Double cost,
      @Nullable Double bound,
      @JsonUnwrapped PriceDigest prices,
      String note,
      @Nullable Double backupMmbtu,
      @Nullable Double cleanedPercentTons)
      implements Remedies.Use {
    private static final PriceDigest NONE =
        new PriceDigest(new double[0], null, new double[0], PrintedPrice.CENTS);

    static Reference of(Summary.Central plan) {
      return new Reference(
          plan.status(),
          plan.cost(),
          plan.bound(),
          NONE,
          plan.note(),
          plan.backupMmbtu(),
          plan.cleanedPercentTons());
    }

    static Reference of(Summary.Equilibrium best, Scenario scenario, boolean secret) {
      PriceDigest shown = NONE;
      if (!secret && !best.prices().isEmpty()) {
        double[] byKey = scenario.market().catalog().pricing().inKeyOrder(best.prices());
        PriceDigest digest = PriceDigest.of(scenario, best.prices());
        shown =
            new PriceDigest(digest.prices(), digest.lowestPrices(), byKey, digest.priceDecimals());
      }
      return new Reference(
          best.status(),
          best.cost(),
          best.bound(),
          shown,
          best.note(),
          best.backupMmbtu(),
          best.cleanedPercentTons());
    }
  }
}
