package doorprice.risk;

import doorprice.market.Feedstock;
import doorprice.support.Keyword;
import doorprice.support.Text;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A maximum or a minimum for the blend's mean of a property. A property with both has two limits.
 *
 * @param risk how often it may fail
 */
public record Limit(String property, Side side, double value, double risk, VariesBy variesBy) {
  public static final int SHOWN_DIGITS = 5;

  /** Whether the blend must stay below the value or above it. */
  public enum Side implements Keyword {
    MAX,
    MIN;

    /** 1 if more of the property is the danger, and otherwise -1. */
    public int sign() {
      return this == MAX ? 1 : -1;
    }

    /** How a blend fails, as in "too much ash" or "too little carbohydrate". */
    public String failure(String property) {
      return (this == MAX ? "too much " : "too little ") + property;
    }
  }

  /** A property's value as people read it. Only ash and moisture have a known unit. */
  public static String format(String property, double value) {
    if (property.equals(Feedstock.ASH) || property.equals(Feedstock.MOISTURE)) {
      return Text.format("%.3f %%", value);
    }
    return BigDecimal.valueOf(value)
        .round(new MathContext(SHOWN_DIGITS))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** What a ton with this much of the property adds to the limit's row: positive if it harms. */
  public double excessPerTon(double quality) {
    return slope() * onDryBasis(quality) + offset();
  }

  /** Undoes {@link #excessPerTon}, which gives a blend's mean from its row and its tons. */
  public double qualityAt(double excessPerTon) {
    double above = side.sign() * excessPerTon;
    return isOfWetWeight() ? 100 * (value + above) / (100 + above) : value + above;
  }

  /** A row is linear in this: for moisture the water that comes with 100 dry tons. */
  double onDryBasis(double quality) {
    return isOfWetWeight() ? 100 * quality / (100 - quality) : quality;
  }

  double slope() {
    return side.sign() * (isOfWetWeight() ? 1 - value / 100 : 1);
  }

  double offset() {
    return -side.sign() * value;
  }

  boolean isOfWetWeight() {
    return property.equals(Feedstock.MOISTURE);
  }

  /** Whether a result or a risk with this property and side is for this limit. */
  public boolean matches(String otherProperty, Side otherSide) {
    return property.equals(otherProperty) && side == otherSide;
  }

  /** The same limit at another value. */
  public Limit at(double otherValue) {
    return new Limit(property, side, otherValue, risk, variesBy);
  }
}
