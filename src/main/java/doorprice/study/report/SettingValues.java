package doorprice.study.report;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Settings as cells of a table, with numbers as numbers. */
final class SettingValues {
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d\\d?)?");

  private SettingValues() {}

  static boolean isNumber(String value) {
    return NUMBER.matcher(value).matches();
  }

  static Map<String, Object> cells(Map<String, String> settings) {
    var cells = new LinkedHashMap<String, Object>();
    // The column "seed" holds the game's own.
    settings.forEach(
        (key, value) ->
            cells.put(
                key.equals("seed") ? "scenario_seed" : key,
                isNumber(value) ? new BigDecimal(new BigDecimal(value).toPlainString()) : value));
    return cells;
  }
}
