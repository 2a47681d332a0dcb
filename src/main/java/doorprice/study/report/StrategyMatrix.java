package doorprice.study.report;

import doorprice.columns.GameFigures;
import doorprice.report.Column;
import doorprice.report.Table;
import doorprice.study.PluginId;
import doorprice.study.StudyResults;
import doorprice.study.report.Tournament.Standing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A tournament's policies against the strategies that were listed.
 *
 * @param overall the tournament against all of them
 * @param byStrategy the tournament against each, in the order listed
 * @param cells by policy, then by strategy
 */
record StrategyMatrix(
    Tournament overall, Map<String, Tournament> byStrategy, List<MatrixCell> cells) {
  static StrategyMatrix of(StudyResults results, List<String> strategies) {
    var byStrategy = new LinkedHashMap<String, Tournament>();
    strategies.forEach(
        strategy -> byStrategy.put(strategy, Tournament.against(results, strategy::equals)));
    var cells = new ArrayList<MatrixCell>();
    for (PluginId policy : results.plan().policies()) {
      strategies.forEach(strategy -> cells.add(MatrixCell.of(results, policy.name(), strategy)));
    }
    return new StrategyMatrix(Tournament.against(results, strategies::contains), byStrategy, cells);
  }

  List<String> policies() {
    return cells.stream().map(MatrixCell::policy).distinct().toList();
  }

  List<String> strategies() {
    return List.copyOf(byStrategy.keySet());
  }

  List<MatrixCell> rowOf(String policy) {
    return cells.stream().filter(cell -> cell.policy().equals(policy)).toList();
  }

  /** A cell's games as they are scored against the other policies'. */
  Standing standingOf(MatrixCell cell) {
    return Objects.requireNonNull(byStrategy.get(cell.strategy())).standingOf(cell.policy());
  }

  /** A row for each cell. */
  Table<MatrixCell> table() {
    return Table.of(cells)
        .data("policy", MatrixCell::policy)
        .data("strategy", MatrixCell::strategy)
        .columns(Column.allWithin(Games.COUNTS, MatrixCell::games))
        .mean("regret_percent", cell -> cell.games().regret())
        .data("unproved", cell -> cell.games().unproved())
        .mean("score_percent", cell -> standingOf(cell).score())
        .mean("rounds", cell -> cell.games().mean(GameFigures.ROUNDS))
        .mean("supplier_profit", MatrixCell::supplierProfit)
        .mean("followers_profit", MatrixCell::followersProfit)
        .data("pairs", MatrixCell::pairs)
        .mean("gain", MatrixCell::gain)
        .data("gain_finding", MatrixCell::finding)
        .columns(Column.allWithin(Games.EVIDENCE, MatrixCell::games));
  }
}
