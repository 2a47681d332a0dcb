package doorprice.study.report;

import doorprice.scenario.Setting;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Settings as cells of a table, with numbers as numbers. */
public final class SettingValues {
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d\\d?)?");

  // A ring's one edge and a supplier's id are names, however they look.
  private static final Set<String> NAMES =
      Set.of(Setting.ZONES.key(), Setting.NAMED_FOLLOWERS.key());

  private SettingValues() {}

  public static boolean isNumber(String key, String value) {
    return !NAMES.contains(key) && NUMBER.matcher(value).matches();
  }

  public static Object cell(String key, String value) {
    return isNumber(key, value) ? new BigDecimal(new BigDecimal(value).toPlainString()) : value;
  }

  static Map<String, Object> cells(Map<String, String> settings) {
    var cells = new LinkedHashMap<String, Object>();
    // The column "seed" holds the game's own.
    settings.forEach(
        (key, value) -> cells.put(key.equals("seed") ? "scenario_seed" : key, cell(key, value)));
    return cells;
  }
}
