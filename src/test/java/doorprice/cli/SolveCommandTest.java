package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.support.ExitStatus;
import doorprice.testing.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  @TempDir Path temp;

  @Test
  void tinyGivesTheFiguresThatTheManualWorksOutByHand() {
    JsonNode run = Cli.run("negotiate", "tiny", "--json", "--out", temp).json();

    assertThat(run.at("/deal/round").asInt()).isEqualTo(3);
    assertThat(run.at("/deal/cost").asDouble()).isCloseTo(67_500, within(1e-6));
    assertThat(run.at("/equilibrium/cost").asDouble()).isCloseTo(60_000, within(1e-6));
    assertThat(run.at("/central/cost").asDouble()).isCloseTo(52_000, within(1e-6));
    assertThat(run.at("/central/linear_bound").asDouble()).isCloseTo(51_000, within(1e-6));
    assertThat(run.at("/regret_percent").asDouble()).isCloseTo(12.5, within(1e-9));
  }

  @Test
  void atATimeLimitTheBoundIsStillProved() {
    Path proof = temp.resolve("proof.json");
    Cli solved =
        Cli.run(
            "solve", "south-carolina-even", "--time-limit", 0, "--json", "--certificate", proof);
    JsonNode best = solved.json().get("equilibrium");
    JsonNode verdict = Cli.run("verify", "south-carolina-even", proof, "--json").json();

    assertThat(solved.exit()).isZero();
    assertThat(solved.json().get("status").asText()).isEqualTo("time-limit");
    assertThat(best.get("bound").asDouble()).isPositive().isLessThan(best.get("cost").asDouble());
    assertThat(verdict.get("status").asText()).isEqualTo("confirmed");
    assertThat(verdict.get("optimal").asBoolean()).isFalse();
  }

  @Test
  void thePapersMethodsBracketOurs() {
    Path folder = Cases.own("two-suppliers");
    JsonNode kkt = Cli.run("solve", folder, "--method", "kkt", "--json").json();
    JsonNode relaxed = Cli.run("solve", folder, "--method", "relaxation", "--json").json();

    assertThat(kkt.at("/equilibrium/cost").asDouble()).isCloseTo(1_575_994.7767622, within(1.0));
    assertThat(relaxed.at("/equilibrium/bound").asDouble())
        .isBetween(relaxed.at("/central/linear_bound").asDouble(), 1_484_887.78);
  }

  @Test
  void aCertificateIsNeverOverwritten() throws IOException {
    Path mine = Files.writeString(temp.resolve("mine.json"), "precious");

    assertThat(Cli.run("solve", "tiny", "--certificate", mine).exit())
        .isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(mine).hasContent("precious");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "[]",
        "{\"format\":1}",
        "{\n\"format\": 1,",
        "{\"format\":1,\"tons\":\"x\"}"
      })
  void aFileThatIsNoCertificateIsBadInput(String text) throws IOException {
    Cli verified = Cli.run("verify", "tiny", Files.writeString(temp.resolve("proof.json"), text));

    assertThat(verified.exit()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(verified.err()).containsPattern("proof.json:\\d+: not a certificate");
  }

  @Test
  void tooLittleSupplyIsMeasured() {
    Cli solved = Cli.run("solve", "tiny", "--set", "refinery.energy-mmbtu=1e6");

    assertThat(solved.exit()).isEqualTo(ExitStatus.NO_DEAL);
    assertThat(solved.out().replaceAll("\\s+", " "))
        .containsPattern("energy requirement cannot be met.* of the 1,000,000 needed");
  }
}
