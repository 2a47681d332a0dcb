package doorprice.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import doorprice.cli.Cli;
import doorprice.scenario.Scenarios;
import doorprice.support.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginLoaderTest {
  @Test
  void aScenarioFileCannotRunAProgram(@TempDir Path folder) throws IOException {
    Path mark = folder.resolve("ran");
    Path script = new Policies(folder).write("mine.py", "open('" + mark + "', 'w')");
    for (String spec : new String[] {script.toString(), "exec:touch " + mark}) {
      Path scenario = Files.createTempDirectory(folder, "scenario");
      Scenarios.write(Scenarios.read(Policies.CASE, Map.of("negotiation.policy", spec)), scenario);
      Cli cli = Cli.run("negotiate", scenario, "--out", folder.resolve("run"));
      assertThat(cli.exit()).isEqualTo(2);
      assertThat(cli.err()).contains("only when it is named on the command line");
    }
    assertThat(mark).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lader | choose from ladder
          Gone.java | Gone.java: no such policy file
          gone.jar#Mine | gone.jar: no such policy file
          exec: | needs a command
          exec:./gone x | ./gone: no such program
          exec:sh "x | a quote is not closed
          """)
  void saysWhatIsWrongWithAName(String spec, String message) {
    assertThatThrownBy(() -> PluginLoader.policy(spec))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void splitsACommandAtSpacesOutsideQuotesAndExpandsNothing() {
    Program program = Program.parse(" sh  '/my files/a.sh' \"it's\" '' $HOME;* ");
    assertThat(program.command().subList(1, program.command().size()))
        .containsExactly("/my files/a.sh", "it's", "", "$HOME;*");
    assertThat(program.name()).startsWith("sh a.sh");
  }
}
