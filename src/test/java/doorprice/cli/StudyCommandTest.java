package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandTest {
  @TempDir Path out;

  @Test
  void theShippedScenarioFitsThePaperAndSaysThatItIsAFit() throws IOException {
    JsonNode study =
        Cli.run(
                "study",
                "--replications",
                1,
                "--set",
                "equilibrium.work-limit=5",
                "--out",
                out,
                "--json")
            .json();
    assertThat(study.get("cases")).hasSize(12);
    for (JsonNode one : study.get("cases")) {
      assertThat(one.get("mean_central_cost").asDouble())
          .isCloseTo(one.get("paper_central_cost").asDouble(), withinPercentage(2));
      double needed = one.get("mean_decentralization_percent").asDouble();
      double regret = one.get("mean_heuristic_percent").asDouble();
      double central = one.get("mean_central_cost").asDouble();
      double equilibrium = one.get("mean_equilibrium_cost").asDouble();
      assertThat(needed).isPositive().isCloseTo(100 * (equilibrium / central - 1), within(1e-4));
      assertThat(regret)
          .isCloseTo(100 * (one.get("mean_cost").asDouble() - equilibrium) / central, within(1e-4));
    }
    assertThat(study.at("/true_risk/0/mean_ash_risk").asDouble())
        .isGreaterThan(study.at("/true_risk/7/mean_ash_risk").asDouble());
    assertThat(study.at("/notes/0").asText()).contains("reconstruction", "a fit, not a validation");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("a fit, not a validation", "29,396", "84,841", "0.443")
        .doesNotContain("NaN");
  }

  @Test
  void aMarketTooSmallForThePapersDemandsGivesAReportWithoutDeals() {
    Cli cli = Cli.run("study", "tiny", "--replications", 1, "--out", out);
    assertThat(cli.exit()).as(cli.err()).isZero();
    assertThat(cli.out()).contains("no agreement", "validate nothing");
  }

  @Test
  void aSettingThatTheStudyVariesCannotBeFixed() {
    Cli cli = Cli.run("study", "--set", "risk.samples=10", "--out", out);
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("use sweep");
  }
}
