package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps and tournaments in which suppliers follow strategies. */
class StrategyStudyTest {
  @TempDir Path temp;

  private Cli study(String words, Object... more) {
    return Cli.run(
        Stream.of(words.split(" "), more, new Object[] {"--out", out(), "--json"})
            .flatMap(Stream::of)
            .toArray());
  }

  private Path out() {
    return temp.resolve("out");
  }

  @Test
  void theMatrixHasTheListedStrategiesAndTheirGainOverTheTruthfulGame() {
    Cli cli =
        study(
            "tournament tiny --policies fixed-step,ladder --strategies markup,adaptive --replications 1 --set suppliers.share=0.5 --set strategy.margin=8");

    JsonNode json = cli.json();
    assertThat(json.get("matrix").findValuesAsText("strategy"))
        .containsExactly("markup", "adaptive", "markup", "adaptive");
    assertThat(json.get("ranking").findValuesAsText("games")).containsExactly("2", "2");
    assertThat(json.get("rows").findValuesAsText("followers")).hasSize(6).containsOnly("2");
    assertThat(json.at("/rows/0/strategy").asText()).isEqualTo("truthful");
    assertThat(json.at("/matrix/0/mean_gain").asDouble())
        .isNotZero()
        .isEqualTo(
            json.at("/rows/2/followers_profit").asDouble()
                - json.at("/rows/0/followers_profit").asDouble());
    assertThat(cli.err()).doesNotContain("no effect");
    assertThat(out().resolve("matrix.csv")).content().hasLineCount(5);
    assertThat(out().resolve("report.html"))
        .content()
        .contains("class=\"heat\"")
        .doesNotContain("NaN", "null");
  }

  @Test
  void aParameterThatNoStrategyReadsIsReported() {
    Cli cli =
        study(
            "tournament tiny --policies ladder --strategies markup,adaptive --replications 1 --set strategy.margn=2");

    assertThat(cli.json().get("warnings").toString()).contains("strategy.margn had no effect");
  }

  @Test
  void theScenariosOwnStrategyIsPlayedAndNamed() {
    JsonNode json =
        study("tournament tiny --policies ladder --replications 1 --set suppliers.strategy=markup")
            .json();

    assertThat(json.at("/rows/0/strategy").asText()).isEqualTo("markup");
    assertThat(json.get("notes").toString()).contains("markup, followed by every supplier");
    assertThat(json.has("matrix")).isFalse();
  }

  @Test
  void aSettingCannotRunAProgram() throws IOException {
    Path mine = StudyFixtures.strategy(temp, "Mine", "");
    Cli cli = study("sweep tiny --vary risk.samples=5,6 --set", "suppliers.strategy=" + mine);

    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("not a built-in strategy");
  }

  @Test
  void aFailedStrategyEndsOnlyItsGamesAndIsTriedAgain() throws IOException {
    Path cause = Files.createFile(temp.resolve("cause"));
    Path flaky =
        StudyFixtures.strategy(
            temp,
            "Flaky",
            "if (new java.io.File(\"" + cause + "\").exists()) throw new Error(\"<oops>\");");
    String command = "tournament tiny --policies ladder --replications 1 --strategies";

    Cli failed = study(command, flaky + ",markup");
    assertThat(failed.exit()).isZero();
    assertThat(failed.json().get("rows").findValuesAsText("status"))
        .containsExactly("agreed", "strategy-failed", "agreed");
    assertThat(failed.json().at("/rows/1/reason").asText()).contains("Flaky", "<oops>");
    assertThat(failed.json().at("/ranking/0/failed").asInt()).isZero();

    Files.delete(cause);
    assertThat(study(command, flaky + ",markup").json().get("matrix").findValuesAsText("agreed"))
        .containsExactly("1", "1");
  }

  @Test
  void replayAndResumingNeedTheSameVersionOfAStrategy() throws IOException {
    Path mine = StudyFixtures.strategy(temp, "Mine", "");
    String varied = "suppliers.strategy=truthful," + mine;
    assertThat(study("sweep tiny --vary", varied).json().get("rows").findValuesAsText("strategy"))
        .containsExactly("truthful", "Mine");
    assertThat(
            Cli.run("replay", out(), 2, "--json", "--out", temp.resolve("moves"))
                .json()
                .get("same")
                .asBoolean())
        .isTrue();
    Files.delete(out().resolve("moves/game-2.json.gz"));
    assertThat(Cli.run("replay", out(), 2).err()).contains("name it with --strategy");
    assertThat(
            Cli.run("replay", out(), 2, "--strategy", mine, "--json")
                .json()
                .get("same")
                .asBoolean())
        .isTrue();

    StudyFixtures.strategy(temp, "Mine", "turn.seed();");
    assertThat(study("sweep tiny --vary", varied).err())
        .contains("strategies, or their files, differ");
    assertThat(Cli.run("replay", out(), 2, "--strategy", mine, "--out", temp.resolve("run")).err())
        .contains("it has changed");
  }

  @Test
  void anEditOfAProgramStopsTheStudy() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "there is no sh");
    Path script =
        Files.writeString(
            temp.resolve("edited.sh"),
            """
            echo '{"type": "hello", "protocol": 1}'
            read -r turn || exit
            echo >>"$0"
            """);
    Cli cli = study("sweep tiny --vary suppliers.share=0.5,1 --strategy", "exec:/bin/sh " + script);

    assertThat(cli.exit()).isEqualTo(1);
    assertThat(cli.err()).contains("strategy", "edited.sh was edited");
    assertThat(StudyFixtures.resultLog(out())).isEmpty();
  }
}
