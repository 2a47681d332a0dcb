package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudiesUnderRulesTest {
  @TempDir Path out;
  @TempDir Path temp;

  @Test
  void aSweepOverZonesShowsProfitsResumesAndReplaysFromItsOwnFolder() throws IOException {
    Path scenario = StudyFixtures.zonedScenario(temp);
    Object[] sweep = {
      "sweep", scenario, "--vary=pricing.zones=none,80,57/60/70/100,supplier,column", "--out", out
    };

    assertThat(Cli.run(sweep).out())
        .containsPattern("Deal +Suppliers' profit")
        .contains("The payment rule varies");
    Map<String, String> whole = StudyFixtures.results(out);
    assertThat(whole.get("report.html"))
        .contains(">80</text>", ">57/60/70/100</text>", ">supplier</text>");
    assertThat(whole.get("result.json")).contains("\"pricing.zones\" : \"80\"");
    assertThat(whole.get("games.csv")).contains("door price, named zones", "price.pine@north");

    Files.write(out.resolve("games.jsonl"), StudyFixtures.resultLog(out).subList(0, 1));
    assertThat(Cli.run(sweep).err()).contains("Resuming: 1 of 5");
    assertThat(StudyFixtures.results(out)).isEqualTo(whole);

    Files.delete(scenario.resolve("suppliers.csv"));
    assertThat(Cli.run("replay", out, 5, "--json").json().get("same").asBoolean()).isTrue();
    assertThat(Cli.run("replay", out, 5).out()).contains("Rule:   door price, named zones");
  }

  @Test
  void aTournamentNamesItsRuleAndResumesUnderNoOther() throws IOException {
    Path scenario = StudyFixtures.zonedScenario(temp);

    JsonNode result = tournament(scenario, "0.5").json();

    String rule = "price plus 50 % of the freight, named zones";
    assertThat(result.at("/notes/0").asText()).contains(rule);
    assertThat(result.at("/rows/0/payment_rule").asText()).isEqualTo(rule);
    assertThat(out.resolve("report.html")).content().contains(rule).doesNotContain("door price");
    assertThat(tournament(scenario, "1").err()).contains("a different plan");
  }

  private Cli tournament(Path scenario, String freightShare) {
    return Cli.run(
        "tournament",
        scenario,
        "--policies=ladder",
        "--replications=1",
        "--set=pricing.zones=column",
        "--set=pricing.freight-share=" + freightShare,
        "--out",
        out,
        "--json");
  }
}
