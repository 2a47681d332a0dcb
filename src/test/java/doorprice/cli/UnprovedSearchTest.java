package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.testing.Cases;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A search that ends without a proof names its cause, and gives the best bound known. */
class UnprovedSearchTest {
  private static final double LINEAR_BOUND = 51_000;

  @TempDir Path temp;

  private static Cli onTiny(String command, Object... options) {
    Stream<Object> start = Stream.of(command, "tiny", "--set=negotiation.purchase=take-all");
    return Cli.run(Stream.concat(start, Stream.of(options)).toArray());
  }

  private static String words(Cli cli) {
    return cli.out().replaceAll("\\s+", " ");
  }

  @Test
  void solveBlamesTheTime() {
    assertThat(words(onTiny("solve", "--time-limit=0", "--no-certificate")))
        .contains(
            "The central plan is not proved: the search used up its time; raise --time-limit.",
            "The equilibrium is not proved: the search used up its time; raise --time-limit.");
  }

  @Test
  void negotiateBlamesTheWork() {
    assertThat(words(onTiny("negotiate", "--set=equilibrium.work-limit=0", "--out", temp)))
        .contains(
            "The central plan is not proved: the search used up its work; raise equilibrium.work-limit.",
            "The equilibrium is not proved: the search used up its work; raise equilibrium.work-limit.")
        .doesNotContain("at least $0");
  }

  @Test
  void noLimitIsBlamedForRounding() {
    Path folder = Cases.own("extreme-sizes");
    JsonNode solved = Cli.run("solve", folder, "--no-certificate", "--json").json();

    assertThat(solved.get("status").asText()).isEqualTo("precision-limit");
    assertThat(words(Cli.run("negotiate", folder, "--out", temp)))
        .contains("The equilibrium is not proved: rounding errors")
        .doesNotContain("work-limit");
  }

  @Test
  void theCentralPlanBoundsTheEquilibriumEvenIfItWasNotAskedFor() {
    JsonNode solved =
        onTiny("solve", "--time-limit=0", "--only=equilibrium", "--no-certificate", "--json")
            .json();

    assertThat(solved.has("central")).isFalse();
    assertThat(solved.at("/equilibrium/bound").asDouble()).isBetween(LINEAR_BOUND, 52_000.0);
  }

  @Test
  void theCentralPlanBoundsEveryRule() {
    JsonNode compared = onTiny("rules", "--time-limit=0", "--json", "--out", temp).json();

    assertThat(compared.get("rules"))
        .isNotEmpty()
        .allSatisfy(
            rule -> assertThat(rule.get("bound").asDouble()).isGreaterThan(LINEAR_BOUND - 1e-6));
  }
}
