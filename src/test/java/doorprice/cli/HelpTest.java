package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HelpTest {
  @Test
  void everyCommandIsInExactlyOneGroup() throws IOException {
    List<String> written =
        files("src/main/java/doorprice/cli").stream()
            .map(file -> file.getFileName().toString())
            .filter(name -> name.endsWith("Command.java"))
            .toList();

    assertThat(Commands.GROUPS.stream().flatMap(group -> group.commands().stream()))
        .map(command -> command.getSimpleName() + ".java")
        .containsExactlyInAnyOrderElementsOf(written);
  }

  @Test
  void theHelpListsEachGroupsCommandsUnderItsHeading() {
    List<String> paragraphs = List.of(Cli.run("--help").out().split("\\R\\R"));

    for (Commands.Group group : Commands.GROUPS) {
      assertThat(paragraphs)
          .filteredOn(paragraph -> paragraph.startsWith(group.heading() + ":"))
          .flatMap(paragraph -> paragraph.lines().filter(line -> line.matches("  \\w.*")).toList())
          .map(line -> line.strip().split(" ")[0])
          .isEqualTo(group.commands().stream().map(Commands::name).toList());
    }
  }

  @Test
  void aCommandsNotesAreInItsHelpAndFitATerminal() throws IOException {
    for (Path file : files("src/main/resources/doorprice/cli/help")) {
      List<String> notes = Files.readAllLines(file);
      Cli help = Cli.run(file.getFileName().toString().replace(".txt", ""), "--help");

      assertThat(help.exit()).as(help.err()).isZero();
      assertThat(help.out().lines()).containsSequence(notes).contains("Examples:");
      assertThat(notes).allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(80));
    }
  }

  private static List<Path> files(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      return files.toList();
    }
  }
}
