package doorprice.scenario;

import doorprice.scenario.table.InputTableWriter;
import doorprice.scenario.table.Quantity;
import doorprice.support.Text;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads one setting's value from its text. */
final class SettingText {
  private static final int LONGEST_NUMBER = 100;

  private SettingText() {}

  /** Throws {@link IllegalArgumentException} with the problem, in words that follow the text. */
  static Object parse(Setting<?> setting, String text) {
    if (setting.type() == String.class) {
      return setting.key().endsWith(Setting.ZONES.key()) ? ZoneSetting.parse(text).text() : text;
    }
    return setting.type().isEnum() ? choice(setting, text) : number(setting, text);
  }

  private static Object choice(Setting<?> setting, String text) {
    Object[] choices = setting.type().getEnumConstants();
    List<String> words = Arrays.stream(choices).map(one -> Text.word((Enum<?>) one)).toList();
    int index = words.indexOf(text.strip().toLowerCase(Locale.ROOT).replace('_', '-'));
    if (index < 0) {
      throw new IllegalArgumentException("is not a choice; write " + String.join(" or ", words));
    }
    return choices[index];
  }

  private static Object number(Setting<?> setting, String text) {
    BigDecimal number = decimal(text.strip());
    if (number == null) {
      throw new IllegalArgumentException(
          "is not a number; "
              + (setting.max() <= 1
                  ? "write a share, as in 0.2 for 20 %"
                  : "write plain digits, as in 1234.5"));
    }
    double value = number.doubleValue();
    if (setting.equals(Setting.FORMAT) && value > setting.max()) {
      throw new IllegalArgumentException(
          "is newer than this doorprice, which reads format "
              + SettingsBuilder.CURRENT_FORMAT
              + "; upgrade");
    }
    if (value < setting.min() || value > setting.max()) {
      throw new IllegalArgumentException("is out of range; " + rangeAdvice(setting, value));
    }
    if (setting.type() == Double.class) {
      return value + 0.0;
    }
    try {
      long whole = number.longValueExact();
      return setting.type() == Long.class ? (Object) whole : (Object) (int) whole;
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(
          "is not a whole number in range; " + rangeAdvice(setting, 0), e);
    }
  }

  private static @Nullable BigDecimal decimal(String text) {
    try {
      return text.length() > LONGEST_NUMBER ? null : new BigDecimal(text);
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private static String rangeAdvice(Setting<?> setting, double value) {
    String range =
        setting.type() == Long.class
            ? "from " + (long) setting.min() + " to " + (long) setting.max()
            : "from "
                + InputTableWriter.digits(setting.min())
                + " to "
                + (setting.max() == Quantity.MOISTURE.max()
                    ? "under 100"
                    : InputTableWriter.digits(setting.max()));
    if (setting.type() == Double.class && setting.max() <= 1 && value > 1 && value <= 100) {
      double share = BigDecimal.valueOf(value).movePointLeft(2).doubleValue();
      return ("it is a share " + range + ", so write " + InputTableWriter.digits(share))
          + (" for " + InputTableWriter.digits(value) + " %");
    }
    return "write a value " + range;
  }
}
