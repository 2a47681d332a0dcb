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
    // Only the central plans matter here.
    JsonNode study =
        Cli.run(
                "study",
                "south-carolina-even",
                "--replications",
                1,
                "--set",
                "equilibrium.work-limit=0",
                "--set",
                "negotiation.max-rounds=1",
                "--out",
                out,
                "--json")
            .json();
    assertThat(study.get("cases")).hasSize(12);
    for (JsonNode one : study.get("cases")) {
      assertThat(one.get("mean_central_cost").asDouble())
          .isCloseTo(one.get("paper_central_cost").asDouble(), withinPercentage(2));
    }
    assertThat(study.at("/true_risk/0/mean_ash_risk").asDouble())
        .isGreaterThan(study.at("/true_risk/7/mean_ash_risk").asDouble());
    assertThat(study.at("/notes/0").asText())
        .contains(
            "reconstruction", "a fit, not a validation", "Nothing was fitted to its true risks");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("a fit, not a validation", "29,396", "84,841", "0.443")
        .doesNotContain("NaN");
  }

  @Test
  void theGapSplitsAtTheEquilibrium(@TempDir Path temp) throws IOException {
    // A hundred times the tons, so that five suppliers can meet the paper's demands.
    Path supply = StudyFixtures.drawnScenario(temp).resolve("supply.csv");
    Files.writeString(supply, Files.readString(supply).replaceAll("(?m)(\\d)$", "$1e2"));
    JsonNode study = Cli.run("study", temp, "--replications", 1, "--out", out, "--json").json();
    JsonNode cases = study.get("cases");
    assertThat(cases).hasSize(12);
    for (JsonNode one : cases) {
      double central = one.get("mean_central_cost").asDouble();
      double equilibrium = one.get("mean_equilibrium_cost").asDouble();
      double deal = one.get("mean_cost").asDouble();
      assertThat(one.get("mean_decentralization_percent").asDouble())
          .isCloseTo(100 * (equilibrium - central) / central, within(1e-4));
      assertThat(one.get("mean_heuristic_percent").asDouble())
          .isPositive()
          .isCloseTo(100 * (deal - equilibrium) / central, within(1e-4));
      assertThat(one.get("mean_unsettled_percent").asDouble()).isLessThan(1e-3);
    }
    assertRulesAreComparedOnTheFirstGame(study);
  }

  private void assertRulesAreComparedOnTheFirstGame(JsonNode study) {
    JsonNode rules = study.get("payment_rules");
    assertThat(rules.get("rules")).hasSize(5);
    assertThat(rules.get("seed")).isEqualTo(study.at("/rows/0/seed"));
    assertThat(rules.at("/central/cost")).isEqualTo(study.at("/rows/0/central_cost"));
    assertThat(rules.at("/rules/0/cost")).isEqualTo(study.at("/rows/0/equilibrium_cost"));
    assertThat(out.resolve("rules.csv")).content().hasLineCount(6);
    assertThat(out.resolve("report.html"))
        .content()
        .contains("Other payment rules", "0.3 Mt, 125 samples", "--seed " + rules.get("seed"));
    assertThat(study.get("notes").toString()).doesNotContain("another payment rule");
  }

  @Test
  void aMarketTooSmallForThePapersDemandsGivesAReportWithoutDeals() {
    Cli cli =
        Cli.run("study", "tiny", "--replications=1", "--set=pricing.freight-share=1", "--out", out);
    assertThat(cli.exit()).as(cli.err()).isZero();
    assertThat(cli.out()).contains("no deal", "validate nothing", "No rule gives a feasible blend");
    assertThat(cli.out()).contains("another payment rule: farmgate price", "are for door prices");
  }

  @Test
  void aSettingThatTheStudyVariesCannotBeFixed() {
    Cli cli = Cli.run("study", "--set", "risk.samples=10", "--out", out);
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("use sweep");
  }
}
