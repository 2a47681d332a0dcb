package doorprice.logs;

import doorprice.scenario.Setting;
import doorprice.study.StudyPlan;
import java.math.BigDecimal;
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

  // A ring's one edge and a supplier's id are names, however they look.
  private static final Set<String> NAMES =
      Set.of(Setting.ZONES.key(), Setting.NAMED_FOLLOWERS.key(), Setting.NOTE.key());

  private final Map<String, Boolean> numericByKey = new LinkedHashMap<>();

  VariedSettings(StudyPlan plan) {
    for (StudyPlan.Variant variant : plan.variants()) {
      variant
          .settings()
          .forEach(
              (key, value) ->
                  numericByKey.merge(
                      key,
                      !NAMES.contains(key) && Condition.number(value).isPresent(),
                      Boolean::logicalAnd));
    }
    numericByKey.keySet().removeAll(PLAYERS);
  }

  List<Field<GameFacts>> fields() {
    var fields = new ArrayList<Field<GameFacts>>();
    numericByKey.forEach(
        (key, numeric) ->
            fields.add(
                new Field<>(
                    columnOf(key),
                    numeric ? Field.Type.NUMBER : Field.Type.STRING,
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
                cells.put(key, new BigDecimal(new BigDecimal(value).toPlainString()));
              }
            });
    return cells;
  }

  // A game has columns of these names already.
  private static String columnOf(String key) {
    return key.contains(".") ? key : "scenario_" + key;
  }
}
