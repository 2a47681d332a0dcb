package doorprice.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.support.Json;
import doorprice.testing.Jvms;
import doorprice.testing.Pytest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs of the kinds that came with 349e730 must run, unchanged, on this build. */
class SecondReleaseProgramsIT {
  private static final Release RELEASE = Release.of("349e730");

  @TempDir Path temp;

  @Test
  void aCompiledStrategyPlaysAsItDid() throws IOException {
    JsonNode stored = Release.json(RELEASE.file("matrix/games.jsonl")).get(7).get("summary");

    JsonNode now =
        Cli.run(
                "negotiate",
                RELEASE.file("matrix/scenarios/1/scenario"),
                "--policy",
                stored.get("policy").asText(),
                "--seed",
                stored.get("seed"),
                "--strategy",
                RELEASE.file("programs/compiled.jar"),
                "--out",
                temp,
                "--json")
            .json();

    assertThat(now.at("/strategy/name").asText()).isEqualTo("Ration");
    Release.assertKept(stored, now, "run", "scenario", "note", "purchases");
  }

  @Test
  void aStrategysProgramIsToldWhatItWas() throws Exception {
    ReleasedProgramsIT.assumePython();
    try (var jvms = new Jvms(temp)) {
      Jvms.Jvm jvm =
          jvms.start(
              "negotiate",
              RELEASE.file("scenario"),
              "--policy",
              RELEASE.file("programs/compiled.jar"),
              "--strategy",
              RELEASE.file("programs/strategy1.py"),
              "--set",
              "strategy.keep=0.05");
      jvm.succeeds();

      Release.assertKept(
          Json.MAPPER.valueToTree(Release.json(RELEASE.file("programs/strategy-transcript.jsonl"))),
          Json.MAPPER.valueToTree(
              Release.json(jvm.log().resolveSibling("strategy-transcript.jsonl"))));
    }
  }

  @Test
  void aSessionRepliesAsItDid() throws Exception {
    Path replies = temp.resolve("replies.jsonl");
    Process session =
        new ProcessBuilder(Stream.concat(Jvms.doorprice().stream(), Stream.of("session")).toList())
            .directory(RELEASE.folder().toFile())
            .redirectInput(RELEASE.file("programs/session.jsonl").toFile())
            .redirectOutput(replies.toFile())
            .redirectError(temp.resolve("errors").toFile())
            .start();

    assertThat(session.waitFor()).isZero();
    Release.assertKept(
        Json.MAPPER.valueToTree(Release.json(RELEASE.file("programs/session-replies.jsonl"))),
        Json.MAPPER.valueToTree(Release.json(replies)),
        "version");
  }

  @Test
  void aPythonScriptPrintsWhatItDid() throws Exception {
    new Pytest(temp).pass(List.of("pandas", "gymnasium"), "test_released.py");
  }
}
