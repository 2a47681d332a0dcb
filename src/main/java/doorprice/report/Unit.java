package doorprice.report;

import doorprice.market.PrintedPrice;
import doorprice.support.Keyword;
import doorprice.support.Text;
import org.jspecify.annotations.Nullable;

/** How a value is rounded and labelled for people. CSV and JSON keep every digit. */
public enum Unit {
  PLAIN,
  /** Nested data, which only JSON can hold. */
  OBJECT,
  WHOLE,
  /** A mean of counts. */
  COUNT,
  TONS,
  DOLLARS,
  THOUSAND_DOLLARS,
  /** Dollars and cents, for a ton. */
  PRICE,
  /** A price to post, or from which a supplier offers. */
  POSTED_PRICE,
  /** A quality, such as heat, whose unit is in the heading. */
  DECIMAL,
  /** A gap between costs. */
  PERCENT,
  /** A part of a whole, in percent. */
  SHARE,
  PROBABILITY;

  /**
   * A number or an {@link Estimate} with its unit, a dash for null, and any other value as it is.
   */
  public String show(@Nullable Object value) {
    if (value instanceof Estimate mean) {
      Double margin = mean.margin();
      if (margin == null) {
        return show(mean.mean());
      }
      return this == PERCENT || this == SHARE
          ? digits(mean.mean()) + " \u00b1 " + show(margin)
          : show(mean.mean()) + " \u00b1 " + digits(margin);
    } else if (value instanceof Number number) {
      return switch (this) {
        case PLAIN, OBJECT -> number.toString();
        case DOLLARS -> Text.dollars(number.doubleValue());
        case PRICE -> Text.price(number.doubleValue());
        case POSTED_PRICE -> PrintedPrice.of(number.doubleValue());
        case PERCENT, SHARE -> digits(number.doubleValue()) + " %";
        default -> digits(number.doubleValue());
      };
    } else if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    return value == null ? "-" : value instanceof Keyword word ? word.word() : value.toString();
  }

  private String digits(double value) {
    int places =
        switch (this) {
          case PLAIN, OBJECT, WHOLE, TONS, DOLLARS, THOUSAND_DOLLARS -> 0;
          case COUNT -> 1;
          case PRICE, POSTED_PRICE, DECIMAL, SHARE -> 2;
          case PERCENT, PROBABILITY -> 3;
        };
    String digits =
        Text.format("%,." + places + "f", this == THOUSAND_DOLLARS ? value / 1000 : value);
    return digits.startsWith("-") && digits.matches("-[0.]+") ? digits.substring(1) : digits;
  }
}
