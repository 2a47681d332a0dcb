package doorprice.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.support.Json;
import doorprice.testing.Client;
import doorprice.testing.Jvms;
import doorprice.web.Viewer;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs, studies and certificates that a release stored must open, whole, in this build. */
@ParameterizedClass
@MethodSource("doorprice.released.Release#all")
class ReleasedFilesIT {
  @Parameter Release release;
  @TempDir Path temp;

  @Test
  void aRunPassesItsCheckAndGivesTheSameAnswers() throws IOException {
    List<JsonNode> answers = Release.json(release.file("answers.jsonl"));

    assertThat(answers).anyMatch(one -> one.at("/answer/passed").asBoolean());
    for (JsonNode released : answers) {
      Stream<String> question = Stream.of(released.get("question").asText().split(" "));
      Cli now =
          Cli.run(
              Stream.concat(Stream.of("logs", release.file("run"), "--json"), question).toArray());
      assertThat(now.exit()).as(now.err()).isZero();
      Release.assertKept(released.get("answer"), now.json(), "description", "explanation");
    }
  }

  @Test
  void aRunCanBeWatchedAndExported() throws Exception {
    JsonNode summary = Release.json(release.file("run/summary.json")).get(0);
    try (var viewer = new Viewer(temp.resolve("logs"))) {
      viewer.open(release.file("run"));
      var client = new Client(viewer.serve(0));
      String run = client.opening();
      JsonNode progress = client.end(run);

      assertThat(progress.get("state").asText()).isEqualTo("finished");
      assertThat(progress.get("rounds")).hasSize(summary.get("rounds").asInt());
      assertThat(progress.at("/deal/cost")).isEqualTo(summary.at("/deal/cost"));
      assertThat(progress.get("warnings")).isEmpty();
      assertThat(client.fetch("api/export?run=" + run).body())
          .contains(
              Stream.of("absent", "late", "left", "min-margin", "holding-out")
                  .map(reason -> '"' + reason + '"')
                  .toList());
    }
  }

  @Test
  void aRunPlaysAgainFromItsFolder() throws IOException {
    Cli again = Cli.run("negotiate", release.file("run"), "--out", temp, "--json");

    JsonNode released = Release.json(release.file("run/summary.json")).get(0);
    Release.assertKept(released, again.json(), "run", "scenario");
    assertThat(offers(temp)).isNotEmpty().isEqualTo(offers(release.file("run")));
  }

  private static List<String> offers(Path run) throws IOException {
    return Release.json(run.resolve("events.jsonl")).stream()
        .filter(event -> event.get("type").asText().equals("offer"))
        .map(
            offer ->
                Stream.of("round", "supplier", "feedstock", "tons", "reason")
                    .map(offer::path)
                    .toList()
                    .toString())
        // The first release logged a round's offers by supplier, and not by time.
        .sorted()
        .toList();
  }

  @Test
  void certificatesAreConfirmed() {
    Path scenario = release.file("scenario");
    Cli sampled = Cli.run("verify", scenario, release.file("certificate.json"));
    Cli exact =
        Cli.run(
            "verify",
            scenario,
            release.file("certificate-exact.json"),
            "--set",
            "risk.method=exact");

    assertThat(List.of(sampled.out(), exact.out())).allMatch(out -> out.contains("are optimal"));
  }

  @Test
  void aGameOfATournamentReplaysAsItWasPlayed() throws IOException {
    Path tournament = release.copy("tournament", temp);

    JsonNode replay = Cli.run("replay", tournament, 3, "--json").json();

    assertThat(replay.get("same").asBoolean()).isTrue();
    assertThat(replay.get("note").asText())
        .contains("earlier rule", "prices and costs are the same");
    assertThat(Cli.run("replay", tournament, 3, "--json").json()).isEqualTo(replay);
    assertThat(Cli.run("logs", replay.get("run").asText(), "check").exit()).isZero();
  }

  @Test
  void aFinishedTournamentIsReportedAgainWithNoGamePlayed() throws Exception {
    Path out = release.copy("tournament", temp);
    Files.delete(out.resolve("result.json"));

    assertThat(resume(out, "tournament", "--policies", "ladder,fixed-step"))
        .contains("played under the earlier rule");

    assertThat(out.resolve("games.jsonl"))
        .hasSameBinaryContentAs(release.file("tournament/games.jsonl"));
    Release.assertKept(
        Release.json(release.file("tournament/result.json")).get(0),
        Release.json(out.resolve("result.json")).get(0));
  }

  @Test
  void aHalfFinishedSweepResumes() throws Exception {
    Path out = release.copy("sweep", temp);

    String printed = resume(out, "sweep", "--vary", "risk.samples=5,20");

    assertThat(printed).contains("2 of 4 games are finished already");
    assertThat(out.resolve("games.jsonl"))
        .content()
        .startsWith(Files.readString(release.file("sweep/games.jsonl")));
    Release.assertKept(
        csv(release.file("sweep-when-finished.csv")),
        csv(out.resolve("games.csv")),
        "supplier_profit",
        "ash_risk",
        "energy_risk");
    assertThat(csv(out.resolve("games.csv")).findValuesAsText("who_sells"))
        .containsExactly("solver-choice", "solver-choice", "pro-rata", "pro-rata");
    assertThat(
            List.of(
                printed,
                Files.readString(out.resolve("result.json")),
                Files.readString(out.resolve("report.html"))))
        .allSatisfy(text -> assertThat(text).contains("mixes two rules", "--redo-old-games"));

    assertThat(resume(out, "sweep", "--vary", "risk.samples=5,20", "--redo-old-games"))
        .contains("2 of 4 games are finished already")
        .doesNotContain("rule");
    assertThat(csv(out.resolve("games.csv")).findValuesAsText("who_sells"))
        .containsOnly("pro-rata");
  }

  // In a JVM of its own, because only the packaged jar knows which release it is.
  private String resume(Path out, String command, String... options) throws Exception {
    try (var jvms = new Jvms(temp)) {
      Jvms.Jvm jvm =
          jvms.start(
              command,
              release.file("scenario"),
              List.of(options),
              "--replications",
              2,
              "--out",
              out);
      jvm.succeeds();
      return jvm.output();
    }
  }

  private static JsonNode csv(Path file) throws IOException {
    var rows = new ArrayList<Map<String, Object>>();
    for (var record :
        CSVFormat.DEFAULT
            .builder()
            .setHeader()
            .get()
            .parse(new StringReader(Files.readString(file)))) {
      var row = new HashMap<String, Object>(record.toMap());
      row.replaceAll(
          (name, cell) ->
              cell.toString().matches("-?[\\d.]+") ? Double.valueOf(cell.toString()) : cell);
      rows.add(row);
    }
    return Json.MAPPER.valueToTree(rows);
  }
}
