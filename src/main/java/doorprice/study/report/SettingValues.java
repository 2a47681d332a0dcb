package doorprice.study.report;

import doorprice.scenario.Setting;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Settings as cells of a table, with numbers as numbers. */
final class SettingValues {
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d\\d?)?");

  private SettingValues() {}

  /** A ring's one edge, as in {@code pricing.zones = 80}, names a rule and measures nothing. */
  static boolean isNumber(String key, String value) {
    return !key.equals(Setting.ZONES.key()) && NUMBER.matcher(value).matches();
  }

  static Map<String, Object> cells(Map<String, String> settings) {
    var cells = new LinkedHashMap<String, Object>();
    // The column "seed" holds the game's own.
    settings.forEach(
        (key, value) ->
            cells.put(
                key.equals("seed") ? "scenario_seed" : key,
                isNumber(key, value)
                    ? new BigDecimal(new BigDecimal(value).toPlainString())
                    : value));
    return cells;
  }
}
