package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
  @TempDir Path temp;

  @Test
  void aReplayIsTheRunThatWouldHaveBeenRecorded() throws IOException {
    Path scenario = StudyFixtures.drawnScenario(temp.resolve("market"));
    Path plain = temp.resolve("plain");
    Path kept = temp.resolve("kept");
    JsonNode rows =
        Cli.run("sweep", scenario, "--vary", "risk.samples=10,20", "--out", plain, "--json")
            .json()
            .get("rows");
    Cli.run("sweep", scenario, "--vary", "risk.samples=10,20", "--out", kept, "--record");
    assertThat(plain.resolve("runs")).doesNotExist();
    Files.move(scenario, temp.resolve("gone"));

    JsonNode replay = Cli.run("replay", plain, 2, "--json").json();
    Path run = Path.of(replay.get("run").asText());
    assertThat(replay.get("same").asBoolean()).isTrue();
    assertThat(run.resolve("events.jsonl"))
        .hasSameBinaryContentAs(kept.resolve("runs/game-2/events.jsonl"));
    assertThat(Json.MAPPER.readTree(run.resolve("summary.json").toFile()).at("/deal/cost"))
        .isEqualTo(rows.at("/1/cost"));
    assertThat(Cli.run("replay", plain, 2, "--json").json()).isEqualTo(replay);
    assertThat(Cli.run("logs", run).exit()).isZero();

    assertThat(Cli.run("replay", plain, 3).err()).contains("its games are 1 to 2");
    assertThat(Cli.run("replay", temp, 1).err()).contains("no plan.json");
    Files.writeString(plain.resolve("scenarios/1/market/supply.csv"), "edited");
    assertThat(Cli.run("replay", plain, 1).err()).contains("missing or changed");
  }

  @Test
  void aUsersPolicyMustBeNamedAgainAndIsCaughtIfItDoesNotRepeat() throws IOException {
    Path policy =
        StudyFixtures.policy(
            temp, "Dice", "if (game.round() == 1) return game.post(f -> 200 + Math.random());");
    Path out = temp.resolve("out");
    Cli.run("tournament", "tiny", "--policies", policy, "--replications", 1, "--out", out);

    Cli unnamed = Cli.run("replay", out, 1);
    assertThat(unnamed.exit()).isEqualTo(2);
    assertThat(unnamed.err()).contains("name it with --policy");
    Cli named = Cli.run("replay", out, 1, "--policy", policy, "--json");
    assertThat(named.json().get("same").asText()).isEqualTo("false");
    assertThat(named.err()).contains("did not end as it did before");
  }
}
