package doorprice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import doorprice.testing.ClassArchives;
import doorprice.testing.Git;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Unix launchers, with a script in place of Java that notes what it is asked to do. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String JAVA =
      """
      #!/bin/sh
      [ "$1" = -Xinternalversion ] && exec echo "$BUILD"
      echo "$(locale charmap 2>&1) $*" >>"$CALLS"
      case $* in
        *DumpLoadedClassList*) echo listed twice >classes; echo listed twice >>classes ;;
        *-Xshare:dump*) echo noise; cp distinct archive; exit "$DUMP_STATUS" ;;
      esac
      """;
  private static final String CHECKOUT = "doorprice";
  private static final String INSTALLED = "bin/doorprice";
  private static final String MAKES = "-Xshare:dump";
  private static final String USES = "doorprice.jsa -Xlog";
  private static final String QUICK_COMPILER = "TieredStopAtLevel=1";
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

  @TempDir Path home;
  private final Map<String, String> environment = new HashMap<>();
  private String notes = "";

  @BeforeEach
  void layOutACheckoutAndAnInstallation() throws IOException {
    for (String folder : List.of("src/dist", "src/main", "target", "lib", "bin", "jdk/bin")) {
      Files.createDirectories(home.resolve(folder));
    }
    Files.copy(Path.of("doorprice"), home.resolve(CHECKOUT));
    Files.copy(Path.of("src/dist/doorprice"), home.resolve(INSTALLED));
    for (String script : List.of("environment.sh", "tuning.sh", "class-archive.sh")) {
      Files.copy(Path.of("src/dist", script), home.resolve("src/dist").resolve(script));
      Files.copy(Path.of("src/dist", script), home.resolve("lib").resolve(script));
    }
    for (String source : List.of("pom.xml", "actors", "scenarios")) {
      Files.setLastModifiedTime(Files.createFile(home.resolve(source)), LONG_AGO);
    }
    Files.setLastModifiedTime(home.resolve("src/main"), LONG_AGO);
    Files.createFile(home.resolve("target/doorprice.jar"));
    Files.createFile(home.resolve("lib/doorprice.jar"));
    Path java = Files.writeString(home.resolve("jdk/bin/java"), JAVA);
    assertThat(java.toFile().setExecutable(true)).isTrue();
    environment.put("JAVA_HOME", home.resolve("jdk").toString());
    environment.put("CALLS", home.resolve("calls").toString());
    environment.putAll(Map.of("PATH", System.getenv("PATH"), "BUILD", "17", "DUMP_STATUS", "0"));
  }

  /** Java's calls, a line for each. The launcher itself must succeed, and print only the notes. */
  private String launch(String launcher, String... args) throws Exception {
    Path calls = Files.writeString(home.resolve("calls"), "");
    var command = new ArrayList<>(List.of("sh", launcher));
    command.addAll(List.of(args));
    var builder = new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process process = builder.start();
    assertThat(process.getInputStream()).asString(UTF_8).isEqualTo(notes);
    assertThat(process.waitFor()).isZero();
    return Files.readString(calls);
  }

  @Test
  void theArchiveIsMadeAgainWhenJavaOrTheJarChangesAndOnlyThen() throws Exception {
    assertThat(launch(CHECKOUT)).contains(MAKES, USES);
    assertThat(launch(CHECKOUT)).contains(USES).doesNotContain(MAKES);
    environment.put("BUILD", "25");
    assertThat(launch(CHECKOUT)).contains(MAKES, USES);
    Files.setLastModifiedTime(home.resolve("target/doorprice.jar"), LONG_AGO);
    assertThat(launch(CHECKOUT)).contains(MAKES, USES);
  }

  @Test
  void aCheckoutIsBuiltAgainAfterACommitSoThatTheJarNamesIt() throws Exception {
    Path maven = Files.writeString(home.resolve("jdk/bin/mvn"), "#!/bin/sh\necho mvn >>$CALLS\n");
    assertThat(maven.toFile().setExecutable(true)).isTrue();
    environment.put("PATH", maven.getParent() + ":" + System.getenv("PATH"));
    Files.setLastModifiedTime(home.resolve("target/doorprice.jar"), LONG_AGO);
    Git.run(home, "init");
    assertThat(launch(CHECKOUT)).doesNotContain("mvn\n");

    Git.run(home, "commit", "--allow-empty", "-m", "First");
    notes = "Building doorprice...\n";
    assertThat(launch(CHECKOUT)).startsWith("mvn\n");
    notes = "";
    assertThat(launch(CHECKOUT)).doesNotContain("mvn\n");
  }

  @Test
  void anArchiveThatWasWrittenToIsMadeAgain() throws Exception {
    launch(CHECKOUT);
    Path archive = Files.writeString(home.resolve("target/doorprice.jsa"), "damaged");
    Files.setLastModifiedTime(archive, LONG_AGO);

    assertThat(launch(CHECKOUT)).contains(MAKES, USES);
    assertThat(archive).hasContent("listed twice");
  }

  @ParameterizedTest
  @CsvSource({"1, false", "137, true"})
  void aFailedArchiveIsNeverUsedAndIsTriedAgainOnlyAfterASignal(String status, boolean again)
      throws Exception {
    environment.put("DUMP_STATUS", status);

    assertThat(launch(CHECKOUT)).contains(MAKES).doesNotContain(USES);
    assertThat(launch(CHECKOUT).contains(MAKES)).isEqualTo(again);
  }

  @Test
  void anotherLaunchIsLeftToMakeTheArchiveUnlessItBeganLongAgo() throws Exception {
    Path lock = Files.createDirectory(home.resolve("target/doorprice.jsa.making"));
    assertThat(launch(CHECKOUT)).doesNotContain(MAKES, USES);

    Files.setLastModifiedTime(lock, LONG_AGO);
    assertThat(launch(CHECKOUT)).contains(MAKES, USES);
    assertThat(lock).doesNotExist();
  }

  @Test
  void anInstallationMakesItsArchiveInTheCacheAfterTheFirstRun() throws Exception {
    environment.put("HOME", home.toString());

    assertThat(launch(INSTALLED).lines().findFirst().orElseThrow()).doesNotContain(".jsa");
    Path archive = ClassArchives.await(home.resolve(".cache/doorprice"));
    assertThat(launch(INSTALLED)).contains("-XX:SharedArchiveFile=" + archive + " ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/dev/null", "/no/such/folder", "relative"})
  void anInstallationRunsWithoutACache(String userHome) throws Exception {
    if (!userHome.isEmpty()) {
      environment.put("HOME", userHome);
    }

    assertThat(launch(INSTALLED)).contains("doorprice.cli.Main").doesNotContain(".jsa");
  }

  @ParameterizedTest
  @CsvSource({
    "--version, true",
    "negotiate tiny, true",
    "negotiate --out large --json small --seed=3 --policy fixed-step, true",
    "quote small --price pine=70, true",
    "negotiate large, false",
    "negotiate south-carolina-even, true",
    "negotiate exact, false",
    "negotiate small --policy explorer, false",
    "negotiate small --policy=Mine.java, false",
    "negotiate small --set risk.samples=20000, false",
    "solve tiny, false",
    "tournament tiny, false"
  })
  void onlyAShortCommandGoesWithoutTheOptimizingCompiler(String command, boolean isShort)
      throws Exception {
    scenario("small", 1000, "# by any method\nrisk.ash = 0.3");
    scenario("large", 100_000, "");
    scenario("exact", 1000, "risk { method = exact }");

    assertThat(launch(INSTALLED, command.split(" ")).contains(QUICK_COMPILER)).isEqualTo(isShort);
  }

  @ParameterizedTest
  @CsvSource({
    "solve tiny, 160m",
    "tournament small --policies ladder, 160m",
    "solve --json large, 352m",
    "solve small huge, none"
  })
  void aLargerMarketGetsMoreRoomForNewObjects(String command, String room) throws Exception {
    scenario("small", 1000, "");
    scenario("large", 100_000, "");
    scenario("huge", 5_000_000, "");

    Matcher limit =
        Pattern.compile("-XX:MaxNewSize=(\\w+)").matcher(launch(INSTALLED, command.split(" ")));

    assertThat(limit.find() ? limit.group(1) : "none").isEqualTo(room);
  }

  private void scenario(String name, int supplyBytes, String settings) throws IOException {
    Path folder = Files.createDirectory(home.resolve(name));
    Files.write(folder.resolve("supply.csv"), new byte[supplyBytes]);
    Files.writeString(folder.resolve("scenario.conf"), settings);
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_OPTS, -Xmx64m, -Xms",
    "JAVA_TOOL_OPTIONS, -XX:MaxRAMPercentage=1, -Xms",
    "JAVA_OPTS, -XX:+UseG1GC, ParallelGC",
    "JDK_JAVA_OPTIONS, @options, ParallelGC",
    "JAVA_OPTS, -XX:-TieredCompilation, " + QUICK_COMPILER
  })
  void noOptionClashesWithTheUsers(String variable, String users, String ours) throws Exception {
    assertThat(launch(INSTALLED)).contains(ours);
    environment.put(variable, users);
    assertThat(launch(INSTALLED)).doesNotContain(ours);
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
    for (String variable : locale.split(" ", -1)) {
      String[] nameAndValue = variable.split("=", 2);
      environment.put(nameAndValue[0], nameAndValue[1]);
    }

    assertThat(launch(CHECKOUT).lines()).hasSize(3).allMatch(call -> call.startsWith("UTF-8 "));
  }
}
