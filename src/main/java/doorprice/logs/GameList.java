package doorprice.logs;

import doorprice.columns.GameColumns;
import doorprice.columns.GameFacts;
import doorprice.history.GameSource;
import doorprice.report.Answer;
import doorprice.report.Column;
import doorprice.report.Table;
import java.util.Set;

/** A study at a glance: a row for each game, from the stored results alone. */
final class GameList {
  private static final Set<String> SHOWN_RESULTS =
      Set.of("rounds", "cost", "supplier_profit", "regret_percent");

  private GameList() {}

  static void answer(GameSource study, Answer answer) {
    Table<GameFacts> table = Table.empty();
    for (Column<GameFacts> label : Column.join(GameColumns.LABELS, study.varied())) {
      table = table.column(label.shownIf(!label.name().equals("seed")));
    }
    for (Column<GameFacts> result : GameColumns.RESULTS) {
      table =
          table.column(
              result.shown(
                  SHOWN_RESULTS.contains(result.name()) ? result.name() : null, result.unit()));
    }
    study.games().forEach(answer.table(table));
  }
}
