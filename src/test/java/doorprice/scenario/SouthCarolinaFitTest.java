package doorprice.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How near south-carolina must stay to the paper, over the ten replications of a study. */
class SouthCarolinaFitTest {
  private static final String NO_SEARCH = "--set=equilibrium.work-limit=0";

  @TempDir Path out;

  @Test
  void theCentralPlansCostsAndTrueRisksAreNearThePapers() {
    JsonNode study =
        Cli.run(
                "study",
                NO_SEARCH,
                "--set=negotiation.max-rounds=1",
                "--set=risk.check-samples=1000",
                "--out",
                out,
                "--json")
            .json();

    assertThat(study.get("cases"))
        .hasSize(12)
        .allSatisfy(
            one ->
                assertThat(one.get("mean_central_cost").asDouble())
                    .isCloseTo(one.get("paper_central_cost").asDouble(), withinPercentage(2)));
    assertThat(study.get("true_risk"))
        .filteredOn(point -> Set.of(50, 125, 250).contains(point.get("samples").asInt()))
        .hasSize(3)
        .allSatisfy(
            point ->
                assertThat(point.get("mean_ash_risk").asDouble())
                    .isCloseTo(point.get("paper_risk").asDouble(), within(0.05)));
    assertThat(study.at("/notes/0").asText()).contains("with its true risks is a fit");
  }

  @Test
  void atLeastEightOfTenDealsPassTheRiskCheck() {
    JsonNode games =
        Cli.run(
                "sweep",
                "south-carolina",
                NO_SEARCH,
                "--vary=risk.samples=125",
                "--replications=10",
                "--out",
                out,
                "--json")
            .json()
            .get("rows");

    assertThat(games)
        .filteredOn(game -> game.get("risk_passed").asBoolean())
        .hasSizeGreaterThanOrEqualTo(8);
  }

  @Test
  void theDealOfTheDefaultSeedPasses() {
    JsonNode run = Cli.run("negotiate", "south-carolina", NO_SEARCH, "--out", out, "--json").json();

    assertThat(run.at("/risk/passed").asBoolean()).isTrue();
  }
}
