package doorprice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checkout's launcher, with a script in place of Java that notes what it is asked to do. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path home;

  @BeforeEach
  void copyTheLauncher() throws IOException {
    Files.createDirectories(home.resolve("src/dist"));
    for (String file : List.of("doorprice", "src/dist/environment.sh")) {
      Files.copy(Path.of(file), home.resolve(file));
    }
    Files.createFile(Files.createDirectory(home.resolve("target")).resolve("doorprice.jar"));
  }

  private String launchWithJava(String build) throws Exception {
    return launch(build, "LANG=C");
  }

  private String launch(String build, String locale) throws Exception {
    Path java = Files.createDirectories(home.resolve("jdk/bin")).resolve("java");
    Files.writeString(
        java,
        "#!/bin/sh\n[ \"$1\" = -Xinternalversion ] && exec echo "
            + build
            + "\necho \"$(locale charmap 2>&1) $*\" >>\"$CALLS\"\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Path calls = Files.writeString(home.resolve("calls"), "");
    var builder = new ProcessBuilder("sh", home.resolve("doorprice").toString(), "--version");
    builder
        .environment()
        .putAll(Map.of("JAVA_HOME", home.resolve("jdk").toString(), "CALLS", calls.toString()));
    builder.environment().keySet().removeIf(name -> name.matches("LANG|LC_.*"));
    for (String variable : locale.split(" ", -1)) {
      String[] nameAndValue = variable.split("=", 2);
      builder.environment().put(nameAndValue[0], nameAndValue[1]);
    }
    assertThat(builder.start().waitFor()).isZero();
    return Files.readString(calls);
  }

  @Test
  void theClassArchiveIsMadeAgainWhenJavaChangesAndOnlyThen() throws Exception {

    assertThat(launchWithJava("17")).contains("ArchiveClassesAtExit");
    assertThat(launchWithJava("17")).contains("--version").doesNotContain("ArchiveClassesAtExit");
    assertThat(launchWithJava("25")).contains("ArchiveClassesAtExit");
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @ValueSource(
      strings = {
        "LC_ALL=C",
        "LC_ALL=POSIX",
        "LANG=",
        "LC_ALL=xx_XX.UTF-8",
        "LANG=C.UTF-8 LC_TIME=xx_XX",
        "LANG=C.UTF-8 LC_CTYPE=C",
        "LANG=C.UTF-8"
      })
  void javaGetsALocaleThatReadsEveryName(String locale) throws Exception {
    assertThat(launch("17", locale).lines()).hasSize(2).allMatch(call -> call.startsWith("UTF-8 "));
  }
}
