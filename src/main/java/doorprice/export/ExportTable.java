package doorprice.export;

import com.fasterxml.jackson.annotation.JsonProperty;
import doorprice.columns.UsedFeatures;
import doorprice.report.Column;
import java.util.List;

/**
 * A table of an export.
 *
 * @param key the columns that tell its rows apart
 */
record ExportTable<T>(String name, String meaning, List<String> key, List<Column<T>> columns) {
  ExportTable<T> withColumnsFor(UsedFeatures used) {
    return new ExportTable<>(name, meaning, key, used.needed(columns));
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
