package doorprice.importing;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.cli.Cli;
import doorprice.market.Bracket;
import doorprice.market.Feedstock;
import doorprice.market.Supplier;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Imports made-up files inside a test's folder, each time into a new scenario. */
final class ImportFolder {
  private static final Pattern COMMAND = Pattern.compile("(?m)^  doorprice (import .*)$");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  private static final Pattern BLANK = Pattern.compile("___");

  private final Path folder;
  private int imports;

  ImportFolder(Path folder) {
    this.folder = folder;
  }

  Path file(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Cli run(String text, String... options) {
    return run(file("download.csv", text), options);
  }

  /** With --json, unless it is refused. */
  Cli run(Path file, String... options) {
    imports++;
    var args = new ArrayList<Object>(List.of("import", file, "--json", "--out", out()));
    args.addAll(List.of(options));
    return Cli.run(args.toArray());
  }

  /**
   * Runs the command that a refusal printed, split as a shell would, with an answer in each blank.
   */
  static Cli follow(Cli refusal, String... answers) {
    Cli again = answer(refusal, answers);
    assertThat(again.exit()).as(again.err()).isZero();
    return again;
  }

  /** The same, where the command may be refused in turn. */
  static Cli answer(Cli refusal, String... answers) {
    assertThat(refusal.exit()).as(refusal.out()).isEqualTo(2);
    Matcher command = COMMAND.matcher(refusal.err());
    assertThat(command.find()).as(refusal.err()).isTrue();
    assertThat(command.group(1).split("___", -1)).as(command.group(1)).hasSize(answers.length + 1);
    Iterator<String> next = List.of(answers).iterator();
    return Cli.run(
        WORD.matcher(command.group(1))
            .results()
            .map(word -> Objects.toString(word.group(1), word.group(2)))
            .map(
                word ->
                    BLANK.matcher(word).replaceAll(blank -> Matcher.quoteReplacement(next.next())))
            .toArray());
  }

  /** A file whose numbers have been misread before. */
  Cli runBundled(String name, String... options) {
    return run(Path.of("src/test/resources/downloads", name), options);
  }

  List<String> rows(String table) {
    try {
      return Files.readAllLines(out().resolve(table + ".csv")).stream().skip(1).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path out() {
    return folder.resolve("out" + imports);
  }

  Scenario scenario() {
    return Scenarios.read(out(), Map.of());
  }

  List<Supplier> suppliers() {
    return scenario().market().catalog().suppliers();
  }

  Feedstock feedstock(int index) {
    return scenario().market().catalog().feedstocks().get(index);
  }

  List<Bracket> brackets(int line) {
    return scenario().market().curves().get(line).brackets();
  }
}
