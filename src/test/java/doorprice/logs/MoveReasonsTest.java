package doorprice.logs;

import static doorprice.testing.TestRuns.logs;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.testing.TestRuns;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MoveReasonsTest {
  @TempDir static Path folder;
  private static Path run;

  @BeforeAll
  static void record() {
    run = TestRuns.record(Path.of("scenarios/tiny"), folder.resolve("run"));
  }

  @Test
  void aRoundSaysWhyAndWhoseOffersGrew() {
    assertThat(logs(run, "round 2").out())
        .contains(
            "residue to $35.00, where Birch breaks even", "Brought in: Birch (400 t of residue).")
        .doesNotContain("Offering more");

    JsonNode third = logs(run, "round --json").json();
    assertThat(third.get("reason").asText()).startsWith("pine to $70.00, where Birch breaks even");
    assertThat(third.get("brought_in")).isEmpty();
    assertThat(third.get("offering_more"))
        .hasToString("[{\"supplier\":\"B\",\"name\":\"Birch\",\"extra_tons\":{\"pine\":300.0}}]");
    assertThat(logs(run, "round 3 --feedstock pine").out())
        .contains("Brought in: Birch (300 t of pine).");
  }

  @Test
  void aTimelineSaysWhy() {
    assertThat(logs(run, "timeline refinery").out())
        .contains("residue $30.00. Why: pine at $50.00, where Alder breaks even");
  }

  @Test
  void aLogThatListsNoMissingSuppliersIsOfTheSameGame() throws IOException {
    Path listed =
        TestRuns.record(
            Path.of("tiny"), run.resolveSibling("absences"), "--set=market.absent-chance=0.3");
    Path older =
        TestRuns.edited(
            listed,
            lines -> lines.replaceAll(line -> line.replaceAll(",\"missing\":\\{[^}]*}", "")));

    assertThat(logs(listed, "events --json").out()).contains("\"absent\"");
    assertThat(logs(listed, "diff " + older).out()).contains("The runs agree");
  }

  @Test
  void aLogWithoutReasonsIsOfTheSameGame() throws IOException {
    Path silent =
        TestRuns.edited(
            run, lines -> lines.replaceAll(line -> line.replaceAll(",\"reason\":\"pine.*\"", "")));

    assertThat(logs(silent, "events").out() + logs(silent, "round").out()).doesNotContain("Why");
    assertThat(logs(run, "diff " + silent).out()).contains("The runs agree");
  }
}
