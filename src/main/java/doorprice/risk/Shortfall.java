package doorprice.risk;

import com.fasterxml.jackson.annotation.JsonInclude;
import doorprice.market.Feedstock;
import doorprice.support.Added;
import doorprice.support.Text;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * How far a short round's offers are from a blend, and what would help. The refinery's own purchase
 * does not show that: when every offer has too much ash it buys nothing, and so looks short of
 * energy.
 *
 * @param remedy more-tons, cleaner-feedstock, or higher-penalties if the offers would do as they
 *     are
 * @param offeredMmbtu the energy of all the offers, whatever their ash, in the worst case that must
 *     hold
 * @param lackingMmbtu what that lacks of the demand, or 0
 * @param leastAshLimitPercent the least limit at which the offers would do, rounded up to 0.001;
 *     null unless ash is the obstacle, and also in a negotiation in which samples may be violated,
 *     and if its LPs could not be solved
 * @param limit the limit that is the obstacle; null if that is energy, or the penalties
 */
public record Shortfall(
    String remedy,
    double offeredMmbtu,
    double lackingMmbtu,
    @Nullable Double leastAshLimitPercent,
    @Added(1) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable MissedLimit limit) {
  private static final String OTHER_FEEDSTOCK = "cleaner-feedstock";
  private static final String HIGHER_PENALTIES = "higher-penalties";

  /**
   * The least short first. Offers that have the energy are nearer a blend than any that lack it,
   * and those that pass more limits are nearer than those that pass fewer.
   */
  public static final Comparator<Shortfall> LEAST_FIRST =
      Comparator.comparingDouble(Shortfall::lackingMmbtu)
          .thenComparing(Shortfall::limit, Comparator.nullsFirst(MissedLimit.LEAST_FIRST));

  /**
   * The first limit, in the order of the list, that makes a round short.
   *
   * @param needed the nearest value at which the offers would meet it and the limits before it;
   *     null if that was not worked out
   */
  public record MissedLimit(String property, Limit.Side side, @Nullable Double needed) {
    private static final Comparator<MissedLimit> LEAST_FIRST =
        Comparator.<MissedLimit, Boolean>comparing(one -> !one.property.equals(Feedstock.ASH))
            .thenComparing(MissedLimit::property)
            .thenComparing(MissedLimit::side)
            .reversed()
            .thenComparingDouble(
                one ->
                    one.needed == null ? Double.POSITIVE_INFINITY : one.side.sign() * one.needed);
  }

  public Shortfall {
    // JSON and the earlier constructor may know of no limit but ash.
    if (limit == null && OTHER_FEEDSTOCK.equals(remedy)) {
      limit = new MissedLimit(Feedstock.ASH, Limit.Side.MAX, leastAshLimitPercent);
    }
  }

  /** Of offers that lack this much energy. */
  public static Shortfall ofEnergy(double offeredMmbtu, double lackingMmbtu) {
    return new Shortfall("more-tons", offeredMmbtu, lackingMmbtu, null, null);
  }

  public static Shortfall ofLimit(double offeredMmbtu, MissedLimit limit) {
    Double leastAsh = limit.property.equals(Feedstock.ASH) ? limit.needed : null;
    return new Shortfall(OTHER_FEEDSTOCK, offeredMmbtu, 0, leastAsh, limit);
  }

  public static Shortfall ofAsh(double offeredMmbtu, @Nullable Double leastAshLimitPercent) {
    return new Shortfall(OTHER_FEEDSTOCK, offeredMmbtu, 0, leastAshLimitPercent, null);
  }

  public static Shortfall ofPenalties(double offeredMmbtu) {
    return new Shortfall(HIGHER_PENALTIES, offeredMmbtu, 0, null, null);
  }

  /** Energy if all the offers together lack it, and otherwise the property of a limit. */
  public String obstacle() {
    return lackingMmbtu > 0 ? "energy" : limit == null ? Feedstock.ASH : limit.property;
  }

  /** The {@link #obstacle}, or null for a round that has no shortfall. */
  public static @Nullable String obstacleOf(@Nullable Shortfall shortfall) {
    return shortfall == null ? null : shortfall.obstacle();
  }

  /** The shortfall in words that follow "the round is". */
  public String describe() {
    if (lackingMmbtu > 0) {
      String lacking = lackingMmbtu < 1 ? "less than 1" : Text.whole(lackingMmbtu);
      return "short of energy: all the offers together lack "
          + lacking
          + " MMBtu, so more tons would help";
    } else if (limit == null) {
      return "short by the refinery's choice: the offers would do, so higher penalties would help";
    }
    boolean max = limit.side == Limit.Side.MAX;
    String why =
        limit.needed == null
            ? "no blend of the offers was found within the limit"
            : "the offers would need a limit of " + Limit.format(limit.property, limit.needed);
    String better =
        limit.property.equals(Feedstock.ASH)
            ? "cleaner feedstock"
            : "feedstock with " + (max ? "less " : "more ") + limit.property;
    return "blocked by " + limit.property + ": " + why + ", so " + better + " would help";
  }
}
