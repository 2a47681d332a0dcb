package doorprice.analysis;

import doorprice.support.Text;
import org.jspecify.annotations.Nullable;

/** How a value is rounded for people. CSV and JSON keep every digit. */
public enum Unit {
  PLAIN,
  WHOLE,
  DOLLARS,
  PRICE,
  PERCENT,
  /** Nested data, which only JSON can hold. */
  OBJECT;

  public String show(@Nullable Object value) {
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    if (!(value instanceof Number number)) {
      return value == null ? "-" : value.toString();
    }
    return switch (this) {
      case PLAIN, OBJECT -> number.toString();
      case WHOLE -> Text.whole(number.doubleValue());
      case DOLLARS -> Text.dollars(number.doubleValue());
      case PRICE -> Text.price(number.doubleValue());
      case PERCENT -> Text.percent(number.doubleValue());
    };
  }
}
