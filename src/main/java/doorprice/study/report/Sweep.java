package doorprice.study.report;

import doorprice.columns.GameFigures;
import doorprice.columns.UsedFeatures;
import doorprice.journal.Summary;
import doorprice.report.Column;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.study.StudyResults;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A sweep's results, averaged over the replications of each combination of values. */
record Sweep(List<Cell> cells) {
  /** One combination of values. */
  record Cell(Map<String, String> settings, Games games) {
    /** Its other settings, as in "risk.samples = 50, seed = 2". */
    String describeWithout(String key) {
      return settings.entrySet().stream()
          .filter(setting -> !setting.getKey().equals(key))
          .map(setting -> setting.getKey() + " = " + setting.getValue())
          .collect(Collectors.joining(", "));
    }
  }

  /** A cell for each of the plan's variants. */
  static Sweep of(StudyResults results) {
    var variants = results.plan().variants();
    return new Sweep(
        IntStream.range(0, variants.size())
            .mapToObj(i -> new Cell(variants.get(i).settings(), Games.of(results, List.of(i))))
            .toList());
  }

  /** The varied settings, in the order given. */
  List<String> keys() {
    return List.copyOf(cells.get(0).settings().keySet());
  }

  /** A setting's values, in the order given. */
  List<String> valuesOf(String key) {
    return cells.stream().map(cell -> cell.settings().get(key)).distinct().toList();
  }

  /** A row for each cell. */
  Table<Cell> means(UsedFeatures used) {
    Table<Cell> table =
        Table.of(cells)
            .columnPerKey("", Unit.PLAIN, cell -> SettingValues.cells(cell.settings))
            .columns(Column.allWithin(Games.COUNTS, Cell::games));
    for (Column<Summary> measure : GameFigures.averaged(used)) {
      table = table.mean(measure.name(), cell -> cell.games.mean(measure));
    }
    return table.columns(Column.allWithin(Games.EVIDENCE, Cell::games));
  }
}
