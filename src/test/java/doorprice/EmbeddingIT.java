package doorprice;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.testing.Jvms;
import doorprice.testing.Links;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The manual's separate Maven project, built against the artifact and POM that Maven installs. */
@DisabledOnOs(OS.WINDOWS)
class EmbeddingIT {
  @TempDir Path temp;
  @AutoClose private final Links links = new Links();

  @Test
  void anotherProjectPlaysItsOwnPolicy() throws Exception {
    Path repository = repositoryWithoutDoorprice();
    Path project = temp.resolve("embed");
    for (String file : List.of("pom.xml", "src/main/java/Embed.java")) {
      Files.createDirectories(project.resolve(file).getParent());
      Files.copy(Path.of("docs/examples/embed", file), project.resolve(file));
    }

    maven(
        project,
        repository,
        "install:install-file",
        "-Dfile=" + System.getProperty("doorprice.artifact"),
        "-DpomFile=" + Path.of("pom.xml").toAbsolutePath());
    String output = maven(project, repository, "compile", "exec:exec");

    // At 70 for both, all 1,000 tons cost 80 with handling; the best prices cost 60,000.
    assertThat(output).contains("cost 80000", "regret 33 %").doesNotContain("SLF4J");
  }

  /** Shares the user's downloads, but installs nothing among them. */
  private Path repositoryWithoutDoorprice() throws IOException {
    Path repository = Files.createDirectory(temp.resolve("repository"));
    try (Stream<Path> groups = Files.list(Path.of(System.getProperty("doorprice.repository")))) {
      for (Path group : groups.filter(folder -> !folder.endsWith("doorprice")).toList()) {
        links.add(repository, group);
      }
    }
    return repository;
  }

  private String maven(Path project, Path repository, String... goals) throws Exception {
    var command = new ArrayList<>(List.of("mvn", "-B", "-q", "-Dmaven.repo.local=" + repository));
    command.addAll(List.of(goals));
    Path log = temp.resolve("maven.log");
    var builder = new ProcessBuilder(command);
    builder
        .environment()
        .merge("MAVEN_OPTS", Jvms.QUICK_COMPILER, (given, ours) -> given + " " + ours);
    Process process =
        builder
            .directory(project.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(4, TimeUnit.MINUTES) && process.exitValue() == 0)
          .as(Files.readString(log))
          .isTrue();
      return Files.readString(log);
    } finally {
      process.destroyForcibly();
    }
  }
}
