package doorprice.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.cli.Cli;
import doorprice.columns.LineColumns;
import doorprice.columns.SumColumns;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of docs/ledger.md, and compares what they print with what the page shows. */
class LedgerManualTest {
  @Test
  void theCommandsPrintWhatThePageShows(@TempDir Path logs) throws IOException {
    String prefix = logs + File.separator;
    var printed = new StringBuilder();
    for (String command : String.join("", blocks("sh")).replace("\\\n", "").lines().toList()) {
      // No example depends on a proof or on the risk check, which take most of the time.
      String faster =
          command.contains(" logs logs/")
              ? ""
              : " --set equilibrium.work-limit=0 --set risk.check-samples=100";
      Cli cli =
          Cli.run(
              Stream.of((command + faster).split(" +"))
                  .skip(1)
                  .map(word -> word.replace("'", "").replace("logs/", prefix))
                  .toArray());
      assertThat(cli.exit()).as(cli.err()).isZero();
      printed.append(cli.out().replace(prefix, "logs/"));
    }
    assertThat(blocks("text")).hasSizeGreaterThanOrEqualTo(5);
    assertThat(printed.toString().replace("\r", ""))
        .contains(
            blocks("text").stream()
                .flatMap(block -> Stream.of(block.split("  \\.\\.\\.\n")))
                .toList());
  }

  @Test
  void thePageExplainsEveryColumn() throws IOException {
    assertThat(Files.readString(Path.of("docs/ledger.md")))
        .contains(SumColumns.ALL.stream().map(figure -> "`" + figure.name() + "`").toList())
        .contains(LineColumns.LABELS.stream().map(label -> "`" + label.name() + "`").toList());
  }

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Path.of("docs/ledger.md")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
