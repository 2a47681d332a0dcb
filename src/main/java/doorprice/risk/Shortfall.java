package doorprice.risk;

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
 *     null unless the remedy is cleaner feedstock, and also in a negotiation in which samples may
 *     be violated, and if its LPs could not be solved
 */
public record Shortfall(
    String remedy,
    double offeredMmbtu,
    double lackingMmbtu,
    @Nullable Double leastAshLimitPercent) {
  private static final String HIGHER_PENALTIES = "higher-penalties";

  /**
   * The least short first. Offers that have the energy are nearer a blend than any that lack it.
   */
  public static final Comparator<Shortfall> LEAST_FIRST =
      Comparator.comparingDouble(Shortfall::lackingMmbtu)
          .thenComparing(one -> !one.remedy.equals(HIGHER_PENALTIES))
          .thenComparing(
              Shortfall::leastAshLimitPercent,
              Comparator.nullsLast(Comparator.<Double>naturalOrder()));

  /** Of offers that lack this much energy. */
  public static Shortfall ofEnergy(double offeredMmbtu, double lackingMmbtu) {
    return new Shortfall("more-tons", offeredMmbtu, lackingMmbtu, null);
  }

  public static Shortfall ofAsh(double offeredMmbtu, @Nullable Double leastAshLimitPercent) {
    return new Shortfall("cleaner-feedstock", offeredMmbtu, 0, leastAshLimitPercent);
  }

  public static Shortfall ofPenalties(double offeredMmbtu) {
    return new Shortfall(HIGHER_PENALTIES, offeredMmbtu, 0, null);
  }

  /** Energy if all the offers together lack it, and otherwise ash. */
  public String obstacle() {
    return Text.word(lackingMmbtu > 0 ? Requirement.ENERGY : Requirement.ASH);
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
    } else if (remedy.equals(HIGHER_PENALTIES)) {
      return "short by the refinery's choice: the offers would do, so higher penalties would help";
    }
    String why =
        leastAshLimitPercent == null
            ? "no blend of the offers was found within the limit"
            : Text.format("the offers would need a limit of %.3f %%", leastAshLimitPercent);
    return "blocked by ash: " + why + ", so cleaner feedstock would help";
  }
}
