package doorprice.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LearnerInStudyTest {
  /** Posts lower prices after each result, and fails the second time that it plays. */
  private static final String LEARNER =
      """
      import os, sys
      memory = os.path.join(os.path.dirname(__file__), "memory")
      played = os.path.getsize(memory) if os.path.exists(memory) else 0
      print('{"type":"hello","protocol":1,"results":true}', flush=True)
      for line in sys.stdin:
          if '"turn"' in line:
              open(memory, "a").write("x")
              if played == 1: sys.exit(1)
              print('{"type":"post","prices":{"poplar":%d}}' % (150 - played), flush=True)
      """;

  @TempDir Path temp;

  private JsonNode tournament(String learner) {
    return Cli.run(
            "tournament",
            Policies.CASE,
            "--policies",
            "ladder," + learner,
            "--set",
            "negotiation.max-rounds=1",
            "--replications",
            3,
            "--out",
            temp.resolve("out"),
            "--json")
        .json();
  }

  @Test
  void getsACurveInTheOrderOfPlayAndNoIntervalOrTestEvenAfterResuming() {
    String learner = new Policies(temp).program(LEARNER);
    assertThat(tournament(learner).get("learning").findValuesAsText("game"))
        .containsExactly("2", "4", "6");

    JsonNode resumed = tournament(learner);
    assertThat(resumed.get("learning").findValuesAsText("game")).containsExactly("2", "6", "4");
    assertThat(resumed.get("learning").findValues("regret_percent"))
        .extracting(regret -> -regret.asDouble())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(resumed.get("ranking"))
        .filteredOn(row -> row.get("may_learn").asBoolean())
        .singleElement()
        .satisfies(row -> assertThat(row.get("mean_regret_percent").asDouble()).isPositive())
        .asString()
        .doesNotContainPattern("_ci_low\":[-\\d]");
    assertThat(resumed.at("/pairs/0/p_value").isNull()).isTrue();
    assertThat(temp.resolve("out/report.html"))
        .content()
        .contains("Learning curve of", "are not independent")
        .doesNotContain("is better<");
  }
}
