package doorprice.export;

import com.fasterxml.jackson.annotation.JsonProperty;
import doorprice.columns.GameColumns;
import doorprice.columns.GameFacts;
import doorprice.columns.UsedFeatures;
import doorprice.report.Column;
import java.util.List;
import java.util.function.Function;

/**
 * A table of an export.
 *
 * @param key the columns that tell its rows apart; like all its columns, they begin with the game
 */
record ExportTable<T>(
    String name,
    String meaning,
    Function<T, GameFacts> game,
    List<String> key,
    List<Column<T>> columns) {
  ExportTable<T> withColumnsFor(UsedFeatures used) {
    List<Column<GameFacts>> keys = used.keysWithinGame();
    return new ExportTable<>(
        name,
        meaning + (keys.isEmpty() ? "" : ", season by season"),
        game,
        GameColumns.afterGame(key, keys.stream().map(Column::name).toList()),
        GameColumns.afterGame(
            used.needed(columns),
            keys.stream().map(one -> one.<T>readBy(row -> one.of(game.apply(row)))).toList()));
  }

  String file() {
    return name + ".csv";
  }

  /** As a resource of a Frictionless data package. */
  Object describe() {
    record Field(String name, Column.Type type, String description) {}
    record Schema(
        List<Field> fields,
        @JsonProperty("primaryKey") List<String> key,
        @JsonProperty("missingValues") List<String> missing) {}
    record Resource(String name, String path, String description, String encoding, Schema schema) {}
    List<Field> fields =
        columns.stream().map(one -> new Field(one.name(), one.type(), one.meaning())).toList();
    return new Resource(name, file(), meaning, "utf-8", new Schema(fields, key, List.of("")));
  }
}
