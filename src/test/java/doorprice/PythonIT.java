package doorprice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import doorprice.support.Io;
import doorprice.testing.Jvms;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the Python package's tests on the packaged jar. */
@Timeout(420)
class PythonIT {
  private static final String NAMED = System.getenv("DOORPRICE_PYTHON");
  private static final String PYTHON = NAMED == null ? "python3" : NAMED;

  @TempDir Path temp;

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "test_commands.py test_processes.py, pandas",
    "test_env.py, pandas gymnasium hypothesis",
    "test_wheel.py, pandas gymnasium pip",
    "test_notebook.py, pandas gymnasium matplotlib nbclient ipykernel"
  })
  void pass(String files, String libraries) throws Exception {
    String needed = "pytest " + libraries;
    boolean installed = succeeds(List.of("-c", "import " + needed.replace(' ', ',')));
    assumeTrue(installed || NAMED != null, PYTHON + " lacks one of: " + needed);

    var pytest =
        new ArrayList<>(
            List.of("-B", "-m", "pytest", "-q", "--basetemp", temp.resolve("pytest").toString()));
    Stream.of(files.split(" ")).forEach(file -> pytest.add("tests/" + file));
    assertThat(installed && succeeds(pytest))
        .as(() -> Io.attempt("read the output", () -> Files.readString(temp.resolve("output"))))
        .isTrue();
  }

  private boolean succeeds(List<String> arguments) throws InterruptedException, IOException {
    var builder =
        new ProcessBuilder(Stream.concat(Stream.of(PYTHON), arguments.stream()).toList())
            .directory(new File("src/python"))
            .redirectErrorStream(true)
            .redirectOutput(temp.resolve("output").toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", String.join(" ", Jvms.options()));
    Process process;
    try {
      process = builder.start();
    } catch (IOException missing) {
      Files.writeString(temp.resolve("output"), missing.getMessage());
      return false;
    }
    try {
      return process.waitFor() == 0;
    } finally {
      process.destroyForcibly();
    }
  }
}
