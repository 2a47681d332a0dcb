package doorprice.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.journal.EventLog;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Records runs, alters copies of them, and asks about them. */
public final class TestRuns {
  private TestRuns() {}

  public static Path record(Path scenario, Path run, String... options) {
    var words = new ArrayList<Object>(List.of("negotiate", scenario, "--out", run));
    words.addAll(List.of(options));
    Cli cli = Cli.run(words.toArray());
    assertThat(cli.exit()).as(cli.err()).isIn(0, 3);
    return run;
  }

  public static Cli logs(Path run, String words) {
    return Cli.run(Stream.concat(Stream.of("logs", run), Stream.of(words.split(" "))).toArray());
  }

  public static List<JsonNode> rows(Path run, String words) {
    return logs(run, words + " --json").json().get("rows").valueStream().toList();
  }

  public static double sum(List<JsonNode> rows, String column) {
    return rows.stream().mapToDouble(row -> row.get(column).asDouble()).sum();
  }

  /** Each row as some of its cells with spaces between, and numbers to the cent. */
  public static List<String> cells(List<JsonNode> rows, String... columns) {
    return rows.stream()
        .map(
            row ->
                Stream.of(columns)
                    .map(row::get)
                    .map(cell -> cell.isNumber() ? cents(cell.asDouble()) : cell.asText())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private static String cents(double number) {
    return BigDecimal.valueOf(Math.round(100 * number), 2).stripTrailingZeros().toPlainString();
  }

  /** A copy of the run, beside it, whose log's lines have been edited. */
  public static Path edited(Path run, Consumer<List<String>> edit) throws IOException {
    Path copy = Files.createTempDirectory(run.getParent(), "edited");
    try (Stream<Path> files = Files.list(run)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    List<String> lines = new ArrayList<>(Files.readAllLines(run.resolve(EventLog.FILE)));
    edit.accept(lines);
    Files.write(copy.resolve(EventLog.FILE), lines);
    return copy;
  }

  public static int indexOf(List<String> lines, String text) {
    return lines.indexOf(lines.stream().filter(l -> l.contains(text)).findFirst().orElseThrow());
  }
}
