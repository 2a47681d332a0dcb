package doorprice.export;

import doorprice.report.Column;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A table of an export.
 *
 * @param key the columns that tell its rows apart
 */
record ExportTable<T>(String name, String meaning, List<String> key, List<Column<T>> columns) {
  String file() {
    return name + ".csv";
  }

  /** As a resource of a Frictionless data package. */
  Map<String, Object> describe() {
    record Field(String name, Column.Type type, String description) {}
    var schema = new LinkedHashMap<String, Object>();
    schema.put(
        "fields",
        columns.stream()
            .map(column -> new Field(column.name(), column.type(), column.meaning()))
            .toList());
    schema.put("primaryKey", key);
    schema.put("missingValues", List.of(""));
    var resource = new LinkedHashMap<String, Object>();
    resource.put("name", name);
    resource.put("path", file());
    resource.put("description", meaning);
    resource.put("encoding", "utf-8");
    resource.put("schema", schema);
    return resource;
  }
}
