package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.support.Json;
import doorprice.testing.Cases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs and scenarios for the viewer's tests. */
final class Fixtures {
  static final Path SMALL = Cases.own("small");

  private Fixtures() {}

  /** Records a run in {@code out}, as a user would. */
  static Path record(Object scenario, Path out, Object... options) {
    var args = new ArrayList<Object>(List.of("negotiate", scenario, "--json", "--out", out));
    args.addAll(List.of(options));
    Cli result = Cli.run(args.toArray());
    assertThat(result.exit()).as(result.err()).isIn(0, 3);
    return out;
  }

  static JsonNode summary(Path run) {
    try {
      return Json.MAPPER.readTree(run.resolve("summary.json").toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The events of one type, read without the viewer's help. */
  static List<JsonNode> events(Path run, String type) {
    try {
      var events = new ArrayList<JsonNode>();
      String log = Files.readString(run.resolve("events.jsonl"));
      for (String line : log.substring(0, log.lastIndexOf('\n') + 1).lines().toList()) {
        events.add(Json.MAPPER.readTree(line));
      }
      return events.stream().filter(event -> event.path("type").asText().equals(type)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path copy(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    for (Path file : list(from)) {
      Files.copy(file, to.resolve(file.getFileName()));
    }
    return to;
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
