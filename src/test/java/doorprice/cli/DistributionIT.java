package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.testing.ClassArchives;
import doorprice.testing.Jvms;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked outside the checkout and run through a link to its launcher. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  @TempDir static Path installed;
  private static Path launcher;

  @TempDir Path work;

  /** One that cannot be made, so that no job is left in the background. */
  private String cache = "/dev/null/cache";

  @BeforeAll
  static void unpack() throws IOException {
    Path home = installed.resolve("with a space");
    try (DirectoryStream<Path> zips =
            Files.newDirectoryStream(Path.of("target"), "doorprice-*.zip");
        FileSystem zip =
            FileSystems.newFileSystem(
                zips.iterator().next(), Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path file = home.resolve(entry.subpath(1, entry.getNameCount()).toString());
        Files.createDirectories(file.getParent());
        Files.copy(entry, file);
        Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(entry));
      }
    }
    assertThat(home.resolve("bin/doorprice.cmd")).content().contains("%JAVA_OPTS%", "\r\n");
    launcher =
        Files.createSymbolicLink(installed.resolve("link"), Path.of("with a space/bin/doorprice"));
  }

  @Test
  void runsABundledScenarioByNameAndRecordsItUnderTheWorkingDirectory() throws Exception {
    JsonNode result = run("", "negotiate", "scenarios/tiny", "--json").json();

    assertThat(result.at("/deal/cost").asDouble()).isCloseTo(67_500, within(1e-6));
    Path recorded = work.resolve(result.get("run").asText()).toRealPath();
    assertThat(recorded).startsWith(work.resolve("logs"));
    assertThat(recorded.resolve("events.jsonl")).isNotEmptyFile();
  }

  @Test
  void copiesAScenarioOutAndPassesJavaOptionsAndTheExitStatus() throws Exception {
    assertThat(run("", "scenarios", "south-carolina", "--out", "my state").exit()).isZero();
    Cli bad = run("-Xmx64m -showversion", "check", "my state", "--set", "risk.ash=30");

    assertThat(bad.exit()).isEqualTo(2);
    assertThat(bad.err()).contains("Runtime Environment", "write 0.3 for 30 %");
  }

  @Test
  void leavesTheCollectorToJavaOptionsAndAllowsAkkaTheUnsafeAccessThatNewerJavasWarnOf()
      throws Exception {
    Cli cli = run("-Xlog:gc -XshowSettings:properties", "--version");

    assertThat(cli.out()).contains("Using Parallel");
    assertThat(cli.err()).contains("sun.misc.unsafe.memory.access = allow");
    assertThat(run("-Xlog:gc -XX:+UseG1GC", "--version").out()).contains("Using G1");
  }

  @Test
  void startsFromAClassArchiveThatTheFirstRunLeaves(@TempDir Path folder) throws Exception {
    cache = folder.toString();
    // Java 17 archives no class from a path with a space.
    execute("", List.of("cp", "-R", installed.resolve("with a space").toString(), "plain"));
    String plain = work.resolve("plain/bin/doorprice").toString();
    Cli first = execute("", List.of(plain, "--version"));
    ClassArchives.await(folder.resolve("doorprice"));
    Cli second =
        execute(
            "-Xmx256m -Xlog:class+load:file=classes.txt",
            List.of(plain, "negotiate", "tiny", "--json"));

    assertThat(first.out()).matches("doorprice \\d+\\.\\d+\\.\\d+\\S*\n");
    assertThat(first.err() + second.err()).isEmpty();
    assertThat(second.json().at("/deal/cost").asDouble()).isCloseTo(67_500, within(1e-6));
    assertThat(Files.readAllLines(work.resolve("classes.txt")))
        .filteredOn(line -> line.matches(".* (picocli.CommandLine|[\\w.]+SamplesTable) .*"))
        .hasSize(2)
        .allMatch(line -> line.contains("shared objects file"));
  }

  @Test
  void importsAFileLargerThanItsHeap() throws Exception {
    String row = "45001,Pine,40,2,dt," + "remark ".repeat(40) + "\n";
    try (BufferedWriter out = Files.newBufferedWriter(work.resolve("large.csv"))) {
      out.write("fips,resource,price,production,unit,remarks\n");
      for (int i = 0; i < 200_000; i++) {
        out.write(row);
      }
    }

    Cli cli = run("-Xmx32m", "import", "large.csv", "--out", "imported", "--json");
    assertThat(cli.json().at("/tons/pine").asDouble()).isEqualTo(400_000);
  }

  @Test
  void worksUnderNamesThatTheLocaleCannotSpellAndLeavesProgramsThatLocale() throws Exception {
    Cli cli =
        inAccentedFolder(
            """
            cp -R "$1" app-$e
            echo 'echo "$LC_ALL" >locale; exit 1' >$e.sh
            app-$e/bin/doorprice negotiate tiny --policy "exec:sh $e.sh" --out failed
            app-$e/bin/doorprice negotiate tiny --out logs/$e && test -s logs/$e/summary.json && cat locale
            """);

    assertThat(cli.exit()).as(cli.err()).isZero();
    assertThat(cli.out()).contains("Recorded in logs/été").endsWith("\nC\n");
    assertThat(work.toFile().list()).as("one folder, out.txt and err.txt").hasSize(3);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theBareJarRefusesNamesThatTheLocaleCannotSpell() throws Exception {
    Cli cli =
        inAccentedFolder(
            """
            "$2" -jar "$1/lib/doorprice.jar" negotiate tiny
            "$2" -jar "$1/lib/doorprice.jar" check $e
            """);

    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err())
        .contains(
            "error: logs: cannot write a folder",
            "error: the argument '??t??'",
            "set LC_ALL=C.UTF-8");
    assertThat(work.toFile().list()).as("one folder, out.txt and err.txt").hasSize(3);
  }

  /**
   * Runs a script under LC_ALL=C in a folder named $e, with the installation as $1 and Java as $2.
   * The shell spells the name, as this JVM's own locale may not.
   */
  private Cli inAccentedFolder(String script) throws IOException, InterruptedException {
    String enter =
        """
        export LC_ALL=C
        e=$(printf '\\303\\251t\\303\\251')
        mkdir $e && cd $e || exit
        """;
    String home = installed.resolve("with a space").toString();
    return execute("", List.of("sh", "-c", enter + script, "sh", home, Jvms.tool("java")));
  }

  private Cli run(String javaOptions, String... args) throws IOException, InterruptedException {
    var command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(List.of(args));
    return execute(javaOptions, command);
  }

  private Cli execute(String javaOptions, List<String> command)
      throws IOException, InterruptedException {
    Path out = work.resolve("out.txt");
    Path err = work.resolve("err.txt");
    var builder =
        new ProcessBuilder(command)
            .directory(work.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("JAVA_OPTS", javaOptions);
    builder.environment().put("XDG_CACHE_HOME", cache);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }
}
