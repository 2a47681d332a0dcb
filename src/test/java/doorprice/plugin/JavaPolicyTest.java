package doorprice.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.actors.Simulator;
import doorprice.cli.Cli;
import doorprice.game.Observer;
import doorprice.policy.PolicySource;
import doorprice.scenario.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class JavaPolicyTest {
  private static final String POST_ONCE =
      "return talks.round() == 1 ? talks.post(f -> 100) : Move.stop(\"done\");";

  private Policies policies;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    policies = new Policies(folder);
  }

  @Test
  void playsAFileWithItsParametersAndClosesIt() {
    Path closed = policies.folder().resolve("closed");
    Path file =
        policies.java(
            "String mark; public void close() { new java.io.File(mark).mkdir(); }",
            "mark = talks.parameter(\"mark\").get(); "
                + POST_ONCE.replace("100", "talks.parameter(\"price\", 0)"));
    JsonNode summary =
        policies.negotiate(file, "policy.price=101.5", "policy.mark=" + closed).json();
    assertThat(summary.at("/deal/prices/poplar").asDouble()).isEqualTo(101.5);
    assertThat(summary.get("policy").asText()).isEqualTo("Mine");
    assertThat(summary.get("informed").asBoolean()).isFalse();
    assertThat(closed).exists();
  }

  @Test
  void marksAnInformedPolicyWhateverItsFileIsCalled() {
    Path file =
        policies.write(
            "my idea.java",
            """
            \uFEFFpackage lab;
            import doorprice.policy.*;
            class Peek implements InformedPolicy {
              public Move next(Negotiation talks, doorprice.market.Market market) {
                return Move.stop("first cost " + market.curves().get(0).brackets().get(0).farmgateCost());
              }
            }
            """);
    JsonNode summary = policies.negotiate(file).json();
    assertThat(summary.get("informed").asBoolean()).isTrue();
    assertThat(summary.get("stop_reason").asText()).contains("first cost 50.0");
  }

  @Test
  void pointsAtACompileError() {
    Cli cli = policies.negotiate(policies.java("", "\treturn talks.market();"));
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err())
        .contains("Mine.java:5: cannot find symbol", "method market()")
        .contains("          return talks.market();\n" + " ".repeat(22) + "^");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A implements BlindPolicy {} | add: import doorprice.policy.*;
          class A {} | no class implements BlindPolicy
          '' | no class implements BlindPolicy
          class A implements $ { A(int x) {} @ } | constructor without arguments
          class A implements $ { @ } class B extends A {} | several policies, [A, B]
          """)
  void refusesAFileWithNoPolicyToPlay(String source, String message) {
    String full =
        source
            .replace("$", "doorprice.policy.BlindPolicy")
            .replace("@", "public P.Move next(P.Negotiation n) { return null; }")
            .replace("P.", "doorprice.policy.");
    Cli cli = policies.negotiate(policies.write("Odd.java", full));
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("Odd.java", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '' | return talks.post(f -> talks.best().get().cost()); | round 1 at Mine.java:5: java.util.NoSuch
          '' | return next(talks); | StackOverflowError
          static int x = Integer.parseInt("x"); | return null; | Mine.java:3: java.lang.NumberFormat
          '' | System.exit(0); return null; | Mine.java:5: java.lang.Error: System.exit(0)
          '' | return talks.post(f -> Double.NaN); | NaN
          '' | return talks.post(f -> -1); | -1
          '' | return Move.post(java.util.Map.of("oak", 1.0)); | oak
          '' | return null; | null
          """)
  void losesTheGameWithAReason(String members, String move, String reason) {
    Cli cli = policies.negotiate(policies.java(members, move));
    assertThat(cli.exit()).isEqualTo(1);
    assertThat(cli.err()).contains("error: policy ", reason).doesNotContain("\tat ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (true) {}",
        "while (true) { try { Thread.sleep(10); } catch (Exception e) {} }",
        "return talks.post(f -> slow(200));"
      })
  void endsTheThreadOfAPolicyThatNeverAnswers(String move) throws InterruptedException {
    String slow = "double slow(int n) { return n < 2 ? n : slow(n - 1) + slow(n - 2); }";
    Cli cli = policies.negotiate(policies.java(slow, move), "negotiation.timeout-seconds=1");
    assertThat(cli.exit()).isEqualTo(1);
    assertThat(cli.err()).contains("error: policy ", "1 s");
    while (Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(frame -> frame.getClassName().equals("Mine"))) {
      Thread.sleep(20);
    }
  }

  @Test
  void startsStaticFieldsAfreshInEveryGame() throws IOException {
    Path file = policies.java("static int moves;", "return Move.stop(\"move \" + ++moves);");
    Path jar = jar(file, "Mine");
    try (var simulator = Simulator.start()) {
      for (Path plugin : new Path[] {file, jar}) {
        PolicySource source = PluginLoader.policy(plugin.toString());
        for (int game = 0; game < 2; game++) {
          var scenario = Scenarios.read(Policies.CASE, Map.of());
          assertThat(simulator.play(scenario, source, null, Observer.NONE).await().stopReason())
              .endsWith("move 1");
        }
      }
    }
  }

  @Test
  void choosesAmongAJarsServices() throws IOException {
    Path file = policies.java("public static class Other extends Mine {}", POST_ONCE);
    Path jar = jar(file, "Mine\nMine$Other");
    assertThat(policies.negotiate(jar).err()).contains(jar + "#Mine\n", jar + "#Mine$Other");
    assertThat(policies.negotiate(jar + "#Other").json().get("policy").asText()).isEqualTo("Other");
    assertThat(policies.negotiate(jar(file, "")).err()).contains("META-INF/services/");
    assertThat(policies.negotiate(jar(file, "Gone")).err()).contains("Gone not found");
    assertThat(policies.negotiate(policies.write("x.jar", "text")).err()).contains("not a jar");
  }

  @Test
  void keepsWhatAPolicyPrintsOutOfTheJson() throws Exception {
    Path file = policies.java("", "System.out.println(\"thinking\"); " + POST_ONCE);
    Path err = policies.folder().resolve("err");
    Process process = policies.negotiateInNewJvm(file).redirectError(err.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes());
    assertThat(process.waitFor()).isZero();
    assertThat(new Cli(0, out, "").json().get("status").asText()).isEqualTo("agreed");
    assertThat(err).content().contains("thinking");
  }

  private Path jar(Path source, String services) throws IOException {
    Path jar = Files.createTempFile(policies.folder(), "policy", ".jar");
    Map<String, byte[]> classes = SourceCompiler.compile(source, Files.readString(source));
    try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> type : classes.entrySet()) {
        out.putNextEntry(new JarEntry(type.getKey() + ".class"));
        out.write(type.getValue());
      }
      out.putNextEntry(new JarEntry("META-INF/services/doorprice.policy.PricingPolicy"));
      out.write(services.getBytes());
    }
    return jar;
  }
}
