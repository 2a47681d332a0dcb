package doorprice;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The checkout's launcher, with a script in place of Java that notes what it is asked to do. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path home;

  private String launchWithJava(String build) throws Exception {
    Path java = Files.createDirectories(home.resolve("jdk/bin")).resolve("java");
    Files.writeString(
        java,
        "#!/bin/sh\n[ \"$1\" = -Xinternalversion ] && exec echo "
            + build
            + "\necho \"$*\" >>\"$CALLS\"\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Path calls = Files.writeString(home.resolve("calls"), "");
    var builder = new ProcessBuilder("sh", home.resolve("doorprice").toString(), "--version");
    builder
        .environment()
        .putAll(Map.of("JAVA_HOME", home.resolve("jdk").toString(), "CALLS", calls.toString()));
    assertThat(builder.start().waitFor()).isZero();
    return Files.readString(calls);
  }

  @Test
  void theClassArchiveIsMadeAgainWhenJavaChangesAndOnlyThen() throws Exception {
    Files.copy(Path.of("doorprice"), home.resolve("doorprice"));
    Files.createFile(Files.createDirectory(home.resolve("target")).resolve("doorprice.jar"));

    assertThat(launchWithJava("17")).contains("ArchiveClassesAtExit");
    assertThat(launchWithJava("17")).contains("--version").doesNotContain("ArchiveClassesAtExit");
    assertThat(launchWithJava("25")).contains("ArchiveClassesAtExit");
  }
}
