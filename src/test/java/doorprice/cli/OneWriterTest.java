package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.support.OutputFolder;
import doorprice.support.SafeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every command that writes a folder claims it. */
class OneWriterTest {
  private static final String SWEEP = "sweep tiny --vary negotiation.max-rounds=1 --record";

  @TempDir static Path inputs;

  @BeforeAll
  static void writeInputs() throws IOException {
    Files.writeString(
        inputs.resolve("supply.csv"), "supplier,miles,resource,price,tons\nA,10,pine,40,1000\n");
    assertThat(run(SWEEP, inputs.resolve("study")).exit()).isZero();
  }

  private static Cli run(String command, Path out) {
    Stream<Object> words =
        Stream.of(command.split(" ", -1))
            .map(word -> word.startsWith("@") ? inputs.resolve(word.substring(1)) : word);
    return Cli.run(Stream.concat(words, Stream.of("--out", out)).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "negotiate tiny, summary.json",
    "rules tiny --zones none, result.json",
    SWEEP + ", plan.json",
    "replay @study 1, outcome.json",
    "logs @study export, datapackage.json",
    "import @supply.csv, scenario.conf",
    "generate --suppliers 3, scenario.conf",
    "scenarios tiny, scenario.conf"
  })
  void isRefusedWhileAnotherWritesAndWorksOnceThatHasStopped(
      String command, String lastFile, @TempDir Path out) {
    try (var first = OutputFolder.claim(out, lastFile)) {
      SafeFiles.write(first.path().resolve("begun.csv"), "x");
      String[] before = out.toFile().list();
      Cli second = run(command, out);
      assertThat(second.exit()).isEqualTo(2);
      assertThat(second.err()).contains("another doorprice is working in this folder");
      assertThat(out.toFile().list()).containsExactlyInAnyOrder(before);
    }
    Cli retry = run(command, out);
    assertThat(retry.exit()).as(retry.err()).isZero();
    assertThat(out.toFile().list())
        .contains(lastFile)
        .noneMatch(name -> name.matches("begun.csv|\\..*|.*\\.partial"));
  }

  @Test
  void aGamePlayedAgainKeepsAUsersFileInItsRun(@TempDir Path out) throws IOException {
    run(SWEEP, out);
    Path notes = Files.writeString(out.resolve("runs/game-1/notes.csv"), "mine");
    Files.writeString(out.resolve("games.jsonl"), "");
    assertThat(run(SWEEP, out).exit()).isZero();
    assertThat(notes).hasContent("mine");
  }
}
