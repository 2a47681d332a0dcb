package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.scenario.Scenarios;
import doorprice.study.Study;
import doorprice.study.report.PaperStudy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CampaignStudyTest {
  @TempDir Path temp;

  private static Cli study(String command, Path out, Object... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    command,
                    "tiny",
                    "--set=refinery.backup-price=12",
                    "--set=seasons.rounds=3",
                    "--replications=2",
                    "--json",
                    "--out",
                    out),
                Stream.of(more))
            .toArray());
  }

  private static Cli cup(Path out, Object... more) {
    return study(
        "tournament",
        out,
        Stream.concat(
                Stream.of("--set=seasons.count=3", "--policies=explorer,equilibrium"),
                Stream.of(more))
            .toArray());
  }

  @Test
  void aGameIsTheCampaignOfItsSeedWithFreshAgents() {
    JsonNode cup = cup(temp.resolve("cup")).json();
    JsonNode third = cup.at("/rows/2");
    JsonNode alone =
        Cli.run(
                "campaign",
                "tiny",
                "--set=refinery.backup-price=12",
                "--set=seasons.rounds=3",
                "--set=seasons.count=3",
                "--policy=explorer",
                "--seed",
                third.get("seed"),
                "--json",
                "--out",
                temp.resolve("alone"))
            .json();

    assertThat(third.get("cost").asDouble())
        .isCloseTo(3 * alone.at("/ways/1/mean_cost").asDouble(), withinPercentage(1e-6));
    assertThat(third.get("regret_percent").asDouble())
        .isCloseTo(alone.at("/ways/1/percent_above_foresight").asDouble(), within(1e-6));
    assertThat(cup.at("/rows/3/equilibrium_cost"))
        .isEqualTo(third.get("equilibrium_cost"))
        .isNotEqualTo(cup.at("/rows/0/equilibrium_cost"));
    assertThat(cup.get("seasons")).hasSize(6).allMatch(row -> row.hasNonNull("cost_ci_high"));
    assertThat(cup.get("warnings").toString()).doesNotContain("same samples");
  }

  @Test
  void itResumesAndItsGamesAreRebuiltSeasonBySeason() throws IOException {
    Path out = temp.resolve("cup");
    cup(out, "--strategies=adaptive");
    Map<String, String> whole = StudyFixtures.results(out);
    Files.write(out.resolve("games.jsonl"), StudyFixtures.resultLog(out).subList(0, 1));
    cup(out, "--strategies=adaptive", "--record");
    assertThat(StudyFixtures.results(out)).isEqualTo(whole);

    int last = StudyFixtures.resultLog(out).size();
    assertThat(
            Cli.run("replay", out, last, "--out", temp.resolve("rebuilt"), "--json")
                .json()
                .get("same")
                .asBoolean())
        .isTrue();
    assertThat(temp.resolve("rebuilt/season-3/events.jsonl"))
        .hasSameBinaryContentAs(out.resolve("runs/game-" + last + "/season-3/events.jsonl"));
    JsonNode bills =
        Cli.run("logs", out, "ledger", "--by", "game,season", "--json").json().get("rows");
    JsonNode seasons = Cli.run("logs", out, "--json").json().get("rows");
    assertThat(bills).hasSize(3 * last);
    for (int row = 0; row < bills.size(); row++) {
      assertThat(bills.get(row).get("bill").asDouble())
          .isCloseTo(seasons.get(row).get("cost").asDouble(), withinPercentage(1e-6));
    }
  }

  @Test
  void aSweepMayVaryTheSeasonsAndAFailureNamesItsSeason() throws IOException {
    Path policy =
        StudyFixtures.policy(
            temp, "Frail", "if (game.season() == 3) throw new Error(\"worn out\");");
    Path out = temp.resolve("sweep");
    JsonNode rows =
        study("sweep", out, "--vary=seasons.count=2,3", "--policy", policy).json().get("rows");

    assertThat(rows.findValuesAsText("status"))
        .containsExactly("agreed", "policy-failed", "agreed", "policy-failed");
    assertThat(rows.at("/1/reason").asText()).contains("worn out", "(season 3)");
    assertThat(Cli.run("replay", out, 2, "--json").json().get("same").asBoolean()).isTrue();
    assertThat(Cli.run("logs", out, "check", "--game", 1, "--season", 2).exit()).isZero();
    assertThat(Cli.run("logs", out, "check", "--game", 1, "--season", 3).err())
        .contains("it has no such negotiation");
  }

  @Test
  void aCommandThatPlaysNoSeasonsSaysSo() {
    assertThat(study("sweep", temp.resolve("sweep"), "--vary=seed=1,2").err())
        .contains("seasons.rounds has no effect here");
    assertThat(
            Cli.run("negotiate", "tiny", "--set=seasons.count=2", "--out", temp.resolve("run"))
                .err())
        .contains("seasons.count has no effect here");
    Study paper =
        PaperStudy.design(
            Scenarios.readBundled("south-carolina").with(Map.of("seasons.count", "2")),
            Set.of(),
            1);
    assertThat(paper.settingsOf(0).hasSeasons()).isFalse();
    assertThat(paper.warnings())
        .anyMatch(warning -> warning.startsWith("seasons.count has no effect"));
  }

  @Test
  void oneSeasonsRunIsAnOrdinaryScenarioForAStudy() {
    Cli.run(
        "campaign",
        "tiny",
        "--set=refinery.backup-price=12",
        "--set=seasons.count=2",
        "--out",
        temp.resolve("years"));
    Path out = temp.resolve("cup");
    Cli.run(
        "tournament",
        temp.resolve("years/season-2"),
        "--policies=ladder",
        "--replications=1",
        "--out",
        out);
    assertThat(Cli.run("logs", out, "ledger", "--by=game", "--json").json().get("rows")).hasSize(1);
    assertThat(out.resolve("report.html")).content().contains("Dollars a year");
  }
}
