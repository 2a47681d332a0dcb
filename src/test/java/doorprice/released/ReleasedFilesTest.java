package doorprice.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.testing.Client;
import doorprice.web.Viewer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs, studies and certificates that a release stored must open, whole, in this build. */
@ParameterizedClass
@MethodSource("doorprice.released.Release#all")
class ReleasedFilesTest {
  @Parameter Release release;
  @TempDir Path temp;

  @Test
  void runsPassTheirCheckAndEveryQuestionGetsTheSameAnswer() throws IOException {
    List<JsonNode> answers = Release.json(release.file("answers.jsonl"));

    assertThat(answers).anyMatch(one -> one.at("/answer/passed").asBoolean());
    for (JsonNode released : answers) {
      JsonNode now =
          logs(
              release.file(released.path("folder").asText("run")),
              released.get("question").asText());
      Release.assertKept(released.get("answer"), now, "description", "explanation");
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
    var settings =
        Map.of(
            "",
            "risk.method=all-samples",
            "-exact",
            "risk.method=exact",
            "-zones",
            "pricing.zones=column");

    assertThat(settings.keySet())
        .filteredOn(kind -> Files.exists(release.file("certificate" + kind + ".json")))
        .hasSizeGreaterThan(1)
        .map(
            kind ->
                Cli.run(
                        "verify",
                        release.file("scenario"),
                        release.file("certificate" + kind + ".json"),
                        "--set",
                        settings.get(kind))
                    .out())
        .allMatch(out -> out.contains("are optimal"));
  }

  @Test
  void everyGameOfEveryStudyIsInTheTableOfDealsAtItsStoredCost() throws IOException {
    for (Path study : release.studies()) {
      JsonNode games = logs(study, "summary").get("rows");
      JsonNode ledger = logs(study, "ledger --by game" + ownStrategyOf(study));

      List<JsonNode> deals =
          games.valueStream().filter(game -> !game.get("cost").isNull()).toList();
      assertThat(ledger.get("rows")).as(study.toString()).isNotEmpty().hasSameSizeAs(deals);
      for (int i = 0; i < deals.size(); i++) {
        // Its strategy looks at past awards, and those of a random policy are lost.
        if (!deals.get(i).toString().matches(".*Dice.*Ration.*")) {
          Release.assertKept(deals.get(i).get("cost"), ledger.get("rows").get(i).get("bill"));
        }
      }
    }
  }

  @Test
  void aBuiltInPolicyPlaysAsItDidUnlessItsRevisionWasRaised() throws IOException {
    for (Path study : release.studies()) {
      assertThat(logs(study, "ledger --rounds 1 --by game").get("warnings").toString())
          .as("%s: if a policy posts other prices, raise its number in PolicyRevisions", study)
          .doesNotContain("did not end as");
    }
  }

  private static String ownStrategyOf(Path study) {
    return study.endsWith("matrix") ? " --strategy programs/compiled.jar" : "";
  }

  private JsonNode logs(Path folder, String question) {
    Stream<Object> words =
        Stream.of(question.split(" "))
            .map(word -> word.startsWith("programs/") ? release.file(word) : word);
    Cli now = Cli.run(Stream.concat(Stream.of("logs", folder, "--json"), words).toArray());
    assertThat(now.exit()).as(now.err()).isZero();
    return now.json();
  }
}
