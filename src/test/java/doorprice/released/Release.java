package doorprice.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.study.StoredStudy;
import doorprice.support.Json;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/**
 * What a released commit wrote, as src/tools/record-release.sh keeps it. Those files never change:
 * a later release must cope with them as they are.
 */
record Release(Path folder) {
  static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/released"))) {
      return folders.sorted().map(folder -> new Release(folder.toAbsolutePath())).toList();
    }
  }

  static Release of(String commit) {
    return new Release(Path.of("src/test/resources/released", commit).toAbsolutePath());
  }

  List<Path> studies() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(StoredStudy::isStudy).sorted().toList();
    }
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** A copy of one of its folders, for a command that writes there. */
  Path copy(String name, Path parent) throws IOException {
    try (Stream<Path> files = Files.walk(file(name))) {
      for (Path file : files.toList()) {
        Files.copy(file, parent.resolve(folder.relativize(file)));
      }
    }
    return parent.resolve(name);
  }

  /** The values in a file of JSON, or of JSON lines. */
  static List<JsonNode> json(Path file) throws IOException {
    return Json.MAPPER.readerFor(JsonNode.class).<JsonNode>readValues(file.toFile()).readAll();
  }

  /** The rows of a CSV file, with numbers as numbers. */
  static JsonNode csv(Path file) throws IOException {
    var rows = new ArrayList<Map<String, Object>>();
    for (var record :
        CSVFormat.DEFAULT
            .builder()
            .setHeader()
            .get()
            .parse(new StringReader(Files.readString(file)))) {
      var row = new HashMap<String, Object>(record.toMap());
      row.replaceAll(
          (name, cell) ->
              cell.toString().matches("-?[\\d.]+(E-?\\d+)?")
                  ? Double.valueOf(cell.toString())
                  : cell);
      rows.add(row);
    }
    return Json.MAPPER.valueToTree(rows);
  }

  /** Every released field must still have its value, but those named. More fields may be added. */
  static void assertKept(JsonNode released, JsonNode now, String... mayDiffer) {
    assertKept("", released, now, Set.of(mayDiffer));
  }

  private static void assertKept(String path, JsonNode released, JsonNode now, Set<String> free) {
    assertThat(now.getNodeType()).as(path).isEqualTo(released.getNodeType());
    if (released.isObject()) {
      for (Map.Entry<String, JsonNode> field : released.properties()) {
        String name = field.getKey();
        assertThat(now.has(name)).as(path + "/" + name).isTrue();
        if (!free.contains(name)) {
          assertKept(path + "/" + name, field.getValue(), now.get(name), free);
        }
      }
    } else if (released.isArray()) {
      assertThat(now.size()).as(path).isEqualTo(released.size());
      for (int i = 0; i < released.size(); i++) {
        assertKept(path + "/" + i, released.get(i), now.get(i), free);
      }
    } else if (released.isNumber()) {
      double tolerance = 1e-6 * Math.max(1, Math.abs(released.asDouble()));
      assertThat(now.asDouble()).as(path).isCloseTo(released.asDouble(), within(tolerance));
    } else {
      assertThat(now).as(path).isEqualTo(released);
    }
  }
}
