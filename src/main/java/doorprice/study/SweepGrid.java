package doorprice.study;

import doorprice.plugin.PluginKind;
import doorprice.plugin.PluginList;
import doorprice.scenario.Setting;
import doorprice.support.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The combinations of values that a sweep's --vary options ask for. */
public final class SweepGrid {
  private SweepGrid() {}

  /** Every combination, the last option's values changing fastest. */
  public static List<Map<String, String>> of(
      List<String> options, Set<String> fixed, int replications) {
    var valuesByKey = new LinkedHashMap<String, List<String>>();
    double size = 1;
    for (String option : options) {
      int equals = option.indexOf('=');
      if (equals <= 0) {
        throw fault(option, "write KEY=A,B,C, as in --vary risk.samples=50,125,250");
      }
      String key = option.substring(0, equals).strip();
      List<String> values = split(key, option.substring(equals + 1));
      if (values.contains("")) {
        throw fault(option, "a value is empty");
      }
      if (Set.copyOf(values).size() < values.size()) {
        throw fault(option, "a value is repeated; commas separate values, so write 1000 for 1,000");
      }
      if (fixed.contains(key) || valuesByKey.put(key, values) != null) {
        throw fault(option, key + " is also given by another option; give it once");
      }
      size *= values.size();
    }
    Study.requireRoom(size, replications);
    List<Map<String, String>> cells = List.of(Map.of());
    for (Map.Entry<String, List<String>> varied : valuesByKey.entrySet()) {
      cells = extend(cells, varied.getKey(), varied.getValue());
    }
    return cells;
  }

  private static List<String> split(String key, String list) {
    if (key.equals(Setting.POLICY.key())) {
      return PluginList.split(PluginKind.POLICY, list);
    }
    return key.equals(Setting.STRATEGY.key())
        ? PluginList.split(PluginKind.STRATEGY, list)
        : Arrays.stream(list.split(",", -1)).map(String::strip).toList();
  }

  private static List<Map<String, String>> extend(
      List<Map<String, String>> cells, String key, List<String> values) {
    var extended = new ArrayList<Map<String, String>>();
    for (Map<String, String> cell : cells) {
      for (String value : values) {
        var next = new LinkedHashMap<>(cell);
        next.put(key, value);
        extended.add(next);
      }
    }
    return extended;
  }

  private static BadInputException fault(String option, String problem) {
    return new BadInputException("--vary '" + option + "': " + problem);
  }
}
