package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.testing.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Advice on risk names only methods and settings that the scenario would accept and use. */
class RiskAdviceTest {
  @TempDir Path temp;
  private Path ranges;
  private Path measured;

  @BeforeEach
  void makeScenarios() throws IOException {
    ranges = StudyFixtures.drawnScenario(temp.resolve("ranges"));
    measured = StudyFixtures.drawnScenario(temp.resolve("measured"));
    // Synthetic, and skewed by one outlier.
    measure("pine,0.2,\npine,0.3,\npine,0.6,\npine,1.9,\n");
  }

  private void measure(String rows) throws IOException {
    Files.writeString(measured.resolve("measurements.csv"), "feedstock,ash,heat\n" + rows);
  }

  /** All that the command prints, as one line. */
  private String printed(String command, Path scenario) {
    Stream<Object> words =
        Stream.of(command.split(" ", -1))
            .map(
                word ->
                    switch (word) {
                      case "IN" -> scenario;
                      case "OUT" -> temp.resolve("out-" + scenario.getFileName());
                      default -> word;
                    });
    Cli cli = Cli.run(words.toArray());
    return (cli.out() + cli.err()).replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bound IN --problems 20 --samples 1 | run solve, and take a cost
          negotiate IN --out OUT --set risk.samples=1 | Try more risk.samples.
          negotiate IN --out OUT --set risk.samples=4 --set risk.allowed-ash=0.5 | all-samples has both
          solve IN --only central --set risk.samples=1 --set risk.method=penalty-search | Try more risk.samples.
          solve IN --only central --set risk.allowed-ash=0.9 --set risk.allowed-energy=0.9 --set risk.method=penalty-search | try a lower risk.allowed-ash
          rules IN --out OUT --set risk.method=penalty-search | use --set risk.method=all-samples
          sweep IN --out OUT --set risk.samples=1 --vary seed=1 | more of them make a deal safer.
          sweep IN --out OUT --vary risk.energy=0.3,0.4 | penalty-search makes the purchase aim at it
          """)
  void exactIsAdvisedOnRangesButNotOnLabResults(String command, String instead) {
    assertThat(printed(command, ranges)).containsPattern("method ?= ?exact");
    assertThat(printed(command, measured)).contains(instead).doesNotContain("exact");
  }

  @Test
  void exactIsNotAdvisedIfItWouldRefuseOneOfASweepsRisks() {
    assertThat(printed("sweep IN --out OUT --vary risk.energy=0.3,0.6", ranges))
        .contains("only sets the mark")
        .doesNotContain("exact");
  }

  @Test
  void rulesAcceptsTheOptionsThatItAdvises() {
    String refused =
        "rules IN --out OUT --set risk.method=penalty-search --set risk.allowed-ash=0.1";
    String refusal = printed(refused, measured);
    String advised = refusal.substring(refusal.indexOf(" --set risk.method=all-samples"));

    assertThat(printed(refused + advised.stripTrailing(), measured))
        .contains("The equilibrium under each rule");
  }

  @Test
  void moreSamplesAreNotAdvisedWhereAFileFixesThem() {
    String command = "negotiate IN --out OUT --set risk.energy=0.0001 --set risk.ash=0.0001";

    assertThat(printed(command, Cases.own("small")))
        .contains("Try --set risk.method=exact, or --set quality.samples-file=ignore.");
  }

  @Test
  void aPenaltySearchThatFindsNoPlanDoesNotClaimThatThereIsNone() throws IOException {
    measure("pine,0.3,\npine,9,\npoplar,0.3,\npoplar,9,\n");
    String solve =
        "solve IN --only central --set quality.ash-varies-by=feedstock --set risk.samples=30";

    assertThat(printed(solve, measured)).contains("cannot be met", "risk.method = penalty-search");
    assertThat(printed(solve + " --set risk.method=penalty-search --set risk.ash=0.1", measured))
        .contains("one may exist")
        .doesNotContain("cannot be met");
  }
}
