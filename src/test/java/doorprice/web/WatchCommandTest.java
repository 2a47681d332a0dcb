package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.testing.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchCommandTest {
  @TempDir Path temp;

  @Test
  void exportPlaysAScenarioAndWritesOneFileThatLinksToNothing() throws IOException {
    Path file = temp.resolve("replay.html");

    JsonNode result =
        Cli.run("watch", "tiny", "--export", file, "--logs", temp, "--seed", 4, "--json").json();

    JsonNode summary = Fixtures.summary(Path.of(result.at("/runs/0").asText()));
    assertThat(summary.get("seed").asInt()).isEqualTo(4);
    assertThat(Files.readString(file))
        .contains("\"cost\":" + summary.at("/deal/cost"))
        .doesNotContain(temp.toString())
        .doesNotContainPattern("(src=|href=|url\\()\"(?!data:|#)");
  }

  @Test
  void slipsAreExplainedAndLeaveNothingBehind() throws IOException {
    Path run = Fixtures.record("tiny", temp.resolve("study/run"));
    Path kept = Files.writeString(temp.resolve("kept.html"), "mine");
    Path logs = temp.resolve("logs");
    try (var other = new Viewer(logs)) {
      Map<List<Object>, String> slips =
          Map.of(
              List.of(temp.resolve("nowhere")), "no such folder",
              List.of("tiny", "--policy", "lader"), "ladder",
              List.of("tiny", "--port", other.serve(0).getPort()), "in use",
              List.of("tiny", "--port", 70_000), "from 0 to 65535",
              List.of(run, "--seed", 2), "replays as it was played",
              List.of(run, "--export", kept), "nothing is overwritten",
              List.of(run, "--export", temp.resolve("no/file.html")), "no such folder",
              List.of(run.getParent(), "--export", temp.resolve("new.html")), "export one of them");

      slips.forEach(
          (args, message) -> {
            var words = new ArrayList<Object>(List.of("watch", "--logs", logs));
            words.addAll(args);
            Cli result = Cli.run(words.toArray());
            assertThat(result.exit()).as("%s", args).isEqualTo(2);
            assertThat(result.err()).contains(message);
          });
    }
    assertThat(kept).hasContent("mine");
    assertThat(logs).doesNotExist();
  }

  @Test
  void aStudyWithNoRunsPointsToReplay() {
    Path study = temp.resolve("study");
    Cli.run("tournament", "tiny", "--policies=ladder,explorer", "--replications=1", "--out", study);

    Cli result = Cli.run("watch", study);
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("recorded no runs", "doorprice replay " + study);
  }

  @Test
  void aFolderOfGamesIsListedAndAReplacedRunIsNotShownAsTheOldOne() throws Exception {
    Path game = Fixtures.record("tiny", temp.resolve("study/games/one"));
    try (var viewer = new Viewer(temp.resolve("logs"))) {
      assertThat(viewer.offerRunsUnder(temp.resolve("study"))).isTrue();
      var client = new Client(viewer.serve(0));
      JsonNode row = client.get("api/library").at("/runs/0");
      String id = row.get("id").asText();
      assertThat(Path.of(row.get("name").asText())).isEqualTo(Path.of("games/one"));
      assertThat(client.end(id).at("/deal/cost")).isEqualTo(row.get("cost"));

      Files.move(game, temp.resolve("old"));
      Fixtures.record(Fixtures.SMALL, game);

      assertThat(client.end(id).at("/deal/cost"))
          .isEqualTo(Fixtures.summary(game).at("/deal/cost"));
    }
  }
}
