package doorprice.logs;

import doorprice.columns.Field;
import doorprice.columns.GameFacts;
import doorprice.columns.GameFields;
import doorprice.history.GameSource;
import doorprice.report.Answer;
import doorprice.report.Table;
import doorprice.report.Unit;
import java.util.Map;
import java.util.Set;

/** A study at a glance: a row for each game, from the stored results alone. */
final class GameList {
  private static final Set<String> HIDDEN_LABELS = Set.of("seed");
  private static final Map<String, Unit> SHOWN_RESULTS =
      Map.of(
          "rounds", Unit.WHOLE,
          "cost", Unit.DOLLARS,
          "supplier_profit", Unit.DOLLARS,
          "regret_percent", Unit.PERCENT);

  private GameList() {}

  static void answer(GameSource study, Answer answer) {
    Table<GameFacts> table = Table.empty();
    for (Field<GameFacts> label : GameFields.labels(study.varied())) {
      String heading = HIDDEN_LABELS.contains(label.name()) ? null : label.name();
      table = table.column(label.name(), heading, Unit.PLAIN, label.cell());
    }
    for (Field<GameFacts> result : GameFields.RESULTS) {
      Unit unit = SHOWN_RESULTS.get(result.name());
      table =
          unit == null
              ? table.data(result.name(), result.cell())
              : table.column(result.name(), unit, result.cell());
    }
    study.games().forEach(answer.table(table));
  }
}
