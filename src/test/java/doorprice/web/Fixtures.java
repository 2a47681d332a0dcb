package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.scenario.Scenarios;
import doorprice.support.Json;
import doorprice.testing.Cases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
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

  /**
   * The scenario tiny with a column of zones: Alder and Birch in the first, Cedar in the second.
   */
  static Path tinyWithZones(Path folder, String first, String second) throws IOException {
    Scenarios.copyBundled("tiny", folder);
    Files.write(
        folder.resolve("suppliers.csv"),
        List.of(
            "supplier,name,miles,zone",
            "A,Alder,50," + first,
            "B,Birch,100," + first,
            "C,Cedar,150," + second));
    return folder;
  }

  /**
   * The scenario tiny with a property of which pine has 45 and residue 20. Straw has no tons, and
   * no value.
   */
  static Path tinyWith(String property, Path folder) throws IOException {
    Scenarios.copyBundled("tiny", folder);
    List<String> rows = Files.readAllLines(folder.resolve("feedstocks.csv"));
    Files.write(
        folder.resolve("feedstocks.csv"),
        List.of(
            rows.get(0) + "," + property,
            rows.get(1) + ",45",
            rows.get(2) + ",20",
            "straw,2,3,4,16,18,0.75,8,2,5,0.1,"));
    return folder;
  }

  /** The scenario tiny with more suppliers than the page has columns of prices for. */
  static Path withManySuppliers(Path folder) throws IOException {
    Scenarios.copyBundled("tiny", folder);
    Files.delete(folder.resolve("samples.csv"));
    for (int extra = 1; extra <= PriceDigest.FEW_ZONES; extra++) {
      String id = "extra-" + extra;
      Files.write(
          folder.resolve("suppliers.csv"),
          List.of(id + "," + id + "," + 30 * extra),
          StandardOpenOption.APPEND);
      Files.write(
          folder.resolve("supply.csv"), List.of(id + ",pine,40,20"), StandardOpenOption.APPEND);
    }
    return folder;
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
