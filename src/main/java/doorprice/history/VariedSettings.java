package doorprice.history;

import doorprice.columns.GameFacts;
import doorprice.report.Column;
import doorprice.scenario.Setting;
import doorprice.study.StudyPlan;
import doorprice.study.report.SettingValues;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The settings that a sweep varied, as columns. One holds numbers only if all its values are. */
final class VariedSettings {
  // These have columns of their own, with the names that reports use.
  private static final Set<String> PLAYERS = Set.of(Setting.POLICY.key(), Setting.STRATEGY.key());

  private final Map<String, Boolean> numericByKey = new LinkedHashMap<>();

  VariedSettings(StudyPlan plan) {
    for (StudyPlan.Variant variant : plan.variants()) {
      for (Map.Entry<String, String> setting : variant.settings().entrySet()) {
        boolean numeric = SettingValues.isNumber(setting.getKey(), setting.getValue());
        numericByKey.merge(setting.getKey(), numeric, Boolean::logicalAnd);
      }
    }
    numericByKey.keySet().removeAll(PLAYERS);
  }

  List<Column<GameFacts>> fields() {
    return numericByKey.keySet().stream().map(this::column).toList();
  }

  private Column<GameFacts> column(String key) {
    // A game has columns of the undotted names already.
    String name = key.contains(".") ? key : "scenario_" + key;
    String meaning = "the setting " + key + ", which the sweep varied";
    return isNumeric(key)
        ? Column.number(name, meaning, game -> game.varied().get(key))
        : Column.text(name, meaning, game -> game.varied().get(key));
  }

  /** By key. */
  Map<String, Object> of(StudyPlan.Variant variant) {
    var cells = new HashMap<String, Object>(variant.settings());
    cells.replaceAll(
        (key, value) -> isNumeric(key) ? SettingValues.cell(key, value.toString()) : value);
    return cells;
  }

  private boolean isNumeric(String key) {
    return numericByKey.getOrDefault(key, false);
  }
}
