package doorprice.risk;

import doorprice.market.Feedstock;
import doorprice.support.Text;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One chance constraint, as rows {@code sum (slope * quality + offset) x - remedy <= rightSide}.
 *
 * @param index its position in {@link Requirements#all}, which arrays "by requirement" follow
 * @param limit null for the energy
 * @param scale the size of a row's terms, for tolerances and for scaling
 * @param remedyPrice dollars for each unit taken off all its rows; infinite if there is no remedy
 */
public record Requirement(
    int index,
    @Nullable Limit limit,
    VariesBy variesBy,
    double risk,
    double rightSide,
    double scale,
    double remedyPrice) {
  /** The property that is drawn for it. */
  public String property() {
    return limit == null ? Feedstock.HEAT : limit.property();
  }

  /** Its name in certificates. Draws of ash and heat come from streams of these names. */
  public String key() {
    return switch (index) {
      case Requirements.ASH -> "ASH";
      case Requirements.ENERGY -> "ENERGY";
      default -> property() + " " + Text.word(asLimit().side());
    };
  }

  /** For any requirement but the energy. */
  public Limit asLimit() {
    return Objects.requireNonNull(limit);
  }

  public boolean hasRemedy() {
    return Double.isFinite(remedyPrice);
  }

  boolean isOfWetWeight() {
    return limit != null && limit.isOfWetWeight();
  }

  /** Turns draws of the property, in place, into the qualities in which its rows are linear. */
  double[] onDryBasis(double[] draws) {
    if (limit != null && limit.isOfWetWeight()) {
      for (int sample = 0; sample < draws.length; sample++) {
        draws[sample] = limit.onDryBasis(draws[sample]);
      }
    }
    return draws;
  }

  double slope(Feedstock feedstock) {
    return limit == null ? -feedstock.efficiency() : limit.slope();
  }

  double offset() {
    return limit == null ? 0 : limit.offset();
  }
}
