package doorprice.logs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.journal.EventLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Records runs, alters copies of them, and asks about them. */
final class TestRuns {
  private TestRuns() {}

  static Path record(Path scenario, Path run, String... options) {
    var words = new ArrayList<Object>(List.of("negotiate", scenario, "--out", run));
    words.addAll(List.of(options));
    Cli cli = Cli.run(words.toArray());
    assertThat(cli.exit()).as(cli.err()).isIn(0, 3);
    return run;
  }

  static Cli logs(Path run, String words) {
    return Cli.run(Stream.concat(Stream.of("logs", run), Stream.of(words.split(" "))).toArray());
  }

  static List<JsonNode> rows(Path run, String words) {
    return logs(run, words + " --json").json().get("rows").valueStream().toList();
  }

  /** A copy of the run, beside it, whose log's lines have been edited. */
  static Path edited(Path run, Consumer<List<String>> edit) throws IOException {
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

  static int indexOf(List<String> lines, String text) {
    return lines.indexOf(lines.stream().filter(l -> l.contains(text)).findFirst().orElseThrow());
  }
}
