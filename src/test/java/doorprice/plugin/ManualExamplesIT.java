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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows the README, the three guides and the reference as a reader would, with the packaged jar.
 */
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
    // A session needs its standard input, and so a JVM of its own. A served page would never end,
    // so it is saved instead; the browser's tests cover the server. The paper's study is cut short.
    String launcher =
        """
        #!/bin/sh
        case $1 in
          session) exec '%s' "$@" ;;
          watch) case $* in *--export*) ;; *) set -- "$@" --export "page-$$.html" ;; esac ;;
          study) set -- "$@" --replications 1 --set equilibrium.work-limit=0 --set negotiation.max-rounds=1 ;;
        esac
        %s
        """
            .formatted(String.join("' '", Jvms.doorprice()), CommandLoop.SEND);
    assertThat(
            Files.writeString(folder.resolve("doorprice"), launcher).toFile().setExecutable(true))
        .isTrue();
  }

  @Test
  void theReadmesFiguresAreThoseOfItsCommands() throws Exception {
    String page = "../README.md";
    assertThat(follow(blocks(page, "sh")))
        .contains(dollars(page))
        .contains("66,796 t", "2.29 %", "3.740 %")
        .containsPattern("explorer +blind +0\\.00\\d ")
        .containsPattern("ladder +informed +3\\.[0-4]");
  }

  @Test
  void theWatchersGuideRuns() throws Exception {
    assertThat(follow(blocks("watch.md", "sh")))
        .contains("than the equilibrium: 0.260 %")
        .doesNotContain("warning:");
    assertThat(folder.resolve("ladder.html")).isNotEmptyFile();
    assertThat(follow(List.of("./doorprice logs logs/ladder why Horry --feedstock poplar")))
        .contains(dollars("watch.md"));
  }

  @Test
  void theAnalystsGuidePrintsWhatItShows() throws Exception {
    List<String> commands = blocks("analyst.md", "sh");
    follow(commands.subList(0, 1));
    Path settings = folder.resolve("plant/scenario.conf");
    Files.writeString(
        settings,
        Files.readString(settings)
            .replaceFirst("(?s)refinery \\{.*", blocks("analyst.md", "hocon").get(0)));

    assertThat(follow(commands.subList(1, commands.size())))
        .contains(shown("analyst.md"))
        .contains(dollars("analyst.md"))
        .contains("Ken Skog", "The cheapest sites", "109,493 t", "after 4 turns", "1.138 %")
        .doesNotContain("warning:");
    assertThat(text("analyst.md")).doesNotContainIgnoringCase("ladder");
  }

  /** Its Python is run from the wheel, by test_wheel.py. */
  @Test
  void theResearchersGuidePrintsWhatItShows() throws Exception {
    assertThat(follow(blocks("researcher.md", "sh")))
        .contains(shown("researcher.md"))
        .contains("Does it pay to hold back?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"scenarios.md", "solve.md", "studies.md"})
  void theCommandsRun(String page) throws Exception {
    assertThat(followQuickly(blocks(page, "sh"))).isNotBlank().doesNotContain("error:");
  }

  @Test
  void theRulesPrintThePagesFigures() throws Exception {
    assertThat(follow(blocks("payment-rules.md", "sh")))
        .contains(dollars("payment-rules.md").stream().filter(sum -> sum.length() > 7).toList())
        .contains("$60,000", "$58,000", "$52,000", "$5,714");
  }

  @Test
  void thePoliciesAndStrategiesPlay() throws Exception {
    assumeTrue(Program.find("python3").isPresent(), "python3 is not on the PATH");
    for (String source : blocks("policies.md", "java")) {
      String name = source.replaceAll("(?s).*public class (\\w+).*", "$1");
      assertThat(Path.of("docs/examples", name + ".java")).hasContent(source);
    }

    assertThat(follow(blocks("policies.md", "sh")))
        .contains("Its strategy withholds")
        .doesNotContain("error:", "warning:");
    assertThat(summaryOf("Everything").get("informed").asBoolean()).isTrue();
    assertThat(summaryOf("mix.py").at("/deal/cost").asDouble())
        .isLessThan(summaryOf("Climb").at("/deal/cost").asDouble());
    assertThat(folder.resolve("logs/ration-py/events.jsonl"))
        .hasSameBinaryContentAs(folder.resolve("logs/ration/events.jsonl"));
  }

  @Test
  void theCampaignsPrintThePagesFigures() throws Exception {
    Files.writeString(folder.resolve("Cautious.java"), blocks("campaigns.md", "java").get(0));
    assertThat(followQuickly(blocks("campaigns.md", "sh")))
        .contains(dollars("campaigns.md"))
        .contains("Cautious", "Clarendon")
        .doesNotContain("failed");
  }

  @Test
  void theImportPagesFilesMakeAScenarioWithLabResults() throws Exception {
    Files.writeString(folder.resolve("farms.csv"), blocks("import.md", "csv").get(0));
    Files.writeString(folder.resolve("lab.csv"), blocks("import.md", "csv").get(1));

    assertThat(follow(blocks("import.md", "sh")))
        .contains("Deal in round")
        .contains(shown("import.md"));
    assertThat(Files.readAllLines(folder.resolve("farms/measurements.csv"))).hasSize(4);
  }

  @Test
  void theSessionPrintsWhatThePageShows() throws Exception {
    assumeTrue(Program.find("jq").isPresent(), "jq is not on the PATH");
    assertThat(run("sh", "-ec", blocks("python.md", "sh").get(0)))
        .isEqualTo(blocks("python.md", "text").get(0));
  }

  @Test
  void logsPrintWhatThePageShows() throws Exception {
    assertThat(follow(blocks("logs.md", "sh"))).contains(shown("logs.md"));

    Optional<String> python =
        Stream.of("python3", "/usr/bin/python3").filter(ManualExamplesIT::hasPandas).findFirst();
    assumeTrue(python.isPresent(), "pandas is not installed");
    String total = "print('total', round(ledger['sold_tons'].sum()))";
    assertThat(run(python.get(), "-c", blocks("logs.md", "python").get(0) + total))
        .contains("total 1000");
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
        if (summary.path("policy").asText().equals(policy)
            && summary.path("scenario").asText().equals("south-carolina")) {
          return summary;
        }
      }
    }
    throw new AssertionError("no run of " + policy);
  }

  private static String text(String page) throws IOException {
    return Files.readString(Path.of("docs", page));
  }

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(text(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** The pieces of output that a page shows. Three dots stand for whatever it leaves out. */
  private static List<String> shown(String page) throws IOException {
    return blocks(page, "text").stream()
        .flatMap(Pattern.compile(" ?\\.{3}\n")::splitAsStream)
        .toList();
  }

  /** The sums with cents or thousands that a page quotes. Rounder ones are its inputs. */
  private static List<String> dollars(String page) throws IOException {
    return Pattern.compile("\\$\\d+((,\\d{3})+|\\.\\d\\d)")
        .matcher(text(page))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private String follow(List<String> commands) throws IOException, InterruptedException {
    return run("sh", "-ec", String.join("", commands));
  }

  /** Plays the studies on tiny, with drawn samples, for a page that shows none of their figures. */
  private String followQuickly(List<String> commands) throws IOException, InterruptedException {
    return follow(
        List.of(
            String.join("", commands)
                .replaceAll(
                    "(sweep|tournament) south-carolina(-forest)?",
                    "$1 tiny --set quality.samples-file=ignore")));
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
