package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.scenario.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A study's report says what its figures do and do not show. */
class StudyRemarksTest {
  @TempDir Path temp;

  private Cli study(Object... words) {
    return Cli.run(
        Stream.concat(Stream.of(words), Stream.of("--out", temp.resolve("out"))).toArray());
  }

  private String file(String name) throws IOException {
    return Files.readString(temp.resolve("out").resolve(name));
  }

  // Free biomass, hauled and handled for nothing, meets the whole need.
  private Path freeScenario() throws IOException {
    Path free = temp.resolve("free");
    Scenarios.copyBundled("tiny", free);
    Files.writeString(
        free.resolve("feedstocks.csv"),
        """
        feedstock,ash_min,ash_mode,ash_max,heat_min,heat_max,efficiency,processing_cost,storage_cost,haul_fixed,haul_per_mile
        pine,0.5,0.5,0.5,16,16,0.75,0,0,0,0
        residue,1.5,1.5,1.5,16,16,0.75,0,0,0,0
        """);
    Files.writeString(
        free.resolve("supply.csv"),
        "supplier,feedstock,price,tons\nA,pine,0,600\nB,pine,30,300\nC,residue,0,600\n");
    Files.delete(free.resolve("samples.csv"));
    return free;
  }

  @Test
  void aMatchWhoseCheapestDealIsFreeIsWonButHasNoPercentage() throws IOException {
    Cli cli =
        study(
            "tournament",
            freeScenario(),
            "tiny",
            "--policies",
            "fixed-step,ladder",
            "--replications",
            1,
            "--json");

    JsonNode pair = cli.json().at("/pairs/0");
    assertThat(pair.get("first").asText()).isEqualTo("ladder");
    assertThat(pair.get("wins").asInt()).isEqualTo(2);
    assertThat(pair.get("mean_difference_percent").asDouble())
        .isCloseTo(12.5 - 100.0 / 3, within(1e-6));
    for (String figure : List.of("regret", "regret_high", "gap", "decentralization", "error_gap")) {
      assertThat(cli.json().at("/rows/1/" + figure + "_percent").isNull()).as(figure).isTrue();
    }
    assertThat(List.of(cli.err(), file("result.json"), file("report.html")))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        "no regret is given: the equilibrium costs $0 or less",
                        "In 1 match the cheapest deal costs $0 or less"));
  }

  @Test
  void withNoScoresTheCheaperPolicyRanksFirst() throws IOException {
    Path dear = StudyFixtures.policy(temp, "Dear", "");
    Path slow =
        StudyFixtures.policy(temp, "Slow", "if (game.round() < 4) return game.post(f -> 0);");
    JsonNode ranking =
        study(
                "tournament",
                freeScenario(),
                "--policies",
                dear + "," + slow,
                "--replications",
                1,
                "--json")
            .json()
            .get("ranking");

    assertThat(ranking.findValuesAsText("policy")).containsExactly("Slow", "Dear");
    assertThat(ranking.findValues("mean_score_percent")).allMatch(JsonNode::isNull);
  }

  @Test
  void equalRowsAndFailedRiskChecksAreBothSaid() throws IOException {
    Path scenario = StudyFixtures.drawnScenario(temp.resolve("market"));
    Cli cli =
        study("sweep", scenario, "--vary", "risk.energy=0.01,0.02", "--set", "risk.samples=2");

    assertThat(cli.out())
        .contains(
            "risk.energy changed nothing: rows that differ only in it are equal",
            "risk.method=exact makes the purchase meet it",
            "The risk check FAILS for 2 of 2 deals",
            "1 with market, ladder, risk.energy=0.02");
  }

  @Test
  void onlyTheRowsThatAreEqualAreNamed() throws IOException {
    Path scenario = StudyFixtures.drawnScenario(temp.resolve("market"));
    Cli cli =
        study(
            "sweep",
            scenario,
            "--vary",
            "risk.energy=0.1,0.3",
            "--vary",
            "risk.method=all-samples,exact");

    assertThat(cli.out())
        .contains("which are equal: 0.1 and 0.3 with risk.method = all-samples.")
        .doesNotContain("risk.method changed nothing", "FAILS");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sweep tiny --vary seed=1,2",
        "tournament MARKET --policies ladder,fixed-step",
        "study tiny"
      })
  void oneReplicationHasNoIntervals(String command) throws IOException {
    String market = StudyFixtures.drawnScenario(temp.resolve("market")).toString();
    Cli cli =
        study(
            Stream.of((command + " --replications 1").split(" "))
                .map(word -> word.replace("MARKET", market))
                .toArray());

    assertThat(List.of(cli.out(), file("report.html")))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("no confidence intervals")
                    .doesNotContain("95 % conf", "\u00b1", " %]"));
    assertThat(file("result.json")).doesNotContainPattern("_ci_low\" : [-\\d]");
  }
}
