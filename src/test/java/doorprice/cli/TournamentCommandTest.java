package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.support.Json;
import doorprice.testing.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TournamentCommandTest {
  @TempDir Path temp;

  private Cli tournament(Path scenario, String policies, int replications, String out) {
    return Cli.run(
        "tournament",
        scenario,
        "--policies",
        policies,
        "--replications",
        replications,
        "--out",
        temp.resolve(out),
        "--json");
  }

  @Test
  void regretIsTheReferencesAndRepeatedSamplesProveNothing() throws IOException {
    JsonNode expected = Json.MAPPER.readTree(Cases.own("small").resolve("expected.json").toFile());
    double regret =
        100
            * (expected.at("/ladder/cost").asDouble() / expected.at("/equilibrium/cost").asDouble()
                - 1);
    Path flat = StudyFixtures.policy(temp, "Flat", "");
    Cli cli = tournament(Cases.own("small"), flat + ",ladder", 3, "out");
    JsonNode ranking = cli.json().get("ranking");
    assertThat(ranking.findValuesAsText("policy")).containsExactly("ladder", "Flat");
    assertThat(ranking.at("/0/mean_regret_percent").asDouble())
        .isCloseTo(regret, withinPercentage(0.1));
    assertThat(ranking.at("/0/mean_rounds").asInt())
        .isEqualTo(expected.at("/ladder/rounds").asInt());
    assertThat(ranking.at("/0/agreed").asInt()).isEqualTo(3);
    assertThat(ranking.at("/0/informed").asBoolean()).isTrue();
    assertThat(cli.err()).contains("quality.samples-file=ignore");
    assertThat(cli.json().at("/pairs/0/p_holm").isNull()).isTrue();
  }

  @Test
  void identicalGamesCountOnceThoughAThirdPolicysDiffer() {
    JsonNode result = tournament(Path.of("tiny"), "ladder,explorer,ascent", 2, "out").json();

    assertThat(result.get("pairs"))
        .extracting(
            pair ->
                String.join(
                    " ",
                    pair.get("first").asText(),
                    pair.get("second").asText(),
                    pair.get("draws").asText(),
                    pair.get("test").asText()))
        .containsExactly("explorer ascent 2 t", "explorer ladder 1 null", "ascent ladder 2 t");
    assertThat(result.get("ranking").findValues("regret_percent_ci_low"))
        .extracting(JsonNode::isNumber)
        .containsExactly(false, true, false);
  }

  @Test
  void theOrderOfPoliciesChangesNoFigure() throws IOException {
    Path scenario = StudyFixtures.drawnScenario(temp.resolve("market"));
    Path flat = StudyFixtures.policy(temp, "Flat", "");
    JsonNode one = tournament(scenario, "ladder," + flat, 4, "one").json();
    JsonNode other = tournament(scenario, flat + ",ladder", 4, "other").json();
    assertThat(one.get("ranking")).isEqualTo(other.get("ranking"));
    assertThat(one.get("pairs")).isEqualTo(other.get("pairs"));
    assertThat(one.at("/pairs/0/p_holm").isNumber()).isTrue();
    double[] costs = new double[2];
    Arrays.setAll(costs, game -> one.at("/rows/" + game + "/central_cost").asDouble());
    assertThat(costs[0]).isPositive().isEqualTo(costs[1]);
    assertThat(Files.readString(temp.resolve("one/report.html")))
        .contains("Regret against rounds", "Head to head")
        .doesNotContain("NaN", "Infinity");
  }

  @Test
  void aPolicyThatFailsLosesThatGameAndTheRestGoOn() throws IOException {
    Path scenario = StudyFixtures.drawnScenario(temp.resolve("market"));
    Path thrower = StudyFixtures.policy(temp, "Thrower", "if (true) throw new Error(\"<oops>\");");
    Path nan = StudyFixtures.policy(temp, "Nan", "if (true) return game.post(f -> Double.NaN);");
    Path hanger =
        StudyFixtures.policy(
            temp, "Hanger", "try { Thread.sleep(99_000); } catch (InterruptedException e) { }");
    Cli cli = tournament(scenario, thrower + "," + nan + ",ladder", 2, "out");
    assertThat(cli.exit()).isZero();
    assertThat(cli.json().at("/ranking/0/policy").asText()).isEqualTo("ladder");
    assertThat(cli.json().get("ranking").findValuesAsText("failed")).containsExactly("0", "2", "2");
    assertThat(cli.json().at("/ranking/1/mean_regret_percent").isNull()).isTrue();
    assertThat(cli.json().at("/rows/0/reason").asText()).contains("<oops>");
    assertThat(cli.json().at("/rows/1/reason").asText()).contains("NaN");
    assertThat(Files.readString(temp.resolve("out/report.html"))).contains("&lt;oops&gt;");

    Cli hung =
        Cli.run(
            "tournament",
            scenario,
            "--policies",
            hanger,
            "--replications",
            1,
            "--json",
            "--set",
            "negotiation.timeout-seconds=2",
            "--out",
            temp.resolve("hung"));
    assertThat(hung.json().at("/rows/0/status").asText()).isEqualTo("policy-failed");
  }

  @Test
  void anEditedPolicyCannotResume() throws IOException {
    String policy = StudyFixtures.policy(temp, "Mine", "").toString();
    assertThat(tournament(Cases.own("small"), policy, 1, "out").exit()).isZero();
    StudyFixtures.policy(temp, "Mine", "game.seed();");
    Cli cli = tournament(Cases.own("small"), policy, 1, "out");
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("policies, or their files, differ");
  }

  @Test
  void nothingIsEnteredTwice() {
    assertThat(tournament(Cases.own("small"), "ladder,ladder", 1, "out").err())
        .contains("two are called");
    assertThat(Cli.run("tournament", "tiny", "tiny", "--out", temp.resolve("out")).err())
        .contains("count twice");
  }
}
