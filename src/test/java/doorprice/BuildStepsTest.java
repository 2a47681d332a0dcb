package doorprice;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.support.Version;
import doorprice.testing.Git;
import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The steps in src/dist/java that finish the compiled classes. */
class BuildStepsTest {
  private static final String RECORD =
      """
      import doorprice.support.Added;
      import java.util.*;
      import org.jspecify.annotations.Nullable;

      public record Bale(
          long id,
          @Added(1) double hours,
          List<String> tags,
          @Nullable String note,
          @Added(2) int count,
          @Added(2) boolean wet,
          @Added(2) long mass,
          @Added(2) float ash,
          @Added(3) List<String> owners,
          @Added(3) Map<String, Double> prices,
          @Added(3) @Nullable Double cost,
          @Added(3) String site) {
        public Bale {
          site = site == null ? "yard" : site;
        }
      }
      """;
  private static final String PROGRAM =
      """
      import java.util.List;

      public class Program implements java.util.function.Supplier<String> {
        public String get() {
          return new Bale(1, List.of("a"), "n")
              + "\\n" + new Bale(1, 2.5, List.of("a"), "n")
              + "\\n" + new Bale(1, 2.5, List.of("a"), null, 3, true, 4, 5);
        }
      }
      """;

  @TempDir static Path steps;
  @TempDir Path temp;

  @BeforeAll
  static void compileTheSteps() {
    compile(
        steps,
        Path.of("src/dist/java/EarlierConstructors.java"),
        Path.of("src/dist/java/VersionStamp.java"));
  }

  @Test
  void aRecordKeepsEachConstructorThatItOnceHad() throws Exception {
    compile(temp, Files.writeString(temp.resolve("Bale.java"), RECORD));
    Files.delete(temp.resolve("Bale.java"));
    run("EarlierConstructors", temp);
    byte[] once = Files.readAllBytes(temp.resolve("Bale.class"));
    run("EarlierConstructors", temp);
    compile(temp, Files.writeString(temp.resolve("Program.java"), PROGRAM));

    assertThat(temp.resolve("Bale.class")).hasBinaryContent(once);
    try (URLClassLoader loader = loader(temp)) {
      var program = (Supplier<?>) loader.loadClass("Program").getConstructor().newInstance();
      String rest = ", owners=[], prices={}, cost=null, site=yard]";
      assertThat(program.get().toString().lines())
          .containsExactly(
              "Bale[id=1, hours=0.0, tags=[a], note=n, count=0, wet=false, mass=0, ash=0.0" + rest,
              "Bale[id=1, hours=2.5, tags=[a], note=n, count=0, wet=false, mass=0, ash=0.0" + rest,
              "Bale[id=1, hours=2.5, tags=[a], note=null, count=3, wet=true, mass=4, ash=5.0"
                  + rest);

      Class<?> bale = loader.loadClass("Bale");
      Constructor<?> first = bale.getConstructor(long.class, List.class, String.class);
      assertThat(bale.getConstructors()).hasSize(4);
      assertThat(first.toGenericString())
          .isEqualTo("public Bale(long,java.util.List<java.lang.String>,java.lang.String)");
      assertThat(first.getAnnotatedParameterTypes())
          .extracting(type -> type.isAnnotationPresent(Nullable.class))
          .containsExactly(false, false, true);
    }
  }

  @Test
  void theStampNamesTheCommitAndSaysIfTheSourcesDifferFromIt() throws Exception {
    Path project = Files.createDirectories(temp.resolve("project/src")).getParent();
    Files.writeString(project.resolve("pom.xml"), "");
    assertThat(stamp(project)).isEqualTo("version=1.2.3\n");
    Git.run(project, "init");
    assertThat(stamp(project)).isEqualTo("version=1.2.3\n");

    Git.run(project, "add", "pom.xml");
    Git.run(project, "commit", "-m", "First");
    String clean = "version=1.2.3\ncommit=" + Git.run(project, "rev-parse", "HEAD");
    Files.writeString(project.resolve("MyPolicy.java"), "");
    assertThat(stamp(project)).isEqualTo(clean + "\n");
    assertThat(stamp(project.resolve("src"))).isEqualTo("version=1.2.3\n");

    Files.writeString(project.resolve("src/New.java"), "");
    Git.run(project, "worktree", "add", "../linked");
    assertThat(stamp(project)).isEqualTo(clean + "-dirty\n");
    assertThat(stamp(temp.resolve("linked"))).isEqualTo(clean + "\n");
  }

  @Test
  void theProductKnowsTheVersionOfThePom() {
    assertThat(Path.of("pom.xml"))
        .content()
        .contains("doorprice</artifactId>\n  <version>" + Version.CURRENT + "<");
  }

  private String stamp(Path project) throws Exception {
    run("VersionStamp", project, temp, "1.2.3");
    return Files.readString(temp.resolve("doorprice/support/version.properties"));
  }

  private static void run(String step, Object... args) throws Exception {
    try (URLClassLoader loader = loader(steps)) {
      Method main = loader.loadClass(step).getMethod("main", String[].class);
      main.setAccessible(true);
      main.invoke(null, (Object) Stream.of(args).map(String::valueOf).toArray(String[]::new));
    }
  }

  private static URLClassLoader loader(Path classes) throws Exception {
    return new URLClassLoader(new URL[] {classes.toUri().toURL()});
  }

  private static void compile(Path classes, Path... sources) {
    String path = classes + File.pathSeparator + System.getProperty("java.class.path");
    String[] args =
        Stream.concat(Stream.of("-proc:none", "-cp", path, "-d", classes), Stream.of(sources))
            .map(String::valueOf)
            .toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, args)).isZero();
  }
}
