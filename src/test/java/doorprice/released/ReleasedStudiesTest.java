package doorprice.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The studies of one release or the other, each for what only it shows. */
class ReleasedStudiesTest {
  private static final Release FIRST = Release.of("6ff90f2");
  private static final Release SECOND = Release.of("349e730");

  @TempDir Path temp;

  /** Runs a study's command again. */
  private static Cli resume(Path scenario, Path out, String words) {
    Stream<Object> more = Stream.of(scenario, "--out", out);
    return Cli.run(Stream.concat(Stream.of(words.split(" ")), more).toArray());
  }

  private static String printedByResuming(Release release, Path out, String words) {
    Cli cli = resume(release.file("scenario"), out, words);
    assertThat(cli.exit()).as(cli.err()).isZero();
    return cli.out() + cli.err();
  }

  @Test
  void aGameOfATournamentReplaysAsItWasPlayed() throws IOException {
    Path tournament = FIRST.copy("tournament", temp);
    JsonNode replay = Cli.run("replay", tournament, 3, "--json").json();

    assertThat(replay.get("same").asBoolean()).isTrue();
    assertThat(replay.get("note").asText())
        .contains("earlier rule", "prices and costs are the same");
    assertThat(Cli.run("replay", tournament, 3, "--json").json()).isEqualTo(replay);
    assertThat(Cli.run("logs", replay.get("run").asText(), "check").exit()).isZero();
  }

  @Test
  void aFinishedTournamentIsReportedAgainWithNoGamePlayed() throws IOException {
    assertThat(reportAgain(FIRST, "--policies ladder,fixed-step --replications 2"))
        .contains("played under the earlier rule");
    assertThat(reportAgain(SECOND, "--replications 1"))
        .doesNotContain("earlier rule")
        .contains("explorer has changed", "ascent has changed");
  }

  private String reportAgain(Release release, String options) throws IOException {
    Path out = release.copy("tournament", Files.createTempDirectory(temp, ""));
    Files.delete(out.resolve("result.json"));

    String printed = printedByResuming(release, out, "tournament " + options);

    assertThat(out.resolve("games.jsonl"))
        .hasSameBinaryContentAs(release.file("tournament/games.jsonl"));
    Release.assertKept(
        Release.json(release.file("tournament/result.json")).get(0),
        Release.json(out.resolve("result.json")).get(0),
        "warnings");
    return printed;
  }

  @Test
  void aHalfFinishedSweepOfTheFirstReleaseResumes() throws IOException {
    Path out = FIRST.copy("sweep", temp);
    String command = "sweep --vary risk.samples=5,20 --replications 2";

    String printed = finishSweep(FIRST, out, command, "supplier_profit", "ash_risk", "energy_risk");

    assertThat(Release.csv(out.resolve("games.csv")).findValuesAsText("who_sells"))
        .containsExactly("solver-choice", "solver-choice", "pro-rata", "pro-rata");
    assertThat(
            List.of(
                printed,
                Files.readString(out.resolve("result.json")),
                Files.readString(out.resolve("report.html"))))
        .allSatisfy(text -> assertThat(text).contains("mixes two rules", "--redo-old-games"));
    assertThat(printedByResuming(FIRST, out, command + " --redo-old-games"))
        .contains("2 of 4 games are finished already")
        .doesNotContain("rule");
    assertThat(Release.csv(out.resolve("games.csv")).findValuesAsText("who_sells"))
        .containsOnly("pro-rata");
  }

  @Test
  void aHalfFinishedTournamentOfFormatTwoResumes() throws IOException {
    Path out = SECOND.copy("tournament", temp);
    List<String> unchanged = Files.readAllLines(out.resolve("games.jsonl")).subList(0, 3);
    Files.write(out.resolve("games.jsonl"), unchanged);

    assertThat(printedByResuming(SECOND, out, "tournament --replications 1"))
        .contains("3 of 7 games are finished already");
    assertThat(Files.readAllLines(out.resolve("games.jsonl")))
        .hasSize(7)
        .startsWith(unchanged.toArray(String[]::new));
    assertThat(out.resolve("plan.json"))
        .hasSameBinaryContentAs(SECOND.file("tournament/plan.json"));
    assertThat(out.resolve("moves").toFile().list())
        .containsOnly("game-4.json.gz", "game-5.json.gz", "game-6.json.gz", "game-7.json.gz");
  }

  @Test
  void aHalfFinishedSweepOfChangedPoliciesIsFinishedByPlayingThemAgain() throws IOException {
    Path out = SECOND.copy("sweep", temp);

    printedByResuming(
        SECOND,
        out,
        "sweep --vary negotiation.policy=explorer,ascent --strategy markup --set pricing.zones=70 --replications 2 --redo-old-games");

    assertThat(out.resolve("plan.json")).hasSameBinaryContentAs(SECOND.file("sweep/plan.json"));
    assertThat(Release.csv(out.resolve("games.csv")).findValuesAsText("seed"))
        .isEqualTo(Release.csv(SECOND.file("sweep-when-finished.csv")).findValuesAsText("seed"));
  }

  private static String finishSweep(Release release, Path out, String command, String... mayDiffer)
      throws IOException {
    String printed = printedByResuming(release, out, command);

    assertThat(printed).contains("2 of 4 games are finished already");
    assertThat(out.resolve("games.jsonl"))
        .content()
        .startsWith(Files.readString(release.file("sweep/games.jsonl")));
    Release.assertKept(
        Release.csv(release.file("sweep-when-finished.csv")),
        Release.csv(out.resolve("games.csv")),
        mayDiffer);
    return printed;
  }

  @Test
  void aPolicyThatHasChangedIsNamedAndNeverMixedWithItsSuccessor() throws IOException {
    Path out = FIRST.copy("explorer", temp);
    Path scenario = SECOND.file("scenario");
    String command =
        "sweep --policy explorer --vary market.absent-chance=0,0.2 --replications 2 --json";
    String changed = "explorer has changed since it played";
    assertThat(resume(scenario, out, command).json().get("warnings").toString())
        .contains(changed + " 4 games");

    Path results = out.resolve("games.jsonl");
    List<String> half = Files.readAllLines(results).subList(0, 2);
    Files.write(results, half);
    Cli refused = resume(scenario, out, command);

    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(changed + " 2 games", "--redo-old-games");
    assertThat(Files.readAllLines(results)).isEqualTo(half);
    Cli redone = resume(scenario, out, command + " --redo-old-games");
    assertThat(redone.json().get("warnings").toString()).doesNotContain("changed");
    assertThat(Release.json(results).subList(2, 6)).allMatch(game -> game.has("policy_revision"));
  }

  @Test
  void theFirstExplorersGamesKeepTheirDealsButNotTheirOtherRounds() throws IOException {
    Path study = FIRST.file("explorer");
    JsonNode ledger =
        Cli.run("logs", study, "ledger", "--rounds", "1-", "--by", "game,round", "--json").json();

    assertThat(ledger.get("games_left_out")).isEmpty();
    assertThat(ledger.get("warnings").toString())
        .contains("4 games (1, 2, 3, 4): only the deal's round", "explorer has changed since");
    assertThat(ledger.get("rows").findValuesAsText("round")).containsExactly("15", "14", "15", "6");

    JsonNode replay = Cli.run("replay", study, 1, "--json", "--out", temp).json();
    JsonNode stored = Release.json(study.resolve("games.jsonl")).get(0).get("summary");
    assertThat(replay.get("same").asText()).isEqualTo("false");
    Release.assertKept(
        stored,
        Release.json(temp.resolve("summary.json")).get(0),
        "run",
        "scenario",
        "note",
        "rounds",
        "round",
        "stop_reason",
        "purchases",
        "supplier_profit",
        "risk");
    assertThat(Cli.run("logs", temp, "check").exit()).isZero();
  }

  @Test
  void aDealWhoseOffersAreLostStaysInTheTableAndSaysSo() {
    Path study = SECOND.file("matrix");
    JsonNode ledger =
        Cli.run("logs", study, "ledger", "--by", "game", "--where", "policy=Dice", "--json").json();

    assertThat(ledger.get("rows").findValuesAsText("game")).containsExactly("3", "6", "9");
    assertThat(ledger.get("warnings").toString())
        .contains(
            "2 games (6, 9): only the deal's round",
            "game 9: what its suppliers withheld was never stored");
    // Against conceder, which asks a margin that depends on the round.
    assertThat(ledger.at("/rows/1/bill").asDouble()).isCloseTo(6_347_324.9855, within(0.01));
  }
}
