package doorprice.journal;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import doorprice.risk.Limit;
import doorprice.risk.LimitResult;
import doorprice.risk.Remedies;
import doorprice.risk.Shortfall;
import doorprice.support.Added;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One line of events.jsonl. A run reads: run-started; any probes of the refinery; for each round
 * prices-posted, the offers that changed and any late replies, and a purchase; negotiation-ended;
 * any replies that were still on their way; among rivals, the deal's holds and whom they outbid;
 * any probes of the central planner; central-result; equilibrium-result; comparison; run-finished.
 * A run that fails or is interrupted ends with run-stopped instead. Events before the first round
 * have round 0, and those after the last round carry its number.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonPropertyOrder({"round", "agent", "hours"})
@JsonSubTypes({
  @JsonSubTypes.Type(value = Event.RunStarted.class, name = "run-started"),
  @JsonSubTypes.Type(value = Event.Probe.class, name = "probe"),
  @JsonSubTypes.Type(value = Event.PricesPosted.class, name = "prices-posted"),
  @JsonSubTypes.Type(value = Event.OfferChanged.class, name = "offer"),
  @JsonSubTypes.Type(value = Event.LateReply.class, name = "late-reply"),
  @JsonSubTypes.Type(value = Event.Purchase.class, name = "purchase"),
  @JsonSubTypes.Type(value = Event.NegotiationEnded.class, name = "negotiation-ended"),
  @JsonSubTypes.Type(value = Event.Held.class, name = "hold"),
  @JsonSubTypes.Type(value = Event.Outbid.class, name = "outbid"),
  @JsonSubTypes.Type(value = Event.CentralResult.class, name = "central-result"),
  @JsonSubTypes.Type(value = Event.EquilibriumResult.class, name = "equilibrium-result"),
  @JsonSubTypes.Type(value = Event.Compared.class, name = "comparison"),
  @JsonSubTypes.Type(value = Event.RunFinished.class, name = "run-finished"),
  @JsonSubTypes.Type(value = Event.RunStopped.class, name = "run-stopped")
})
public sealed interface Event {
  /** The version of the run format that this release writes. */
  int FORMAT = 1;

  int round();

  String agent();

  /** The simulated time since the first posting. It never falls along a log. */
  double hours();

  /** The first line. It leaves out the scenario's name, so that a copy gives the same bytes. */
  record RunStarted(
      int round,
      String agent,
      @Added(1) double hours,
      int format,
      long seed,
      String policy,
      boolean informed,
      String purchase,
      String riskMethod,
      double energyMmbtu,
      double ashLimitPercent,
      List<String> feedstocks,
      int suppliers,
      int lines)
      implements Event {}

  /** One trial of a penalty search; {@code cost} is null unless both allowed shares were met. */
  record Probe(
      int round,
      String agent,
      @Added(1) double hours,
      int probe,
      double ashPenalty,
      double energyPenalty,
      int ashViolations,
      int energyViolations,
      boolean met,
      @Nullable Double cost)
      implements Event {
    /** The same probe, logged after this round. */
    public Probe inRound(int other) {
      return at(other, hours);
    }

    /** The same probe, logged after this round and at this time. */
    public Probe at(int otherRound, double otherHours) {
      return new Probe(
          otherRound,
          agent,
          otherHours,
          probe,
          ashPenalty,
          energyPenalty,
          ashViolations,
          energyViolations,
          met,
          cost);
    }
  }

  /**
   * Prices by price key, which with no zones is the feedstock.
   *
   * @param reason why they moved, in the policy's words, if it said
   */
  record PricesPosted(
      int round,
      String agent,
      @Added(1) double hours,
      Map<String, Double> prices,
      @Added(2) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String reason)
      implements Event {}

  /**
   * A line's offer, logged when its tons or reason change, and standing until the next one.
   *
   * @param hours when the reply arrived; the deadline if none did
   * @param bracket the smallest that holds the tons, and any that rivals hold, from 1; 0 for no
   *     offer
   * @param profit if all of it is bought at this door price
   * @param reason only when the offer is not the most profitable bracket: absent, late, left,
   *     min-margin, holding-out, strategy or final
   */
  record OfferChanged(
      int round,
      String agent,
      @Added(1) double hours,
      String supplier,
      String feedstock,
      double doorPrice,
      int bracket,
      double tons,
      double marginPerTon,
      double profit,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String reason)
      implements OfLine {}

  /**
   * A reply that arrived after its round had closed, and does not count.
   *
   * @param round the one in progress when it arrived, or the last
   * @param answers the round whose prices it answers
   * @param tons that it offered, of all feedstocks together
   */
  record LateReply(int round, String agent, double hours, int answers, double tons)
      implements Event {}

  /**
   * The refinery's answer to a round's offers.
   *
   * @param status feasible or short
   * @param best whether this is the best round so far
   * @param cost prices, handling and freight of what was bought, and any remedies, in a short round
   *     too
   * @param objective the cost with penalties
   * @param hours the simulated clock at the end of the round
   * @param declined the offers not bought in full
   * @param obstacle energy or the property of a limit in a short round; null in a feasible one, and
   *     in a log that does not record it
   * @param shortfall null whenever the obstacle is
   * @param missing by supplier, why it has no part in the round: absent, late or left; null if
   *     suppliers do not push back, and in a log that does not record it
   * @param limits ash first; the quality and the shadow prices repeat its figures
   */
  record Purchase(
      int round,
      String agent,
      String status,
      boolean best,
      double cost,
      double objective,
      double tons,
      double hours,
      Map<String, Double> offeredTons,
      Map<String, Double> boughtTons,
      Quality quality,
      ShadowPrices shadowPrices,
      List<Lot> purchases,
      List<Declined> declined,
      @Added(1) @Nullable String obstacle,
      @Added(1) @Nullable Shortfall shortfall,
      @Added(2) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Map<String, String> missing,
      @Added(3) List<LimitResult> limits,
      @Added(3) @Nullable Double backupMmbtu,
      @Added(3) @Nullable Double cleanedPercentTons)
      implements Event, Remedies.Use {
    public Purchase {
      // Older logs know of no limit but ash.
      if ((limits == null || limits.isEmpty()) && quality != null && shadowPrices != null) {
        limits =
            List.of(
                new LimitResult(
                    "ash",
                    Limit.Side.MAX,
                    quality.ashPercent,
                    quality.ashExcessPercent,
                    quality.ashViolations,
                    shadowPrices.ash));
      }
    }

    public boolean feasible() {
      return status.equals(RoundStatus.FEASIBLE.word());
    }
  }

  /**
   * A blend against the requirements, in the worst sample that must hold (with the exact risk
   * method: at the asked risk, and a violation count is 0 or 1). A shortfall is 0 when met.
   */
  record Quality(
      double ashPercent,
      double ashExcessPercent,
      int ashViolations,
      double energyMmbtu,
      double energyShortfallMmbtu,
      int energyViolations) {}

  /** In dollars per percent-ton of ash, and per MMBtu. */
  record ShadowPrices(double ash, double energy) {}

  /**
   * Tons that were offered and not bought. A ton is worth buying while its cost to the refinery
   * plus the limits' charges is at most its energy value. A charge is negative for a line that
   * helps with that limit.
   *
   * @param otherChargesPerTon by property, the charges for other limits than ash, unless they are 0
   */
  record Declined(
      String supplier,
      String feedstock,
      double tons,
      double ashChargePerTon,
      double energyValuePerTon,
      @Added(1) @JsonInclude(JsonInclude.Include.NON_EMPTY)
          Map<String, Double> otherChargesPerTon) {
    public Declined {
      otherChargesPerTon = Objects.requireNonNullElse(otherChargesPerTon, Map.of());
    }

    /** All the limits' charges by property, ash first. */
    public Map<String, Double> chargesPerTon() {
      var charges = new LinkedHashMap<>(Map.of("ash", ashChargePerTon));
      charges.putAll(otherChargesPerTon);
      return charges;
    }
  }

  /** The deal, or null if no round was feasible, and why the rounds stopped. */
  record NegotiationEnded(
      int round, String agent, @Added(1) double hours, String reason, Summary.@Nullable Deal deal)
      implements Event {}

  /** What a supplier says about one of its lines. */
  sealed interface OfLine extends Event {
    String supplier();

    String feedstock();

    double tons();
  }

  /**
   * The buyer of this run now holds tons of a line.
   *
   * @param netback the dollars a ton that the supplier keeps after delivering
   * @param offered all that the line sells at that netback, to whichever buyers
   */
  record Held(
      int round,
      String agent,
      double hours,
      String supplier,
      String feedstock,
      String buyer,
      double netback,
      double tons,
      double offered)
      implements OfLine {}

  /**
   * Another buyer loses tons of its hold to the buyer of this run.
   *
   * @param buyer who loses them, and paid {@code netback}
   * @param kept the tons that it still holds
   */
  record Outbid(
      int round,
      String agent,
      double hours,
      String supplier,
      String feedstock,
      String buyer,
      double netback,
      double tons,
      double kept,
      String by,
      double byNetback)
      implements OfLine {}

  /** The one-owner plan. */
  record CentralResult(int round, String agent, @Added(1) double hours, Summary.Central central)
      implements Event {}

  /** The best prices that could have been posted. */
  record EquilibriumResult(
      int round, String agent, @Added(1) double hours, Summary.Equilibrium equilibrium)
      implements Event {}

  /** The deal against both. */
  record Compared(int round, String agent, @Added(1) double hours, Summary.Comparison comparison)
      implements Event {}

  /** The last line of a whole run; {@code events} counts every line, this one too. */
  record RunFinished(int round, String agent, @Added(1) double hours, String status, long events)
      implements Event {}

  /** The last line of a run that failed or was interrupted. */
  record RunStopped(int round, String agent, @Added(1) double hours, String message)
      implements Event {}
}
