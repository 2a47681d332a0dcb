package doorprice.study.analysis;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Named cells in order: a line of a CSV file, and an object in JSON. */
public final class Row {
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d\\d?)?");

  private final Map<String, @Nullable Object> cells = new LinkedHashMap<>();

  public Row put(String column, @Nullable Object value) {
    cells.put(column, value);
    return this;
  }

  /** A column for each setting, with numbers as numbers. */
  Row putSettings(Map<String, String> settings) {
    settings.forEach(
        (key, value) -> {
          Double number = number(value);
          // The column "seed" holds the game's own.
          put(key.equals("seed") ? "scenario_seed" : key, number == null ? value : plain(value));
        });
    return this;
  }

  /** The columns mean_NAME, NAME_ci_low and NAME_ci_high. */
  Row putMean(String name, @Nullable Estimate estimate) {
    return put("mean_" + name, estimate == null ? null : estimate.mean())
        .putInterval(name, estimate);
  }

  Row putInterval(String name, @Nullable Estimate estimate) {
    return put(name + "_ci_low", estimate == null ? null : estimate.low())
        .put(name + "_ci_high", estimate == null ? null : estimate.high());
  }

  Row putAll(String prefix, Map<String, Double> values) {
    values.forEach((name, value) -> put(prefix + name, value));
    return this;
  }

  @JsonValue
  public Map<String, @Nullable Object> cells() {
    return cells;
  }

  /** A setting's value as a number; null if it is a word. */
  public static @Nullable Double number(String value) {
    return NUMBER.matcher(value).matches() ? Double.valueOf(value) : null;
  }

  private static BigDecimal plain(String number) {
    return new BigDecimal(new BigDecimal(number).toPlainString());
  }
}
