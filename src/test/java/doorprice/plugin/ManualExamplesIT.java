package doorprice.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.CommandLoop;
import doorprice.support.Json;
import doorprice.testing.Jvms;
import doorprice.testing.Links;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial and the pages with examples as a reader would, with the packaged jar. */
@Timeout(300)
class ManualExamplesIT {
  @TempDir static Path temp;
  @AutoClose private static final Links LINKS = new Links();
  @AutoClose private static Jvms jvms;
  private static Path folder;

  @BeforeAll
  static void standInForACheckout() throws IOException, InterruptedException {
    assumeTrue(Program.find("sh").isPresent(), "there is no sh");
    jvms = new Jvms(temp);
    Path classes = Path.of("target/test-classes").toAbsolutePath();
    Jvms.Jvm loop = jvms.embed(classes, Jvms.BOTH_COMPILERS, CommandLoop.class.getName());
    loop.await(CommandLoop.READY);
    folder = loop.log().getParent();
    for (String name : List.of("docs", "target")) {
      LINKS.add(folder, Path.of(name));
    }
    // A session needs its standard input, and so a JVM of its own. A study draws new samples for
    // each replication, as it would on south-carolina.
    String launcher =
        """
        #!/bin/sh
        case $1 in
          session) exec '%s' "$@" ;;
          sweep | tournament) set -- "$@" --set quality.samples-file=ignore ;;
        esac
        %s
        """
            .formatted(String.join("' '", Jvms.doorprice()), CommandLoop.SEND);
    assertThat(
            Files.writeString(folder.resolve("doorprice"), launcher).toFile().setExecutable(true))
        .isTrue();
  }

  @Test
  void policiesGoFromAnEmptyFileToATournament() throws Exception {
    assumeTrue(Program.find("python3").isPresent(), "python3 is not on the PATH");
    saveJavaExamples("policies.md", "Climb.java");
    String out = follow(blocks("policies.md", "sh"));
    assertThat(out).contains("explorer", "Everything").doesNotContain("error:");
    assertThat(summaryOf("Everything").get("informed").asBoolean()).isTrue();
    assertThat(summaryOf("mix.py").at("/deal/cost").asDouble())
        .isLessThan(summaryOf("Climb").at("/deal/cost").asDouble());
  }

  @Test
  void strategiesGoFromAnEmptyFileToATournament() throws Exception {
    assumeTrue(Program.find("python3").isPresent(), "python3 is not on the PATH");
    saveJavaExamples("strategies.md", "Ration.java");
    assertThat(Path.of("docs/examples/ration.py"))
        .hasContent(blocks("strategies.md", "python").get(0));

    String out = follow(blocks("strategies.md", "sh"));

    assertThat(out)
        .contains("Its strategy withholds", "markup", "gain")
        .doesNotContain("error:", "warning:");
    assertThat(folder.resolve("logs/ration-py/events.jsonl"))
        .hasSameBinaryContentAs(folder.resolve("logs/ration/events.jsonl"));
  }

  @Test
  void theSeasonsPrintThePagesFigures() throws Exception {
    Files.writeString(folder.resolve("Cautious.java"), blocks("seasons.md", "java").get(0));
    List<String> figures =
        Pattern.compile("\\$\\d\\d(,\\d{3}){2}")
            .matcher(Files.readString(Path.of("docs/seasons.md")))
            .results()
            .map(MatchResult::group)
            .toList();
    assertThat(follow(blocks("seasons.md", "sh")))
        .contains(figures)
        .contains("Cautious", "Horry")
        .doesNotContain("failed");
  }

  /** The page's first example is also a file in docs/examples. */
  private void saveJavaExamples(String page, String first) throws IOException {
    for (String source : blocks(page, "java")) {
      String name = source.replaceAll("(?s).*public class (\\w+).*", "$1");
      Files.writeString(folder.resolve(name + ".java"), source);
    }
    assertThat(folder.resolve(first)).hasSameTextualContentAs(Path.of("docs/examples", first));
  }

  @Test
  void theTutorialPrintsWhatThePageShows() throws Exception {
    // The page is tested in a browser, and the tournament's figures need its slow proofs.
    List<String> commands = blocks("tutorial.md", "sh");
    String out = follow(commands.subList(1, commands.size()));

    List<String> shown = blocks("tutorial.md", "text");
    for (String block : shown.subList(0, shown.size() - 1)) {
      assertThat(out).contains(block.split("(?m)^\\.\\.\\.\\n", -1));
    }
  }

  @Test
  void theImportPagesFilesMakeAScenarioWithLabResults() throws Exception {
    Files.writeString(folder.resolve("farms.csv"), blocks("import.md", "csv").get(0));
    Files.writeString(folder.resolve("lab.csv"), blocks("import.md", "csv").get(1));

    assertThat(follow(blocks("import.md", "sh"))).contains("Deal in round");
    assertThat(Files.readAllLines(folder.resolve("farms/measurements.csv"))).hasSize(4);
  }

  @Test
  void theAnalystsGuideEndsInABriefWithCasesAndSites() throws Exception {
    List<String> commands = blocks("analyst.md", "sh");
    follow(commands.subList(0, 1));
    Path settings = folder.resolve("plant/scenario.conf");
    Files.writeString(
        settings,
        Files.readString(settings)
            .replaceFirst("(?s)refinery \\{.*", blocks("analyst.md", "hocon").get(0)));
    Files.writeString(folder.resolve("cases.conf"), blocks("analyst.md", "hocon").get(1));

    assertThat(follow(commands.subList(1, commands.size())))
        .contains("500,000 t", "Ken Skog", "dearer diesel", "The cheapest sites")
        .doesNotContain("warning:");
    assertThat(Files.readString(Path.of("docs/analyst.md"))).doesNotContainIgnoringCase("ladder");
  }

  @Test
  void theSessionPrintsWhatThePageShows() throws Exception {
    assumeTrue(Program.find("jq").isPresent(), "jq is not on the PATH");
    assertThat(run("sh", "-ec", blocks("session.md", "sh").get(0)))
        .isEqualTo(blocks("session.md", "text").get(0));
  }

  @Test
  void logsPrintWhatThePageShows() throws Exception {
    assumeTrue(Program.find("jq").isPresent(), "jq is not on the PATH");
    String out = follow(blocks("logs.md", "sh"));
    JsonNode deal =
        Json.MAPPER.readTree(folder.resolve("logs/first/summary.json").toFile()).get("deal");
    assertThat(out).contains(blocks("logs.md", "text"));
    assertThat(out).contains("{\"round\":" + deal.get("round") + ",\"cost\":");

    Optional<String> python =
        Stream.of("python3", "/usr/bin/python3").filter(ManualExamplesIT::hasPandas).findFirst();
    assumeTrue(python.isPresent(), "pandas is not installed");
    String total = "print('total', round(bought.loc[" + deal.get("round") + "].sum()))";
    assertThat(run(python.get(), "-c", blocks("logs.md", "python").get(0) + total))
        .contains("total " + Math.round(deal.get("tons").asDouble()));
  }

  private static boolean hasPandas(String python) {
    try {
      return new ProcessBuilder(python, "-c", "import pandas").start().waitFor() == 0;
    } catch (IOException | InterruptedException e) {
      return false;
    }
  }

  private JsonNode summaryOf(String policy) throws IOException {
    try (Stream<Path> runs = Files.list(folder.resolve("logs"))) {
      for (Path file :
          runs.map(run -> run.resolve("summary.json")).filter(Files::exists).toList()) {
        JsonNode summary = Json.MAPPER.readTree(file.toFile());
        if (summary.path("policy").asText().equals(policy) && summary.has("deal")) {
          return summary;
        }
      }
    }
    throw new AssertionError("no run of " + policy);
  }

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Path.of("docs", page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** Runs a page's commands, but its studies on tiny: on south-carolina they would take minutes. */
  private String follow(List<String> commands) throws IOException, InterruptedException {
    String script = String.join("", commands);
    return run(
        "sh", "-ec", script.replaceAll("(sweep|tournament) south-carolina(-forest)?", "$1 tiny"));
  }

  private String run(String... command) throws IOException, InterruptedException {
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    String jdk = Path.of(System.getProperty("java.home"), "bin") + File.pathSeparator;
    builder.environment().compute("PATH", (name, path) -> jdk + path);
    Path out = temp.resolve("out.txt");
    Process process = builder.redirectOutput(out.toFile()).start();
    try {
      assertThat(process.waitFor()).as(Files.readString(out)).isZero();
      return Files.readString(out);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
