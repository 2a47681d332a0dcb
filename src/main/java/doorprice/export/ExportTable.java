package doorprice.export;

import com.fasterxml.jackson.annotation.JsonProperty;
import doorprice.columns.GameColumns;
import doorprice.columns.GameFacts;
import doorprice.columns.UsedFeatures;
import doorprice.report.Column;
import java.util.ArrayList;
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
    List<Column<T>> needed = used.needed(columns);
    if (!used.hasSeasons()) {
      return new ExportTable<>(name, meaning, game, key, needed);
    }
    var keyWithSeason = new ArrayList<>(key);
    keyWithSeason.add(1, GameColumns.SEASON.name());
    return new ExportTable<>(
        name,
        meaning + ", season by season",
        game,
        keyWithSeason,
        GameColumns.withSeason(needed, game));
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
