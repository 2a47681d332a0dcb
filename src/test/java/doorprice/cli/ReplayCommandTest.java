package doorprice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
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

  private Path tournament(Object policies, Object... more) {
    Path out = temp.resolve("out");
    Stream<Object> words =
        Stream.of("tournament", "tiny", "--policies", policies, "--replications", 1, "--out", out);
    assertThat(Cli.run(Stream.concat(words, Stream.of(more)).toArray()).exit()).isZero();
    return out;
  }

  private static void editResults(Path study, UnaryOperator<String> edit) throws IOException {
    Path results = study.resolve("games.jsonl");
    Files.writeString(results, edit.apply(Files.readString(results)));
  }

  private static JsonNode summaryOf(JsonNode replay) throws IOException {
    return Json.MAPPER.readTree(Path.of(replay.get("run").asText(), "summary.json").toFile());
  }

  @Test
  void aRandomPolicyReplaysFromItsMovesAndOnlyItsDealWithoutThem() throws IOException {
    Path policy =
        StudyFixtures.policy(
            temp,
            "Dice",
            "if (game.round() < 3) return game.post(f -> 300 - 99 * game.round() + Math.random());");
    Path out = tournament(policy, "--set", "market.round-cost=500");
    JsonNode stored = Json.MAPPER.readTree(StudyFixtures.resultLog(out).get(0)).get("summary");

    JsonNode whole = Cli.run("replay", out, 1, "--json", "--out", temp.resolve("whole")).json();
    assertThat(whole.get("same").asBoolean()).isTrue();
    assertThat(summaryOf(whole).at("/deal/prices")).isEqualTo(stored.at("/deal/prices"));

    Files.delete(out.resolve("moves/game-1.json.gz"));
    assertThat(Cli.run("replay", out, 1).err()).contains("never stored", "name it with --policy");
    Cli named = Cli.run("replay", out, 1, "--policy", policy, "--json");
    assertThat(named.json().get("same").asText()).isEqualTo("false");
    assertThat(named.json().get("note").asText()).contains("only the deal's round");
    assertThat(named.err()).contains("did not end as it did before");
    assertThat(summaryOf(named.json()).get("regret_percent").asDouble())
        .isCloseTo(stored.get("regret_percent").asDouble(), within(1e-9));
    assertThat(summaryOf(named.json()).get("stop_reason").asText()).contains("round 2 of 2");
    assertThat(Cli.run("logs", named.json().get("run").asText(), "check").exit()).isZero();
  }

  @Test
  void anotherSolversRoundingIsAcceptedAndTheStoredSolutionsAreRead() throws IOException {
    Path out = tournament("ladder");
    editResults(
        out,
        text ->
            Pattern.compile("(\"(?:cost|supplier_profit|tons)\":)([0-9.]+)")
                .matcher(text.replace("\"note\":\"\"}", "\"note\":\"As stored.\"}"))
                .replaceAll(
                    figure -> figure.group(1) + Double.parseDouble(figure.group(2)) * (1 + 5e-14)));

    Cli replay = Cli.run("replay", out, 1, "--json");

    assertThat(replay.json().get("same").asBoolean()).isTrue();
    assertThat(replay.err()).isEmpty();
    assertThat(summaryOf(replay.json()).at("/central/note").asText()).isEqualTo("As stored.");
    assertThat(summaryOf(replay.json()).at("/equilibrium/note").asText()).isEqualTo("As stored.");
    assertThat(Cli.run("logs", out, "check", "--game", 1).exit()).isZero();
  }

  @Test
  void damagedMovesAreNamed() throws IOException {
    Path out = tournament("ladder");
    Path moves = out.resolve("moves/game-1.json.gz");
    byte[] whole = Files.readAllBytes(moves);

    Files.write(moves, Arrays.copyOf(whole, whole.length - 3));
    assertThat(Cli.run("replay", out, 1).err()).contains(moves + ": damaged", "gzip");
    for (var fault :
        Map.of(
                "{\"format\":1}",
                "field rounds",
                "[]",
                "damaged",
                "null",
                "damaged",
                "",
                "damaged",
                "{\"format\":2}",
                "newer")
            .entrySet()) {
      try (var packed = new GZIPOutputStream(Files.newOutputStream(moves))) {
        packed.write(fault.getKey().getBytes(UTF_8));
      }
      Cli refused = Cli.run("replay", out, 1);
      assertThat(refused.exit()).isEqualTo(2);
      assertThat(refused.err()).contains(moves.toString(), fault.getValue());
    }
    assertThat(out.resolve("runs")).doesNotExist();
  }

  @Test
  void aGameThatHasNoResultYetIsPlayed() throws IOException {
    Path out = tournament("ladder");
    editResults(out, text -> "");

    JsonNode replay = Cli.run("replay", out, 1, "--json").json();

    assertThat(replay.get("same").isNull()).isTrue();
    assertThat(summaryOf(replay).at("/equilibrium/status").asText()).isEqualTo("optimal");
  }
}
