package doorprice.study.analysis;

import doorprice.study.Outcome.Status;
import doorprice.study.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A sweep's results, averaged over the replications of each combination of values. */
public record Sweep(Results results, List<Cell> cells) {
  /** One combination of values. */
  public record Cell(Map<String, String> settings, Games games) {}

  /** A cell for each of the plan's variants. */
  public static Sweep of(Results results) {
    var variants = results.plan().variants();
    return new Sweep(
        results,
        IntStream.range(0, variants.size())
            .mapToObj(i -> new Cell(variants.get(i).settings(), Games.of(results, i)))
            .toList());
  }

  /** The varied settings, in the order given. */
  public List<String> keys() {
    return List.copyOf(cells.get(0).settings().keySet());
  }

  /** A setting's values, in the order given. */
  public List<String> valuesOf(String key) {
    return cells.stream().map(cell -> cell.settings().get(key)).distinct().toList();
  }

  /** A row for each cell. */
  public List<Row> means() {
    var rows = new ArrayList<Row>();
    for (Cell cell : cells) {
      Games games = cell.games();
      Row row =
          new Row()
              .putSettings(cell.settings())
              .put("games", games.outcomes().size())
              .put("agreed", games.count(Status.AGREED))
              .put("failed", games.count(Status.POLICY_FAILED));
      for (Measure measure : Measure.values()) {
        row.putMean(measure.key(), games.mean(measure));
      }
      rows.add(row);
    }
    return rows;
  }
}
