package doorprice.analysis;

import org.jspecify.annotations.Nullable;

/**
 * A column of an answer.
 *
 * @param name for CSV and JSON
 * @param heading for people; null leaves the column out of their table, to keep it narrow
 */
public record Column(String name, @Nullable String heading, Unit unit) {
  static Column shown(String name, String heading, Unit unit) {
    return new Column(name, heading, unit);
  }

  static Column data(String name) {
    return new Column(name, null, Unit.PLAIN);
  }
}
