package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.scenario.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies that began when south-carolina had the tables of south-carolina-even. */
class RenamedScenarioTest {
  @TempDir Path temp;

  private Cli sweep(Object scenario, String out, int samples) {
    return Cli.run(
        "sweep",
        scenario,
        "--vary",
        "negotiation.max-rounds=1",
        "--set",
        "risk.samples=" + samples,
        "--set",
        "equilibrium.work-limit=0",
        "--out",
        temp.resolve(out),
        "--json");
  }

  @Test
  void theyResumeOnTheirOwnTablesUnderEitherName() throws IOException {
    Path first = temp.resolve("south-carolina");
    Scenarios.copyBundled("south-carolina-even", first);
    JsonNode rows = sweep(first, "old", 5).json().get("rows");

    for (String name : List.of("south-carolina", "south-carolina-even")) {
      Files.writeString(temp.resolve("old/games.jsonl"), "");
      Cli resumed = sweep(name, "old", 5);
      assertThat(resumed.json().get("rows")).isEqualTo(rows);
      assertThat(resumed.err()).contains("goes on with the tables that are stored with it");
    }
    assertThat(sweep("south-carolina", "old", 6).err())
        .contains("different plan")
        .doesNotContain("goes on");
  }

  @Test
  void aStudyOfTheNewTablesStaysOnThem() {
    sweep("south-carolina", "new", 5);

    assertThat(sweep("south-carolina", "new", 5).err())
        .contains("1 of 1 games are finished")
        .doesNotContain("goes on");
    assertThat(sweep("south-carolina-even", "new", 5).exit()).isEqualTo(2);
  }
}
