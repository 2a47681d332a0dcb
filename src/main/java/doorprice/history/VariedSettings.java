package doorprice.history;

import doorprice.columns.GameFacts;
import doorprice.report.Column;
import doorprice.report.Unit;
import doorprice.scenario.Setting;
import doorprice.study.StudyPlan;
import doorprice.study.report.SettingValues;
import java.util.ArrayList;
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
      variant
          .settings()
          .forEach(
              (key, value) ->
                  numericByKey.merge(key, SettingValues.isNumber(key, value), Boolean::logicalAnd));
    }
    numericByKey.keySet().removeAll(PLAYERS);
  }

  List<Column<GameFacts>> fields() {
    var fields = new ArrayList<Column<GameFacts>>();
    numericByKey.forEach(
        (key, numeric) ->
            fields.add(
                new Column<>(
                    columnOf(key),
                    columnOf(key),
                    Unit.PLAIN,
                    numeric ? Column.Type.NUMBER : Column.Type.STRING,
                    "the setting " + key + ", which the sweep varied",
                    game -> game.varied().get(key))));
    return fields;
  }

  /** By key. */
  Map<String, Object> of(StudyPlan.Variant variant) {
    var cells = new HashMap<String, Object>(variant.settings());
    variant
        .settings()
        .forEach(
            (key, value) -> {
              if (numericByKey.getOrDefault(key, false)) {
                cells.put(key, SettingValues.cell(key, value));
              }
            });
    return cells;
  }

  // A game has columns of these names already.
  private static String columnOf(String key) {
    return key.contains(".") ? key : "scenario_" + key;
  }
}
