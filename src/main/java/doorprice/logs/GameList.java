package doorprice.logs;

import doorprice.columns.GameColumns;
import doorprice.columns.GameFacts;
import doorprice.history.GameSource;
import doorprice.history.RowSelection;
import doorprice.report.Answer;
import doorprice.report.Column;
import doorprice.report.Table;
import java.util.Set;

/** A study or a campaign at a glance: a row for each game, or for each of its seasons. */
final class GameList {
  private static final Set<String> SHOWN_RESULTS =
      Set.of("rounds", "cost", "supplier_profit", "regret_percent");

  private GameList() {}

  static void answer(GameSource study, RowSelection selection, Answer answer) {
    Table<GameFacts> table = Table.empty();
    for (Column<GameFacts> label : study.labels()) {
      table = table.column(label.shownIf(!label.name().equals("seed")));
    }
    for (Column<GameFacts> result : GameColumns.RESULTS) {
      table =
          table.column(
              result.shown(
                  SHOWN_RESULTS.contains(result.name()) ? result.name() : null, result.unit()));
    }
    study.games().filter(selection::includes).forEach(answer.table(table));
  }
}
