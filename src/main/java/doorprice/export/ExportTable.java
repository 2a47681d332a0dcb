package doorprice.export;

import doorprice.columns.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A table of an export.
 *
 * @param key the columns that tell its rows apart
 */
record ExportTable<T>(String name, String meaning, List<String> key, List<Field<T>> fields) {
  String file() {
    return name + ".csv";
  }

  /** As a resource of a Frictionless data package. */
  Map<String, Object> describe() {
    record Column(String name, Field.Type type, String description) {}
    var schema = new LinkedHashMap<String, Object>();
    schema.put(
        "fields",
        fields.stream()
            .map(field -> new Column(field.name(), field.type(), field.meaning()))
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
