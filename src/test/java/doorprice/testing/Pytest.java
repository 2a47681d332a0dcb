package doorprice.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs files of the Python package's tests on the packaged jar. */
public record Pytest(Path temp, List<String> javaOptions) {
  private static final String NAMED = System.getenv("DOORPRICE_PYTHON");
  private static final String PYTHON = NAMED == null ? "python3" : NAMED;

  public Pytest(Path temp) {
    this(temp, List.of());
  }

  /** Skips the test if a library is missing, unless the interpreter was named. */
  public void pass(List<String> libraries, String... files)
      throws IOException, InterruptedException {
    String needed = "pytest, " + String.join(", ", libraries);
    String lookUp =
        "import importlib.util, sys; sys.exit(not all(map(importlib.util.find_spec, '%s'.split(', '))))";
    assumeTrue(
        NAMED != null || succeeds(List.of("-c", lookUp.formatted(needed))),
        PYTHON + " lacks one of: " + needed);

    var pytest =
        new ArrayList<>(
            List.of("-m", "pytest", "-q", "--basetemp", temp.resolve("pytest").toString()));
    Stream.of(files).forEach(file -> pytest.add("tests/" + file));
    boolean passed = succeeds(pytest);
    assertThat(passed).as("%s", Files.readString(temp.resolve("output"))).isTrue();
  }

  private boolean succeeds(List<String> arguments) throws InterruptedException, IOException {
    var builder =
        new ProcessBuilder(Stream.concat(Stream.of(PYTHON), arguments.stream()).toList())
            .directory(new File("src/python"))
            .redirectErrorStream(true)
            .redirectOutput(temp.resolve("output").toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .put("JAVA_OPTS", String.join(" ", Jvms.options()) + " " + String.join(" ", javaOptions));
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
