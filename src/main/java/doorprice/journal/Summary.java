package doorprice.journal;

import com.fasterxml.jackson.annotation.JsonInclude;
import doorprice.risk.Limit;
import doorprice.risk.Remedies;
import doorprice.support.Added;
import doorprice.support.MadeBy;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A finished run: summary.json, and what {@code negotiate --json} prints. Statuses are text,
 * because programs are compiled against these records; {@link RunStatus} and {@link SolveStatus}
 * read them.
 *
 * @param status agreed or no-agreement
 * @param run the run's folder, or null if it was not recorded
 * @param note the scenario's own label, such as "reconstructed"; show it wherever results are shown
 * @param informed whether the policy was told the suppliers' costs
 * @param regretPercent null unless the equilibrium was proved; see the comparison's range
 * @param risk the deal's
 * @param strategy null if the scenario names no strategy and no followers
 * @param madeBy null if it was stored by a release before 0.2.0
 * @param bidding null unless the deal holds tons among rivals
 */
public record Summary(
    int format,
    String status,
    @Nullable String run,
    String scenario,
    String note,
    String policy,
    boolean informed,
    long seed,
    int rounds,
    String stopReason,
    @Nullable Deal deal,
    Central central,
    Equilibrium equilibrium,
    @Nullable Double regretPercent,
    Comparison comparison,
    @Nullable Risk risk,
    List<String> warnings,
    @Added(1) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Strategy strategy,
    @Added(2) @Nullable MadeBy madeBy,
    @Added(3) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Bidding bidding) {
  /** The same summary, of a run recorded in this folder. */
  public Summary recordedIn(String folder) {
    return new Summary(
        format,
        status,
        folder,
        scenario,
        note,
        policy,
        informed,
        seed,
        rounds,
        stopReason,
        deal,
        central,
        equilibrium,
        regretPercent,
        comparison,
        risk,
        warnings,
        strategy,
        madeBy,
        bidding);
  }

  /**
   * What a deal did among rivals.
   *
   * @param netback the mean over the tons that the buyer now holds
   * @param outbidTons those that each other buyer lost
   */
  public record Bidding(double netback, Map<String, Double> outbidTons) {}

  /**
   * The suppliers' strategy.
   *
   * @param followers how many suppliers follow it
   * @param followersProfit in the deal; null if there is none
   */
  public record Strategy(String name, int followers, @Nullable Double followersProfit) {}

  /**
   * The best round.
   *
   * @param prices by price key
   * @param cost the refinery's bill: prices less any dock, handling, its share of the freight and
   *     any remedies
   * @param roundsCost what the rounds played cost, when a round has a cost; not part of the bill
   * @param blend tons by feedstock
   */
  public record Deal(
      int round,
      Map<String, Double> prices,
      double cost,
      double roundsCost,
      double tons,
      double supplierProfit,
      Map<String, Double> blend,
      List<Lot> purchases,
      Risk risk,
      @Added(1) @Nullable Double backupMmbtu,
      @Added(1) @Nullable Double cleanedPercentTons)
      implements Remedies.Use {}

  /**
   * The one-owner plan. Figures are null when there is none, and then the note says why.
   *
   * @param status optimal, work-limit, time-limit, precision-limit, infeasible, or estimate when
   *     samples may be violated, so that nothing is proved
   * @param recostedCost the linear model's purchase at all-units prices
   * @param errorGapPercent of that above the linear bound
   * @param bound proved: no plan costs less
   */
  public record Central(
      String status,
      @Nullable Double linearBound,
      @Nullable Double recostedCost,
      @Nullable Double errorGapPercent,
      @Nullable Double bound,
      @Nullable Double cost,
      @Nullable Double tons,
      Map<String, Double> blend,
      List<Lot> purchases,
      @Nullable Risk risk,
      String note,
      @Added(1) @Nullable Double backupMmbtu,
      @Added(1) @Nullable Double cleanedPercentTons)
      implements Remedies.Use {

    public boolean proved() {
      return SolveStatus.of(status) == SolveStatus.OPTIMAL;
    }

    /** No plan. */
    public static Central none(String status, String note) {
      return new Central(
          status, null, null, null, null, null, null, Map.of(), List.of(), null, note, null, null);
    }
  }

  /**
   * The best prices. Figures are null when there are none, and then the note says why.
   *
   * @param status optimal, work-limit, time-limit, precision-limit, infeasible or undefined
   * @param bound proved: no prices cost less
   */
  public record Equilibrium(
      String status,
      @Nullable Double cost,
      @Nullable Double bound,
      Map<String, Double> prices,
      @Nullable Double tons,
      @Nullable Double supplierProfit,
      Map<String, Double> blend,
      List<Lot> purchases,
      @Nullable Risk risk,
      String note,
      @Added(1) @Nullable Double backupMmbtu,
      @Added(1) @Nullable Double cleanedPercentTons)
      implements Remedies.Use {

    public boolean proved() {
      return SolveStatus.of(status) == SolveStatus.OPTIMAL;
    }

    public boolean stoppedEarly() {
      return SolveStatus.of(status).stoppedEarly();
    }

    /**
     * With the central plan's bound, if the search stopped below that. No supplier sells at a loss,
     * so no prices cost less than a single owner would pay.
     */
    public Equilibrium boundedBy(Central central) {
      if (!stoppedEarly() || bound == null || central.bound == null || central.bound <= bound) {
        return this;
      }
      double least = cost == null ? central.bound : Math.min(cost, central.bound);
      return new Equilibrium(
          status,
          cost,
          least,
          prices,
          tons,
          supplierProfit,
          blend,
          purchases,
          risk,
          note,
          backupMmbtu,
          cleanedPercentTons);
    }

    /** No prices, but perhaps a bound. */
    public static Equilibrium none(String status, @Nullable Double bound, String note) {
      return new Equilibrium(
          status, null, bound, Map.of(), null, null, Map.of(), List.of(), null, note, null, null);
    }
  }

  /**
   * The gap between the chains and its two parts, in percent; null where a term is missing. The
   * deal's side includes its rounds' cost.
   *
   * @param gapPercent deal over central plan
   * @param decentralizationPercent equilibrium over central plan
   * @param regretLowPercent deal over the best prices found
   * @param regretHighPercent deal over the proved bound; equal to the low end once proved
   */
  public record Comparison(
      @Nullable Double gapPercent,
      @Nullable Double decentralizationPercent,
      @Nullable Double regretLowPercent,
      @Nullable Double regretHighPercent) {}

  /**
   * The shares of fresh samples that a purchase fails, and their upper confidence limits.
   *
   * @param limits ash first, whose figures also stand alone
   */
  public record Risk(
      double ash,
      double energy,
      double ashUpper,
      double energyUpper,
      boolean passed,
      int samples,
      double confidence,
      @Added(1) List<LimitRisk> limits) {
    public Risk {
      // Older summaries know of no limit but ash.
      if (limits == null || limits.isEmpty()) {
        limits = List.of(new LimitRisk("ash", Limit.Side.MAX, ash, ashUpper));
      }
    }
  }

  /** The share of fresh samples that fail one limit, and its upper confidence limit. */
  public record LimitRisk(String property, Limit.Side side, double risk, double upper) {}
}
