package doorprice.cli;

import static org.apache.commons.codec.digest.DigestUtils.sha256Hex;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.support.Json;
import doorprice.support.MadeBy;
import doorprice.support.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs and results say what made them, and logs do not. */
class MadeByTest {
  @TempDir Path temp;

  private static void assertMadeBy(JsonNode madeBy, Path policy, Path strategy) throws IOException {
    assertThat(madeBy.get("version").asText()).isEqualTo(Version.CURRENT);
    assertThat(madeBy.get("commit").textValue()).isEqualTo(Version.COMMIT);
    for (var files : Map.of("policy_files", policy, "strategy_files", strategy).entrySet()) {
      Path file = files.getValue();
      assertThat(madeBy.get(files.getKey()))
          .containsExactly(
              Json.MAPPER
                  .createObjectNode()
                  .put("name", file.getFileName().toString())
                  .put("sha256", sha256Hex(Files.readAllBytes(file))));
    }
  }

  private static JsonNode read(Path file) throws IOException {
    return Json.MAPPER.readTree(file.toFile());
  }

  @Test
  void aRunAndAStudyNameTheBuildAndTheUsersFiles() throws IOException {
    Path policy = StudyFixtures.policy(temp, "Mine", "");
    Path strategy = StudyFixtures.strategy(temp, "Theirs", "");
    Path run = temp.resolve("run");
    Path study = temp.resolve("study");

    Cli.run("negotiate", "tiny", "--policy", policy, "--strategy", strategy, "--out", run);
    Cli.run(
        "sweep",
        "tiny",
        "--policy",
        policy,
        "--strategy",
        strategy,
        "--vary",
        "policy.price=90",
        "--out",
        study);
    Cli.run("replay", study, 1);

    assertMadeBy(read(run.resolve("summary.json")).get("made_by"), policy, strategy);
    assertMadeBy(read(run.resolve("made-by.json")), policy, strategy);
    assertMadeBy(read(study.resolve("result.json")).get("made_by"), policy, strategy);
    assertMadeBy(read(study.resolve("games.jsonl")).at("/summary/made_by"), policy, strategy);
    assertMadeBy(read(study.resolve("runs/game-1/made-by.json")), policy, strategy);
    assertThat(run.resolve("events.jsonl"))
        .content()
        .doesNotContain('"' + Version.CURRENT, "made_by", "sha256", "commit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve tiny --no-certificate",
        "quote tiny --price pine=70",
        "bound tiny --set quality.samples-file=ignore"
      })
  void otherResultsNameTheBuild(String command) {
    assertThat(Cli.run((Object[]) (command + " --json").split(" ")).json().get("made_by"))
        .isEqualTo(Json.MAPPER.valueToTree(MadeBy.BUILD));
  }
}
